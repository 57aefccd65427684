package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;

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
    requireRuns(series);
    return new Trace(smoother, Samples.transformed(series, transform), start, transform);
  }

  /** Forecasts from the end of a series, with the model's intervals and the MSE as the variance. */
  public Forecast forecast(double[] series, int horizon) {
    return forecast(series, horizon, statistics.mse(), Intervals.MODEL, Checkpoint.NONE);
  }

  public Forecast forecast(
      double[] series, int horizon, double variance, Intervals intervals, Checkpoint checkpoint) {
    requireRuns(series);
    Arguments.count("horizon", horizon);
    Arguments.notNegative("variance", variance);
    Arguments.given("intervals", intervals);
    Arguments.given("checkpoint", checkpoint);
    Projection projection = new Projection(smoother, smoothedPart(series), horizon, checkpoint);
    Forecast forecast =
        switch (intervals) {
          case MODEL -> projection.byModel(variance);
          case OBSERVED -> projection.byObservedErrors(variance);
          case MAD ->
              projection.byDeviation(variance > 0 ? trace(series).deviation : variance, variance);
        };
    return forecast.backTransformed(transform);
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
    if (smoother instanceof MovingAverage average) {
      int longest = Math.max(average.window(), OtherMethods.longestWindow(values.length, period));
      for (int window = 1; window <= longest; window += 1 + longest / (8 * PROFILE_POINTS)) {
        checkpoint.check();
        profile.put((double) window, OtherMethods.windowSquares(values, window, longest));
      }
      return profile;
    }
    for (int i = 1; i <= PROFILE_POINTS; i++) {
      checkpoint.check();
      double constant = (double) i / PROFILE_POINTS;
      smoother
          .withConstant(constant)
          .ifPresent(other -> profile.put(constant, Errors.of(other, values).plainSquares()));
    }
    return profile;
  }

  private double[] smoothedPart(double[] series) {
    return Arrays.copyOfRange(Samples.transformed(series, transform), start, series.length);
  }

  private void requireRuns(double[] series) {
    Arguments.series("series", series);
    Arguments.leastLength("series", series, start);
  }
}
