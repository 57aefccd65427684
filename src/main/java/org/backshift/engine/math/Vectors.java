package org.backshift.engine.math;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;

/**
 * Arithmetic on arrays. Statistics pass over {@code NaN}, which marks a missing value.
 *
 * @hidden
 */
@Plumbing
public final class Vectors {
  private Vectors() {}

  /** The inner product over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The inner product of two stretches; zero unless the count is positive. */
  public static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
    // Four sums, because the JIT may not reorder one and each addition would wait for the last.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[fromA + i] * b[fromB + i];
      s1 += a[fromA + i + 1] * b[fromB + i + 1];
      s2 += a[fromA + i + 2] * b[fromB + i + 2];
      s3 += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[fromA + i] * b[fromB + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds {@code factor * source} to {@code target}. */
  public static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /**
   * a - b, in a new array.
   *
   * @hidden
   */
  @Plumbing
  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addScaled(difference, -1, b);
    return difference;
  }

  public static void scale(double[] target, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }

  /** Replaces each value by the sum up to it. */
  public static void accumulate(double[] target) {
    for (int i = 1; i < target.length; i++) {
      target[i] += target[i - 1];
    }
  }

  /** An array of missing values. */
  public static double[] missing(int length) {
    return filled(length, Double.NaN);
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** A copy that is cut, or padded with missing values, to the given length. */
  public static double[] resized(double[] values, int length) {
    double[] copy = Arrays.copyOf(values, length);
    Arrays.fill(copy, Math.min(values.length, length), length, Double.NaN);
    return copy;
  }

  /** Whether all observed values are whole numbers. */
  public static boolean areWhole(double[] values) {
    return Arrays.stream(values)
        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
  }

  public static int countObserved(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  /** The position of the first observed value, or the length if there is none. */
  public static int observedStart(double[] values) {
    int start = 0;
    while (start < values.length && Double.isNaN(values[start])) {
      start++;
    }
    return start;
  }

  /** The position after the last observed value, or 0 if there is none. */
  public static int observedEnd(double[] values) {
    int end = values.length;
    while (end > 0 && Double.isNaN(values[end - 1])) {
      end--;
    }
    return end;
  }

  /** The mean of the observed values; exact for a constant series. */
  public static double mean(double[] values) {
    int start = observedStart(values);
    if (start == values.length) {
      return Double.NaN;
    }
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += value - values[start];
        count++;
      }
    }
    return values[start] + sum / count;
  }

  /** The variance of the observed values, with divisor n - 1. */
  public static double variance(double[] values) {
    double mean = mean(values);
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += (value - mean) * (value - mean);
        count++;
      }
    }
    return count > 1 ? sum / (count - 1) : Double.NaN;
  }

  /** The median of the observed values. */
  public static double median(double[] values) {
    return median(values, 0, values.length);
  }

  /**
   * The median of the observed values in a stretch.
   *
   * @hidden
   */
  @Plumbing
  public static double median(double[] values, int from, int to) {
    double[] seen = new double[Math.max(0, to - from)];
    int count = 0;
    for (int t = from; t < to; t++) {
      seen[count] = values[t];
      count += Double.isNaN(values[t]) ? 0 : 1;
    }
    if (count == 0) {
      return Double.NaN;
    }
    double upper = Quantiles.select(seen, count, count / 2);
    double lower = count % 2 == 1 ? upper : seen[0];
    for (int i = 1; i < count / 2; i++) {
      lower = Math.max(lower, seen[i]);
    }
    return (lower + upper) / 2;
  }

  public static double maxAbs(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }

  /** A copy with gaps bridged by straight lines, and the ends held at the nearest value. */
  public static double[] interpolated(double[] values) {
    double[] filled = values.clone();
    int previous = -1;
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        for (int gap = previous + 1; gap < t; gap++) {
          filled[gap] =
              previous < 0
                  ? values[t]
                  : values[previous]
                      + (values[t] - values[previous]) * (gap - previous) / (t - previous);
        }
        previous = t;
      }
    }
    if (previous >= 0) {
      Arrays.fill(filled, previous + 1, filled.length, values[previous]);
    }
    return filled;
  }
}
