package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * The lowest of the minima that {@link LevenbergMarquardt} reaches from several starts.
 *
 * @hidden
 */
@Plumbing
public final class MultiStart {
  private final LevenbergMarquardt search;
  private final double tolerance;
  private final int maxIterations;
  private double[] best = {};
  private LevenbergMarquardt.Minimum minimum =
      new LevenbergMarquardt.Minimum(Double.POSITIVE_INFINITY, true);

  /** The tolerance is the relative gain below which a step is the last. */
  public MultiStart(SumOfSquares function, int size, double tolerance, int maxIterations) {
    search = new LevenbergMarquardt(function, size);
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
  }

  /** Searches from a point, which it takes over. */
  public void from(double[] point) {
    from(point, tolerance);
  }

  public void from(double[] point, double ownTolerance) {
    from(point, ownTolerance, Double.POSITIVE_INFINITY);
  }

  /** The search is given up if it shows no sign of bringing the sum of squares below the goal. */
  public void from(double[] point, double ownTolerance, double goal) {
    LevenbergMarquardt.Minimum reached = search.minimise(point, ownTolerance, maxIterations, goal);
    if (reached.value() < minimum.value()) {
      minimum = reached;
      best = point;
    }
  }

  /** Searches from a point unless its value is above the best so far by more than a factor. */
  public void fromIfNear(double[] point, double factor) {
    if (search.valueAt(point) <= factor * minimum.value()) {
      from(point);
    }
  }

  /** Whether any start was admissible. */
  public boolean found() {
    return Double.isFinite(minimum.value());
  }

  public double[] best() {
    return best;
  }

  public boolean converged() {
    return minimum.converged();
  }
}
