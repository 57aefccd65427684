package org.backshift.engine.smoothing;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Fixed seasonal patterns: terms that sum to zero, or factors whose mean is one.
 *
 * @hidden
 */
@Plumbing
public final class Seasons {
  private Seasons() {}

  /**
   * The pattern about a centred moving average of one period. The series has two periods or more.
   */
  public static double[] classical(double[] series, int period, boolean factors) {
    return about(series, movingAverage(series, period), period, factors);
  }

  /** The centred mean of one period, with gaps bridged; missing for half a period at either end. */
  public static double[] movingAverage(double[] series, int period) {
    double[] filled = Vectors.interpolated(series);
    double[] trend = Vectors.missing(series.length);
    int half = period / 2;
    double sum = 0;
    for (int t = 0; t < series.length; t++) {
      sum += filled[t] - (t >= period ? filled[t - period] : filled[0]);
      if (t >= 2 * half) {
        double correction = period % 2 == 0 ? (filled[t - period] - filled[t]) / 2 : 0;
        trend[t - half] = filled[0] + (sum + correction) / period;
      }
    }
    return trend;
  }

  /** The mean departure from a trend in each season; none for a season without a value. */
  static double[] about(double[] series, double[] trend, int period, boolean factors) {
    double[] departures = new double[series.length];
    Arrays.setAll(departures, t -> factors ? series[t] / trend[t] : series[t] - trend[t]);
    double[] means = means(departures, period);
    double centre = Vectors.mean(means);
    double neutral = factors ? 1 : 0;
    Arrays.setAll(
        means,
        j -> Double.isNaN(means[j]) ? neutral : (factors ? means[j] / centre : means[j] - centre));
    return means;
  }

  /** The mean of the observed values in each season. */
  static double[] means(double[] values, int period) {
    double[] means = new double[period];
    for (int j = 0; j < period; j++) {
      double[] season = new double[(values.length - j + period - 1) / period];
      for (int i = 0; i < season.length; i++) {
        season[i] = values[j + i * period];
      }
      means[j] = Vectors.mean(season);
    }
    return means;
  }

  /** The series without a pattern, which may be empty. */
  public static double[] removed(double[] series, double[] pattern, boolean factors) {
    double[] adjusted = series.clone();
    for (int t = 0; t < series.length && pattern.length > 0; t++) {
      double term = pattern[t % pattern.length];
      adjusted[t] = factors ? series[t] / term : series[t] - term;
    }
    return adjusted;
  }
}
