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
    StlPass pass = new StlPass(period, seasonsSmoothed, 0, false);
    double[] weights = Vectors.filled(values.length, 1);
    return pass.apply(
        values, pass.apply(values, new double[values.length], weights).trend, weights);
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
    return strength(parts.season, remainder);
  }

  /**
   * That strength of any component beside a remainder.
   *
   * @hidden
   */
  @Plumbing
  public static double strength(double[] component, double[] remainder) {
    double[] both = remainder.clone();
    Vectors.addScaled(both, 1, component);
    return Math.max(0, 1 - Vectors.variance(remainder) / Vectors.variance(both));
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
      double[] adjusted = Vectors.interpolated(Vectors.minus(values, season));
      Arrays.setAll(filled, t -> Double.isNaN(values[t]) ? adjusted[t] + season[t] : values[t]);
    }
    return filled;
  }
}
