package org.backshift.engine.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.blend.Weights;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.members.Members;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Fits a combination to a series.
 *
 * <pre>{@code
 * Combination model = AutoForecast.fit(y, 12, Optional.empty(), Checkpoint.NONE);
 * Forecast forecast = model.forecast(y, 24, Checkpoint.NONE);
 * }</pre>
 */
public final class AutoForecast {
  /** Older rows cost time and say nothing new, unless the season is long. */
  private static final int MOST_ROWS = 4000;

  private static final int SEASONS_KEPT = 6;

  /**
   * New rows whose errors lean to one side by so many standard deviations have left the members.
   */
  private static final double ADRIFT = 4;

  /** So far may the share of the intermittent methods be out of date. */
  private static final double SPORADIC_SLACK = 0.25;

  private AutoForecast() {}

  /**
   * Fits a series with at least one value.
   *
   * @param period 1 for no season
   * @param transform one for all members; empty to mix members on the values and on their logs
   */
  public static Combination fit(
      double[] series, int period, Optional<Transform> transform, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.given("transform", transform);
    Arguments.given("checkpoint", checkpoint);
    Rhythm rhythm = Rhythm.of(period);
    int from = firstRow(series, rhythm);
    History history = History.read(series, from, rhythm, Unusual.AUTO, checkpoint);
    return fit(
        series,
        new Basis(history, rhythm, transform, Unusual.AUTO, from, history.rows(), Guidance.NONE),
        checkpoint);
  }

  /**
   * The first row that is recent enough to use.
   *
   * @hidden
   */
  @Plumbing
  public static int firstRow(double[] series, Rhythm rhythm) {
    long wanted =
        Math.max(MOST_ROWS, (long) SEASONS_KEPT * Math.max(rhythm.period(), rhythm.second()));
    int first = 0;
    for (int t = series.length - 1; t >= 0 && wanted > 0; t--) {
      if (!Double.isNaN(series[t])) {
        first = t;
        wanted--;
      }
    }
    return first;
  }

  /**
   * Fits a series that has been read.
   *
   * @hidden
   */
  @Plumbing
  public static Combination fit(double[] series, Basis basis, Checkpoint checkpoint) {
    return fit(series, basis, Combination.CURRENT_VERSION, checkpoint);
  }

  private static Combination fit(double[] series, Basis basis, int version, Checkpoint checkpoint) {
    History history = basis.history();
    double[] known = Arrays.copyOf(series, history.rows());
    double[] values = history.ordinary(known);
    double sporadic = history.sporadic();
    Guidance guidance = basis.guidance().from(history.start());
    List<Part> parts = new ArrayList<>();
    if (sporadic < 1) {
      List<Part> steady =
          Members.steady(values, basis.rhythm(), basis.transform(), guidance, checkpoint);
      List<Part> weighed =
          Weights.of(steady, values, history.genuine(known), basis.rhythm(), checkpoint);
      parts.addAll(Part.sharing(Weights.trusting(weighed, guidance.trust()), 1 - sporadic));
    }
    if (sporadic > 0) {
      parts.addAll(Part.sharing(Members.intermittent(values, basis.period(), guidance), sporadic));
    }
    return new Combination(parts, basis.onceLearnt(), version);
  }

  /**
   * Keeps the members, unless the new rows tell another story than the one that they learnt. The
   * version stays, as the table calibrated the limits for it.
   */
  static Combination update(
      Combination old, Basis basis, double[] series, Unusual choice, Checkpoint checkpoint) {
    Basis newer = basis.reread(series, choice, checkpoint);
    History history = newer.history();
    double share =
        old.parts().stream()
            .filter(part -> part.member() instanceof Croston)
            .mapToDouble(Part::weight)
            .sum();
    Combination kept = new Combination(old.parts(), newer, old.version());
    boolean suits =
        basis.isLike(newer)
            && Math.abs(share - history.sporadic()) <= SPORADIC_SLACK
            && (share > 0) == (history.sporadic() > 0)
            && !isAdrift(kept.errors(series, checkpoint), newer);
    return suits ? kept : fit(series, newer, old.version(), checkpoint);
  }

  private static boolean isAdrift(double[] errors, Basis basis) {
    int end = basis.history().rows();
    int from = (int) Math.max(basis.learnt(), end - 4 * basis.rhythm().patience());
    double[] recent = Arrays.copyOfRange(errors, from, end);
    double variance = Vectors.variance(Arrays.copyOf(errors, basis.learnt()));
    int count = Vectors.countObserved(recent);
    // Members that were fitted exactly, or to a single value, have no errors to compare with.
    return count > 0
        && !(Math.abs(Vectors.mean(recent)) * Math.sqrt(count) <= ADRIFT * Math.sqrt(variance))
        && (count >= 3 || !(variance > 0));
  }
}
