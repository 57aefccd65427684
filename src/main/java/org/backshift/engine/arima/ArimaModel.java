package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * A regression with ARIMA errors at known coefficients. It holds no data, so it can filter and
 * forecast the series it was fitted to, or that series with newer values added.
 */
public final class ArimaModel {
  private final ArimaOrder order;
  private final double[] arma;
  private final Map<String, Double> regression;
  private final Transform transform;

  /**
   * Makes a model.
   *
   * @param arma the coefficients in the order of {@link ArimaOrder#armaTerms()}
   * @param regression the coefficient of each regressor by name, and of any mean or drift
   * @throws FitException if the coefficients do not match the orders or are not stationary
   */
  public ArimaModel(
      ArimaOrder order, double[] arma, Map<String, Double> regression, Transform transform) {
    Arguments.given("order", order);
    Arguments.given("arma", arma);
    Arguments.given("regression", regression);
    Arguments.given("transform", transform);
    Arguments.allGiven("regression", regression.values());
    order.requireComputable();
    if (arma.length != order.armaCount()
        || Vectors.countObserved(arma) < arma.length
        || !new Arma(order).set(arma).autocovariances(new double[1])) {
      throw new FitException(
          order + " needs " + order.armaCount() + " coefficients with a stationary AR part.");
    }
    this.order = order;
    this.arma = arma.clone();
    this.regression = Collections.unmodifiableMap(new LinkedHashMap<>(regression));
    this.transform = transform;
  }

  public ArimaOrder order() {
    return order;
  }

  public double[] arma() {
    return arma.clone();
  }

  public double[] factor(Factor factor) {
    Arguments.given("factor", factor);
    return factor.slice(order, arma);
  }

  public Map<String, Double> regression() {
    return regression;
  }

  public Transform transform() {
    return transform;
  }

  public boolean hasConstant() {
    return regression.containsKey(order.constantTerm());
  }

  /** Such as "ARIMA(0,1,1) with drift". */
  public String name() {
    return order + (hasConstant() ? " with " + order.constantTerm() : "");
  }

  /** The equation's intercept, which follows from the mean or drift. */
  public double intercept() {
    return regression.getOrDefault(order.constantTerm(), 0.0) * interceptPerUnit(order, arma);
  }

  /** The equation's intercept for a mean, or a drift per step, of 1. */
  static double interceptPerUnit(ArimaOrder order, double[] arma) {
    return LagPolynomials.atOne(Factor.AR.slice(order, arma))
        * LagPolynomials.atOne(Factor.SEASONAL_AR.slice(order, arma))
        * Math.max(1, order.differencing().span());
  }

  /** The weights ψ0 = 1, ψ1, ... of the present and past innovations in the transformed series. */
  public double[] psiWeights(int count) {
    Arguments.count("count", count);
    Arma expanded = new Arma(order).set(arma);
    double[] fullAr = LagPolynomials.multiply(expanded.ar.dense, order.differencing().polynomial());
    return LagPolynomials.ratio(expanded.ma.dense, fullAr, count);
  }

  /**
   * The mean or drift plus the regression, on the transformed scale, for the first rows.
   *
   * @hidden
   */
  @Plumbing
  public double[] regressionLine(List<Regressor> regressors, int rows) {
    double constant = regression.getOrDefault(order.constantTerm(), 0.0);
    double[] line = constantColumn(rows);
    Vectors.scale(line, constant);
    Set<String> absent = new TreeSet<>(regression.keySet());
    absent.remove(order.constantTerm());
    for (Regressor regressor : regressors) {
      if (absent.remove(regressor.name())) {
        double weight = regression.getOrDefault(regressor.name(), 0.0);
        Vectors.addScaled(line, weight, Vectors.resized(regressor.values(), rows));
      }
    }
    if (!absent.isEmpty()) {
      throw new FitException("The model needs the regressors " + absent + ". Supply them.");
    }
    return line;
  }

  /**
   * The regressor of the mean or the drift.
   *
   * @hidden
   */
  @Plumbing
  public double[] constantColumn(int rows) {
    double[] column = Vectors.filled(rows, 1);
    if (order.differencing().span() > 0) {
      Arrays.setAll(column, t -> t + 1);
    }
    return column;
  }

  /** Runs the exact filter over a series that starts where the fitted one did. */
  public OneStepFit filter(double[] series, List<Regressor> regressors, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.allGiven("regressors", regressors);
    Arguments.given("checkpoint", checkpoint);
    double[] line = regressionLine(regressors, series.length);
    Prediction prediction = new Prediction(order, arma, errors(series, line), 0, checkpoint);
    Vectors.addScaled(line, 1, prediction.centres);
    return new OneStepFit(transform.invert(line), prediction.innovations);
  }

  /**
   * The minimum mean square error forecasts from the end of a series. The coefficients are taken as
   * known. A step is {@code NaN} if a regressor is missing there, or if seasonal differencing needs
   * a season that was never observed.
   *
   * @param variance that of the innovations
   */
  public Forecast forecast(
      double[] series,
      List<Regressor> regressors,
      int horizon,
      double variance,
      Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.allGiven("regressors", regressors);
    Arguments.count("horizon", horizon);
    Arguments.notNegative("variance", variance);
    Arguments.given("checkpoint", checkpoint);
    int n = series.length;
    double[] line = regressionLine(regressors, n + horizon);
    Prediction prediction = new Prediction(order, arma, errors(series, line), horizon, checkpoint);
    Vectors.addScaled(line, 1, prediction.centres);
    Vectors.scale(prediction.forecastVariances, variance);
    return new NormalForecast(
            Arrays.copyOfRange(line, n, n + horizon), prediction.forecastVariances)
        .backTransformed(transform);
  }

  /**
   * The transformed series less its regression line.
   *
   * @hidden
   */
  @Plumbing
  public double[] errors(double[] series, double[] line) {
    if (transform.firstRefused(series) >= 0) {
      throw new FitException("The model's transform needs positive values. Correct the others.");
    }
    double[] errors = transform.apply(series);
    Vectors.addScaled(errors, -1, line);
    return errors;
  }
}
