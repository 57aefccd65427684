package org.backshift.engine.stats;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The inner loop of STL: the season of the detrended values, then the trend of the adjusted ones.
 * Gaps take no part in either, and get both from their neighbours.
 *
 * @hidden
 */
@Plumbing
public final class StlPass {
  private final int period;
  private final Loess seasonal;
  private final Loess lowPass;
  private final Loess trendSmoother;

  /**
   * Sets up the smoothers.
   *
   * @param period 1 for a trend alone
   * @param seasonWindow in seasons
   * @param trendWindow in rows; 0 for the least that keeps the season out of the trend
   * @param likeR whether, as in R, a series of thousands of rows has its lines replaced by
   *     constants
   */
  public StlPass(int period, int seasonWindow, int trendWindow, boolean likeR) {
    this.period = period;
    int window =
        (trendWindow > 0 ? trendWindow : (int) Math.ceil(1.5 * period / (1 - 1.5 / seasonWindow)))
            | 1;
    seasonal = new Loess(seasonWindow, false, seasonWindow);
    lowPass = new Loess(period | 1, true, likeR ? Integer.MAX_VALUE : period | 1);
    trendSmoother = new Loess(window, true, likeR ? Integer.MAX_VALUE : window);
  }

  /** Improves on a trend, with a weight for each value. */
  public Stl apply(double[] values, double[] earlierTrend, double[] weights) {
    int n = values.length;
    double[] season = new double[n];
    if (period > 1) {
      double[] cycles = smoothCycles(Vectors.minus(values, earlierTrend), weights);
      double[] drift =
          lowPass.smooth(
              average(average(average(cycles, period), period), 3), Vectors.filled(n, 1));
      season = Vectors.minus(Arrays.copyOfRange(cycles, period, period + n), drift);
    }
    double[] adjusted = Vectors.minus(values, season);
    double[] trend = trendSmoother.smooth(adjusted, weights);
    return new Stl(trend, season, Vectors.minus(adjusted, trend));
  }

  /** Smooths each position of the season across the seasons, and one season beyond either end. */
  private double[] smoothCycles(double[] values, double[] weights) {
    double[] cycles = new double[values.length + 2 * period];
    for (int phase = 0; phase < period; phase++) {
      double[] smooth = seasonal.extended(subseries(values, phase), subseries(weights, phase));
      for (int i = 0; i < smooth.length; i++) {
        cycles[phase + i * period] = smooth[i];
      }
    }
    // A position that was never observed lies between its neighbours.
    return Vectors.interpolated(cycles);
  }

  private double[] subseries(double[] values, int phase) {
    double[] subseries = new double[(values.length - phase - 1) / period + 1];
    for (int i = 0; i < subseries.length; i++) {
      subseries[i] = values[phase + i * period];
    }
    return subseries;
  }

  private static double[] average(double[] values, int window) {
    double[] averages = new double[values.length - window + 1];
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      sum += values[t] - (t >= window ? values[t - window] : 0);
      if (t >= window - 1) {
        averages[t - window + 1] = sum / window;
      }
    }
    return averages;
  }
}
