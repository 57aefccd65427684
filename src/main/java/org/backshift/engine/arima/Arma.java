package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.math.LagPolynomials;

/** The stationary part of a model, with unit innovation variance, at changing coefficients. */
final class Arma {
  /** Beyond this variance of the AR part, rounding swamps the innovations. */
  private static final double LARGEST_VARIANCE = 1e11;

  final ArimaOrder order;
  final SeasonalProduct ar;
  final SeasonalProduct ma;

  private final double[] coefficients;
  private final double[] partials;
  private final double[] maCovariances;
  private double[] arCovariances = {};

  Arma(ArimaOrder order) {
    this.order = order;
    coefficients = new double[order.armaCount()];
    ar = new SeasonalProduct(order, Factor.AR, Factor.SEASONAL_AR);
    ma = new SeasonalProduct(order, Factor.MA, Factor.SEASONAL_MA);
    partials = new double[ar.dense.length];
    maCovariances = new double[ma.dense.length + 1];
  }

  Arma set(double[] values) {
    System.arraycopy(values, 0, coefficients, 0, coefficients.length);
    ar.set(coefficients);
    ma.set(coefficients);
    return this;
  }

  double[] coefficients() {
    return coefficients;
  }

  /** The longer of the two polynomials' degrees, and at least 1. */
  int memory() {
    return Math.max(1, Math.max(ar.dense.length, ma.dense.length));
  }

  /**
   * Writes the autocovariances from lag 0: those of the AR part, found from its partial
   * autocorrelations, convolved with those of the MA part.
   *
   * @return false if the model is not stationary
   */
  boolean autocovariances(double[] covariances) {
    fillMaCovariances();
    int q = ma.dense.length;
    if (partials.length == 0) {
      Arrays.fill(covariances, 0);
      System.arraycopy(maCovariances, 0, covariances, 0, Math.min(q + 1, covariances.length));
      return true;
    }
    if (!fillArCovariances(Math.max(covariances.length + q, partials.length + 1))) {
      return false;
    }
    for (int k = 0; k < covariances.length; k++) {
      covariances[k] = maCovariances[0] * arCovariances[k];
    }
    for (int j = 1; j <= q; j++) {
      double weight = maCovariances[j];
      for (int k = 0; weight != 0 && k < covariances.length; k++) {
        covariances[k] += weight * (arCovariances[Math.abs(k - j)] + arCovariances[k + j]);
      }
    }
    return true;
  }

  private void fillMaCovariances() {
    Arrays.fill(maCovariances, 0);
    maCovariances[0] = 1;
    for (int i = 0; i < ma.lags.length; i++) {
      maCovariances[ma.lags[i]] -= ma.weights[i];
      for (int j = 0; j <= i; j++) {
        maCovariances[ma.lags[i] - ma.lags[j]] += ma.weights[i] * ma.weights[j];
      }
    }
  }

  private boolean fillArCovariances(int count) {
    int p = partials.length;
    System.arraycopy(ar.dense, 0, partials, 0, p);
    if (!LagPolynomials.toPartials(partials, 0, p)) {
      return false;
    }
    if (arCovariances.length < count) {
      arCovariances = new double[count];
    }
    double unexplained = 1;
    for (double partial : partials) {
      unexplained *= (1 - partial) * (1 + partial);
    }
    arCovariances[0] = 1 / unexplained;
    for (int k = 1; k <= p; k++) {
      LagPolynomials.stepUp(partials, 0, k - 1, partials[k - 1]);
      double sum = 0;
      for (int j = 0; j < k; j++) {
        sum += partials[j] * arCovariances[k - 1 - j];
      }
      arCovariances[k] = sum;
    }
    for (int k = p + 1; k < count; k++) {
      arCovariances[k] = ar.next(arCovariances, k);
    }
    return arCovariances[0] < LARGEST_VARIANCE;
  }
}
