package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * A function to minimise, written as a vector of residuals.
 *
 * @hidden
 */
@Plumbing
public interface SumOfSquares {
  /** The number of residuals. */
  int length();

  /** Writes the residuals at a point; false if the point is not admissible. */
  boolean residuals(double[] point, double[] residuals);

  /**
   * The same for a difference quotient, right after its base point. It need only be right to first
   * order in the sum.
   */
  default boolean residualsNearby(double[] point, double[] residuals) {
    return residuals(point, residuals);
  }

  /** May move a point to an equivalent, better conditioned one; true if it did. */
  default boolean recentre(double[] point) {
    return false;
  }

  default double least(int coordinate) {
    return Double.NEGATIVE_INFINITY;
  }

  default double most(int coordinate) {
    return Double.POSITIVE_INFINITY;
  }
}
