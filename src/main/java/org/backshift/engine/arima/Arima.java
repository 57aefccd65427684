package org.backshift.engine.arima;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitException;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.jspecify.annotations.Nullable;

/**
 * What to fit: orders, constant, transform, estimator and held values.
 *
 * <pre>{@code
 * ArimaFit fit =
 *     Arima.of(ArimaOrder.of(0, 1, 1).seasonal(0, 1, 1, 12)).withTransform(Transform.LOG).fit(y);
 * Forecast forecast = fit.forecast(y, 12);
 * }</pre>
 *
 * @param constant whether to fit a mean (no differencing) or a drift (differenced once)
 * @param held values that are not estimated, by term: {@code ar1}, {@code sma2}, {@code mean},
 *     {@code drift}, {@code constant}, a regressor's name, or {@link #VARIANCE}
 */
public record Arima(
    ArimaOrder order,
    boolean constant,
    Transform transform,
    Estimator estimator,
    Map<String, Double> held) {

  /** The term that holds the innovation variance. */
  public static final String VARIANCE = "sigma2";

  /** The term for the equation's intercept, which follows from the mean or drift. */
  public static final String INTERCEPT = "constant";

  public Arima {
    Arguments.given("order", order);
    Arguments.given("transform", transform);
    Arguments.given("estimator", estimator);
    Arguments.given("held", held);
    Arguments.allGiven("held", held.keySet());
    Arguments.allGiven("held", held.values());
    held.forEach(Arguments::notInfinite);
    held = Map.copyOf(held);
  }

  /** Maximum likelihood without a transform, with a mean if there is no differencing. */
  public static Arima of(ArimaOrder order) {
    Arguments.given("order", order);
    return new Arima(
        order, order.differencing().span() == 0, Transform.NONE, Estimator.ML, Map.of());
  }

  public Arima withOrder(ArimaOrder newOrder) {
    return new Arima(newOrder, constant, transform, estimator, held);
  }

  public Arima withConstant(boolean newConstant) {
    return new Arima(order, newConstant, transform, estimator, held);
  }

  public Arima withTransform(Transform newTransform) {
    return new Arima(order, constant, newTransform, estimator, held);
  }

  public Arima withEstimator(Estimator newEstimator) {
    return new Arima(order, constant, transform, newEstimator, held);
  }

  public Arima withHeld(Map<String, Double> newHeld) {
    return new Arima(order, constant, transform, estimator, newHeld);
  }

  /** Fits a series without regressors. */
  public ArimaFit fit(double[] series) {
    return fit(series, List.of(), Checkpoint.NONE);
  }

  /**
   * Fits a regression with ARIMA errors. A row with a missing regressor counts as missing. A
   * regressor that adds nothing to those before it is dropped.
   *
   * @throws FitException if the series is too short, cannot be transformed or is of extreme size,
   *     or the held values or the estimator do not suit the model
   */
  public ArimaFit fit(double[] series, List<Regressor> regressors, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.allGiven("regressors", regressors);
    Arguments.given("checkpoint", checkpoint);
    Estimation estimation =
        new Estimation(this, Sample.of(series, transform, regressors), checkpoint);
    estimation.estimate();
    return estimation.toFit();
  }

  /**
   * A fit that climbs only the peak on which an earlier one, with other regressors, stood.
   *
   * @hidden
   */
  @Plumbing
  public ArimaFit refit(
      double[] series, List<Regressor> regressors, double[] start, Checkpoint checkpoint) {
    Estimation estimation =
        new Estimation(this, Sample.of(series, transform, regressors), checkpoint);
    estimation.estimateFrom(start);
    return estimation.toFit();
  }

  /**
   * A quick fit without standard errors, for a search that repeats it with other regressors. Its
   * likelihood is comparable only with those of other such fits.
   *
   * @param start the ARMA coefficients of such a fit, if there is one
   * @hidden
   */
  @Plumbing
  public ArimaFit sketch(
      double[] series,
      List<Regressor> regressors,
      double @Nullable [] start,
      Checkpoint checkpoint) {
    Sample sample = Sample.of(series, transform, regressors);
    Estimation estimation =
        new Estimation(this, sample, sample.suitsFactoring(order), new HashMap<>(), checkpoint);
    estimation.screen(
        start == null ? estimation.guess() : start, Criterion.AIC, Double.POSITIVE_INFINITY);
    return estimation.toSketch();
  }
}
