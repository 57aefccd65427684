package org.backshift.engine.method;

import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.transfer.Input;

/**
 * A way to forecast, of any family. It is immutable, and can fit any number of series.
 *
 * <pre>{@code
 * FittedModel model = ForecastMethod.automatic().fit(y, 12);
 * Forecast forecast = model.forecast(24);
 * }</pre>
 *
 * <p>For coefficients, candidates, regressors or newer values, use the family's own classes.
 */
public final class ForecastMethod {
  private interface Fitter {
    FittedModel fit(double[] series, int period, Checkpoint checkpoint);
  }

  private final Fitter fitter;

  private ForecastMethod(Fitter fitter) {
    this.fitter = fitter;
  }

  /** The combination of {@link AutoForecast}, with members on the values and on their logs. */
  public static ForecastMethod automatic() {
    return combining(Optional.empty());
  }

  /** The combination of {@link AutoForecast}, with all members under one transform. */
  public static ForecastMethod automatic(Transform transform) {
    Arguments.given("transform", transform);
    return combining(Optional.of(transform));
  }

  /** ARIMA of given orders. If they have a season, its length must be the series' period. */
  public static ForecastMethod arima(Arima arima) {
    Arguments.given("arima", arima);
    return new ForecastMethod(
        (series, period, checkpoint) -> {
          requirePeriodOf(arima, period);
          return fitted(arima.fit(series, List.of(), checkpoint), series);
        });
  }

  /** ARIMA of the orders that a search finds. */
  public static ForecastMethod autoArima(AutoArima search) {
    Arguments.given("search", search);
    return new ForecastMethod(
        (series, period, checkpoint) ->
            fitted(search.fit(series, period, List.of(), checkpoint).fit(), series));
  }

  /** Exponential smoothing or a relative, with the model's own intervals. */
  public static ForecastMethod smoothing(Smoothing smoothing) {
    Arguments.given("smoothing", smoothing);
    return new ForecastMethod(
        (series, period, checkpoint) -> {
          SmoothingFit fit = smoothing.fit(series, period, checkpoint);
          return new FittedModel(
              fit.smoother().name(),
              () -> fit.trace(series).fit,
              (horizon, later) ->
                  fit.forecast(series, horizon, fit.statistics().mse(), Intervals.MODEL, later));
        });
  }

  /**
   * A transfer function model. Each input is at least as long as the series, and what it has beyond
   * that is its known future. Past its last value a measured input is forecast by automatic ARIMA,
   * which widens the intervals, and one at rest keeps that value. An input whose effect the data
   * cannot tell is left out, and is absent from the model's name.
   *
   * @param noise the noise's orders and constant, and the output's transform
   */
  public static ForecastMethod transfer(List<Input> inputs, Arima noise) {
    Arguments.allGiven("inputs", inputs);
    Arguments.given("noise", noise);
    TransferMethod method = new TransferMethod(inputs, noise);
    return new ForecastMethod(
        (series, period, checkpoint) -> {
          requirePeriodOf(noise, period);
          return method.fit(series, period, checkpoint);
        });
  }

  /**
   * Fits a series.
   *
   * @param series oldest first, with {@code NaN} for a missing value
   * @param period the rows in a season; 1 for none
   * @throws FitException if the series does not suit the method, for example as it is too short
   */
  public FittedModel fit(double[] series, int period) {
    return fit(series, period, Checkpoint.NONE);
  }

  /** The same, for work that may be long enough to cancel. */
  public FittedModel fit(double[] series, int period, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.given("checkpoint", checkpoint);
    return fitter.fit(series.clone(), period, checkpoint);
  }

  private static ForecastMethod combining(Optional<Transform> transform) {
    return new ForecastMethod(
        (series, period, checkpoint) -> {
          Combination fit = AutoForecast.fit(series, period, transform, checkpoint);
          return new FittedModel(
              fit.name(),
              () -> fit.filter(series, Checkpoint.NONE),
              (horizon, later) -> fit.forecast(series, horizon, later));
        });
  }

  private static FittedModel fitted(ArimaFit fit, double[] series) {
    return new FittedModel(
        fit.model().name(),
        () -> fit.model().filter(series, List.of(), Checkpoint.NONE),
        (horizon, later) ->
            fit.model().forecast(series, List.of(), horizon, fit.statistics().mse(), later));
  }

  private static void requirePeriodOf(Arima arima, int period) {
    int own = arima.order().period();
    if (own > 1) {
      Arguments.within("period for " + arima.order(), period, own, own);
    }
  }
}
