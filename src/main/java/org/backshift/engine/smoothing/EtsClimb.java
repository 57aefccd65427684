package org.backshift.engine.smoothing;

import java.util.Optional;
import org.backshift.engine.math.LevenbergMarquardt;
import org.jspecify.annotations.Nullable;

/**
 * The likeliest model of one form among those reached from several starts. The constants, level and
 * trend are searched in turn with {@link SeasonStep}s, so the work does not grow with the period.
 */
final class EtsClimb {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_ROUNDS = 20;
  private static final double SHORTEST_SHARE = 0.2;

  /** Beyond this period a joint search of all terms would be slow. */
  private static final int LONGEST_JOINT_SEASON = 60;

  /** A step that raises the sum of squares by this factor shows that the seasons are not apart. */
  private static final double ASTRAY = 1.02;

  private final EtsLikelihood likelihood;
  private final double[] series;
  private final LevenbergMarquardt search;
  private final double tolerance;
  private final double goal;
  private final boolean joint;

  private @Nullable Point best;

  private record Point(Ets model, double squares) {}

  /**
   * Sets up the search.
   *
   * @param tolerance the relative gain in the sum of squares that is not worth another step
   * @param goal the search may be given up short of this sum of squares
   * @param joint whether to search all terms together unless the period is long. That is surer and
   *     dearer.
   */
  EtsClimb(
      EtsLikelihood likelihood, double[] series, double tolerance, double goal, boolean joint) {
    this.joint = joint;
    this.likelihood = likelihood;
    this.series = series;
    this.tolerance = tolerance;
    this.goal = goal;
    search = new LevenbergMarquardt(likelihood, likelihood.size(false));
  }

  Optional<Ets> best() {
    return best == null ? Optional.empty() : Optional.of(best.model);
  }

  void from(Ets start) {
    keep(joint && start.period() <= LONGEST_JOINT_SEASON ? jointly(start) : inTurns(start));
  }

  private Point inTurns(Ets start) {
    Point point = searched(start, search, false);
    for (int round = 0;
        round < MOST_ROUNDS && likelihood.hasFreeSeasons() && Double.isFinite(point.squares);
        round++) {
      Point before = point;
      SeasonStep step = new SeasonStep(at(point.model).model, series, likelihood.forecasts());
      point = at(step.taken(1));
      if (point.squares > ASTRAY * before.squares && start.period() <= LONGEST_JOINT_SEASON) {
        return jointly(before.model);
      }
      for (double share = 0.5;
          share > SHORTEST_SHARE && point.squares >= before.squares;
          share /= 2) {
        point = at(step.taken(share));
      }
      point = point.squares < before.squares ? point : before;
      if (LevenbergMarquardt.isTooSmall(
          before.squares - point.squares, point.squares, tolerance, goal)) {
        break;
      }
      point = searched(point.model, search, false);
    }
    return point;
  }

  /** Climbs from a start unless its sum of squares is above the best by more than a factor. */
  void fromIfNear(Ets start, double factor) {
    if (best == null || at(start).squares <= factor * best.squares) {
      from(start);
    }
  }

  private Point jointly(Ets start) {
    return searched(start, new LevenbergMarquardt(likelihood, likelihood.size(true)), true);
  }

  private void keep(Point point) {
    if (point.squares < (best == null ? Double.POSITIVE_INFINITY : best.squares)) {
      best = point;
    }
  }

  private Point searched(Ets start, LevenbergMarquardt optimiser, boolean withSeasons) {
    double[] point = likelihood.point(start, withSeasons);
    double squares = optimiser.minimise(point, tolerance, MOST_ITERATIONS, goal).value();
    return new Point(likelihood.model(point), squares);
  }

  private Point at(Ets model) {
    double[] point = likelihood.point(model, false);
    return new Point(likelihood.model(point), search.valueAt(point));
  }
}
