package org.backshift.engine.auto.history;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Vectors;

/** Statistics that a minority of wild values does not move. They pass over missing values. */
final class Robust {
  /** The 40% point of the size of a standard normal value. */
  private static final double LOWER_SIZE = 0.5244;

  private Robust() {}

  static double[] observed(double[] values) {
    double[] seen = new double[Vectors.countObserved(values)];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        seen[count++] = value;
      }
    }
    return seen;
  }

  static double[] sorted(double[] values, DoubleUnaryOperator of) {
    double[] seen = observed(values);
    for (int i = 0; i < seen.length; i++) {
      seen[i] = of.applyAsDouble(seen[i]);
    }
    Arrays.sort(seen);
    return seen;
  }

  static double[] changes(double[] values, int lag) {
    double[] changes = Vectors.missing(values.length);
    for (int t = lag; t < values.length; t++) {
      changes[t] = values[t] - values[t - lag];
    }
    return changes;
  }

  static double median(double[] values, int from, int to) {
    return Vectors.median(values, Math.max(0, from), Math.min(values.length, to));
  }

  static double shareBelow(double[] values, int from, int to, double limit) {
    double[] seen = observed(Arrays.copyOfRange(values, Math.max(0, from), to));
    return (double) Arrays.stream(seen).filter(value -> value < limit).count()
        / Math.max(1, seen.length);
  }

  /** The standard deviation of the values within three of it from their median; NaN for too few. */
  static double spread(double[] values) {
    double[] sizes = observed(values);
    int count = sizes.length;
    if (count < 3) {
      return Double.NaN;
    }
    double centre = Vectors.median(sizes);
    double largest = 0;
    for (int i = 0; i < count; i++) {
      sizes[i] = Math.abs(sizes[i] - centre);
      largest = sizes[i] > largest ? sizes[i] : largest;
    }
    double spread = Quantiles.select(sizes, count, (int) (0.4 * count + 0.5)) / LOWER_SIZE;
    // Ties, as in small counts, say nothing of the size of the other changes.
    spread =
        spread > 1e-9 * largest
            ? spread
            : Quantiles.select(sizes, count, (int) (0.8 * (count - 1))) / 2;
    for (int round = 0; round < 2; round++) {
      double squares = 0;
      int within = 0;
      for (double size : sizes) {
        if (size <= 3 * spread) {
          squares += size * size;
          within++;
        }
      }
      spread = Math.sqrt(squares / Math.max(1, within - 1));
    }
    return spread;
  }

  /** The median of a window around each row, which stays whole at the ends. */
  static double[] runningMedian(double[] values, int window) {
    double[] medians = Vectors.missing(values.length);
    int stride = Math.max(1, window / 6);
    for (int t = 0; t < values.length; t += stride) {
      int from = Math.max(0, Math.min(values.length - window, t - window / 2));
      medians[t] = median(values, from, from + window);
    }
    return Vectors.interpolated(medians);
  }
}
