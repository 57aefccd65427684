package org.backshift.engine.diagnostics;

import org.backshift.engine.internal.Arguments;

/**
 * The measures of {@link ErrorMeasures} as running sums, for forecasts that are too many to hold
 * and that each have their own scale. What is undefined is {@code NaN}.
 */
public final class Accuracy {
  private final long[] intervals;
  private final long[] held;
  private long count;
  private long scaledCount;
  private double errors;
  private double absolute;
  private double relative;
  private double symmetric;
  private double scaled;
  private double largest;

  /** In units of the largest error, so that no square overflows. */
  private double squares;

  /** Starts empty, for forecasts with this many intervals each. */
  public Accuracy(int levels) {
    Arguments.count("levels", levels);
    intervals = new long[levels];
    held = new long[levels];
  }

  /** Adds a forecast. Without a scale, it does not count towards MASE. */
  public void add(double observed, double forecast, double scale) {
    Arguments.notInfinite("observed", observed);
    Arguments.notInfinite("forecast", forecast);
    Arguments.notNegative("scale", scale);
    addError(observed - forecast, observed, forecast, scale);
  }

  /** For an error that is known more exactly than the difference would give it, or without one. */
  void addError(double error, double observed, double forecast, double scale) {
    double size = Math.abs(error);
    double sum = Math.abs(observed) + Math.abs(forecast);
    count++;
    errors += error;
    absolute += size;
    relative += observed == 0 ? Double.NaN : size / Math.abs(observed);
    symmetric += sum == 0 ? 0 : size / sum;
    if (!Double.isNaN(scale)) {
      scaled += size / scale;
      scaledCount++;
    }
    if (size > largest) {
      squares *= (largest / size) * (largest / size);
      largest = size;
    }
    if (size > 0) {
      squares += (size / largest) * (size / largest);
    }
  }

  /** Adds an interval, unless a limit is unknown. A value on a limit is inside. */
  public void addInterval(int level, double observed, double lower, double upper) {
    Arguments.within("level", level, 0, held.length - 1);
    if (!Double.isNaN(lower) && !Double.isNaN(upper)) {
      intervals[level]++;
      held[level] += lower <= observed && observed <= upper ? 1 : 0;
    }
  }

  public long count() {
    return count;
  }

  /** The mean of observed minus forecast. */
  public double bias() {
    return errors / (double) count;
  }

  public double mae() {
    return absolute / (double) count;
  }

  public double rmse() {
    return largest * Math.sqrt(squares / (double) count);
  }

  public double mape() {
    return 100 * relative / (double) count;
  }

  public double smape() {
    return 200 * symmetric / (double) count;
  }

  public double mase() {
    return scaled / (double) scaledCount;
  }

  /** The percentage of the intervals that held their outcome. */
  public double coverage(int level) {
    Arguments.within("level", level, 0, held.length - 1);
    return 100.0 * (double) held[level] / (double) intervals[level];
  }
}
