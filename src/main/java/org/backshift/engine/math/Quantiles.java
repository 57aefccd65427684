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

  /**
   * The value of a rank, from 0, among the first so many, by Hoare's selection. It moves the
   * smaller ones before it. On the many short windows of a running median this is several times as
   * fast as a sort.
   *
   * @hidden
   */
  @Plumbing
  public static double select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
