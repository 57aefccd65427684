package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * A fitted smoother. It can run over the series it was fitted to, or that series with newer values.
 *
 * @param start the row of the first observation, before which the initial values stand
 * @param statistics on the transformed scale; with multiplicative errors the variances are those of
 *     the relative errors
 */
public record SmoothingFit(
    Method method, Smoother smoother, int start, Transform transform, FitStatistics statistics) {
  private static final int PROFILE_POINTS = 50;

  public SmoothingFit {
    Arguments.given("method", method);
    Arguments.given("smoother", smoother);
    Arguments.given("transform", transform);
    Arguments.given("statistics", statistics);
    Arguments.atLeast("start", start, 0);
  }

  public Trace trace(double[] series) {
    return trace(series, Trace.TRACKING);
  }

  /** The same with another constant for the tracking signals, above 0 and below 1. */
  public Trace trace(double[] series, double tracking) {
    requireRuns(series);
    Arguments.probability("tracking", tracking);
    return new Trace(smoother, Samples.transformed(series, transform), start, transform, tracking);
  }

  /**
   * Brown's first, second and third smoother after each row, on the transformed scale. Those that
   * the method does not have are missing.
   *
   * @hidden
   */
  @Plumbing
  public double[][] smoothers(double[] series) {
    return smoother instanceof Brown brown
        ? brown.smoothers(Samples.transformed(series, transform), start)
        : Brown.noSmoothers(series.length);
  }

  /** Forecasts from the end of a series, with the model's intervals and the MSE as the variance. */
  public Forecast forecast(double[] series, int horizon) {
    return forecast(series, horizon, statistics.mse(), Intervals.MODEL, Checkpoint.NONE);
  }

  public Forecast forecast(
      double[] series, int horizon, double variance, Intervals intervals, Checkpoint checkpoint) {
    return forecast(series, horizon, variance, intervals, Trace.TRACKING, checkpoint);
  }

  /** The same with another constant that smooths the deviation for {@link Intervals#MAD}. */
  public Forecast forecast(
      double[] series,
      int horizon,
      double variance,
      Intervals intervals,
      double tracking,
      Checkpoint checkpoint) {
    Arguments.given("intervals", intervals);
    Projection projection = project(series, horizon, variance, checkpoint);
    Forecast forecast =
        switch (intervals) {
          case MODEL -> projection.byModel(variance);
          case OBSERVED -> projection.byObservedErrors(variance);
          case MAD ->
              projection.byDeviation(
                  variance > 0 ? trace(series, tracking).deviation : variance, variance);
        };
    return forecast.backTransformed(transform);
  }

  /** Whether it is least squares with the past discounted: simple smoothing, or Brown's. */
  public boolean isDiscountedLeastSquares() {
    return smoother instanceof Brown
        || (smoother instanceof Ets ets && !ets.form().hasTrend() && !ets.form().hasSeason());
  }

  /**
   * Forecasts with the intervals of discounted least squares, which take the series for a fixed
   * level, line or parabola plus noise.
   *
   * @throws FitException unless it {@link #isDiscountedLeastSquares}
   */
  public Forecast discountedForecast(
      double[] series, int horizon, double variance, Checkpoint checkpoint) {
    Projection projection = project(series, horizon, variance, checkpoint);
    if (!isDiscountedLeastSquares()) {
      throw new FitException(
          smoother.name()
              + " is not discounted least squares. Use simple or Brown's smoothing, or other intervals.");
    }
    return projection.byDiscounting(variance).backTransformed(transform);
  }

  private Projection project(double[] series, int horizon, double variance, Checkpoint checkpoint) {
    requireRuns(series);
    Arguments.count("horizon", horizon);
    Arguments.notNegative("variance", variance);
    Arguments.given("checkpoint", checkpoint);
    return new Projection(smoother, smoothedPart(series), horizon, checkpoint);
  }

  /**
   * For a method with one constant, its values and the sum of squared errors at each, with the
   * initial values as fitted. For other methods it is empty.
   */
  public Map<Double, Double> errorProfile(double[] series, int period) {
    return errorProfile(series, period, Checkpoint.NONE);
  }

  /** The same, for work that may be long enough to cancel. */
  public Map<Double, Double> errorProfile(double[] series, int period, Checkpoint checkpoint) {
    requireRuns(series);
    Arguments.period(period);
    Arguments.given("checkpoint", checkpoint);
    double[] values = smoothedPart(series);
    Map<Double, Double> profile = new TreeMap<>();
    int longest = longestWindow(values.length, period);
    for (double constant : profiledConstants(series.length, period)) {
      checkpoint.check();
      profile.put(
          constant,
          smoother instanceof MovingAverage
              ? OtherMethods.windowSquares(values, (int) constant, longest)
              : Errors.of(smoother.withConstant(constant).orElseThrow(), values).plainSquares());
    }
    return profile;
  }

  /**
   * The constants in the {@link #errorProfile} of a series with so many rows.
   *
   * @hidden
   */
  @Plumbing
  public double[] profiledConstants(int rows, int period) {
    if (smoother instanceof MovingAverage) {
      int longest = longestWindow(rows - start, period);
      int stride = 1 + longest / (8 * PROFILE_POINTS);
      return DoubleStream.iterate(1, window -> window <= longest, window -> window + stride)
          .toArray();
    }
    int count = smoother.withConstant(1).isPresent() ? PROFILE_POINTS : 0;
    return IntStream.rangeClosed(1, count).mapToDouble(i -> (double) i / PROFILE_POINTS).toArray();
  }

  private int longestWindow(int rows, int period) {
    int used = smoother instanceof MovingAverage average ? average.window() : 1;
    return Math.max(used, OtherMethods.longestWindow(rows, period));
  }

  private double[] smoothedPart(double[] series) {
    return Arrays.copyOfRange(Samples.transformed(series, transform), start, series.length);
  }

  private void requireRuns(double[] series) {
    Arguments.series("series", series);
    Arguments.leastLength("series", series, start);
  }
}
