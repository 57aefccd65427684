package org.backshift.engine.stats;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/**
 * The seasonal-trend decomposition by loess of Cleveland, Cleveland, McRae and Terpenning (1990),
 * with two inner passes and no robustness weights.
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Stl(double[] trend, double[] season, double[] remainder) {
  /** The number of seasons over which the pattern is smoothed, as in R's {@code mstl}. */
  public static final int SEASONS_SMOOTHED = 11;

  /**
   * The strength is measured on this many of the latest rows, which is quick and precise enough.
   */
  private static final int MOST_ROWS = 100_000;

  /** Decomposes a series without gaps that has at least two periods. */
  public static Stl of(double[] values, int period, int seasonsSmoothed) {
    Arguments.complete("values", values);
    Arguments.period(period);
    Arguments.atLeast("seasonsSmoothed", seasonsSmoothed, 2);
    Arguments.leastLength("values", values, 2 * period);
    return decompose(values, period, seasonsSmoothed);
  }

  private static Stl decompose(double[] values, int period, int seasonsSmoothed) {
    int n = values.length;
    Loess seasonal = new Loess(seasonsSmoothed, false);
    Loess lowPass = new Loess(period | 1, true);
    Loess trendSmoother =
        new Loess((int) Math.ceil(1.5 * period / (1 - 1.5 / seasonsSmoothed)) | 1, true);
    double[] trend = new double[n];
    double[] season = new double[n];
    for (int pass = 0; pass < 2; pass++) {
      double[] cycles = smoothCycles(minus(values, trend), period, seasonal);
      double[] drift = lowPass.smooth(average(average(average(cycles, period), period), 3));
      season = minus(Arrays.copyOfRange(cycles, period, period + n), drift);
      trend = trendSmoother.smooth(minus(values, season));
    }
    return new Stl(trend, season, minus(minus(values, season), trend));
  }

  /**
   * 1 - var(remainder) / var(season + remainder), from 0 to 1 (Wang, Smith and Hyndman, 2006). Gaps
   * are bridged for the decomposition and left out of the variances. It is {@code NaN} without more
   * than two periods, or if the series is a straight line.
   */
  public static double seasonalStrength(double[] series, int period) {
    Arguments.series("series", series);
    Arguments.period(period);
    int end = Vectors.observedEnd(series);
    int start = Math.max(Vectors.observedStart(series), end - Math.max(MOST_ROWS, 4 * period));
    double[] values = Arrays.copyOfRange(series, Math.min(end, start), end);
    if (period < 2
        || Vectors.countObserved(values) <= 2 * period
        || Constancy.isConstant(
            new Differencing(1, 0, 1).apply(Vectors.interpolated(values)), values)) {
      return Double.NaN;
    }
    Stl parts = decompose(bridged(values, period), period, SEASONS_SMOOTHED);
    double[] remainder = parts.remainder;
    Arrays.setAll(remainder, t -> Double.isNaN(values[t]) ? Double.NaN : remainder[t]);
    double[] detrended = remainder.clone();
    Vectors.addScaled(detrended, 1, parts.season);
    return Math.max(0, 1 - Vectors.variance(remainder) / Vectors.variance(detrended));
  }

  /**
   * A copy with gaps bridged by straight lines in the seasonally adjusted series.
   *
   * @hidden
   */
  @Plumbing
  public static double[] bridged(double[] values, int period) {
    double[] filled = Vectors.interpolated(values);
    boolean seasonal = period > 1 && values.length > 2 * period;
    for (int pass = 0;
        seasonal && pass < 3 && Vectors.countObserved(values) < values.length;
        pass++) {
      double[] season = decompose(filled, period, SEASONS_SMOOTHED).season;
      double[] adjusted = Vectors.interpolated(minus(values, season));
      Arrays.setAll(filled, t -> Double.isNaN(values[t]) ? adjusted[t] + season[t] : values[t]);
    }
    return filled;
  }

  /** Smooths each position of the season across the seasons, and one season beyond either end. */
  private static double[] smoothCycles(double[] values, int period, Loess loess) {
    double[] cycles = new double[values.length + 2 * period];
    for (int phase = 0; phase < period; phase++) {
      double[] subseries = new double[(values.length - phase - 1) / period + 1];
      for (int i = 0; i < subseries.length; i++) {
        subseries[i] = values[phase + i * period];
      }
      double[] smooth = loess.smooth(subseries);
      cycles[phase] = loess.extrapolate(subseries, -1);
      for (int i = 0; i < smooth.length; i++) {
        cycles[phase + (i + 1) * period] = smooth[i];
      }
      cycles[phase + (smooth.length + 1) * period] = loess.extrapolate(subseries, smooth.length);
    }
    return cycles;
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

  private static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    Vectors.addScaled(difference, -1, b);
    return difference;
  }
}
