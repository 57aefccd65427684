package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * Quantiles of sorted values.
 *
 * @hidden
 */
@Plumbing
public final class Quantiles {
  private Quantiles() {}

  /** Linear between neighbours: type 7 of Hyndman and Fan (1996), and R's default. */
  public static double interpolated(double[] sorted, double probability) {
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    return position == below
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  /**
   * The value that follows ⌊probability · shares⌋ others, or the largest. The limits of stored
   * models rest on this rule.
   *
   * @param shares n for a quantile of the values, n + 1 for a limit on one more like them
   */
  public static double ranked(double[] sorted, double probability, int shares) {
    return sorted[Math.min(sorted.length - 1, (int) (probability * shares))];
  }
}
