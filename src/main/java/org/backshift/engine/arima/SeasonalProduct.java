package org.backshift.engine.arima;

import java.util.Arrays;

/** A regular times a seasonal polynomial, multiplied out again for each trial of a search. */
final class SeasonalProduct {
  /** The coefficient of -B^j is at j - 1. */
  final double[] dense;

  /** The lags that can have a coefficient, ascending, and those coefficients. */
  final int[] lags;

  final double[] weights;

  private final int regularFrom;
  private final int regularDegree;
  private final int seasonalFrom;
  private final int seasonalDegree;
  private final int period;

  SeasonalProduct(ArimaOrder order, Factor regular, Factor seasonal) {
    regularFrom = regular.offset(order);
    regularDegree = regular.degree(order);
    seasonalFrom = seasonal.offset(order);
    seasonalDegree = seasonal.degree(order);
    period = order.period();
    dense = new double[regularDegree + period * seasonalDegree];
    int[] found = new int[(regularDegree + 1) * (seasonalDegree + 1)];
    int count = 0;
    for (int j = 0; j <= seasonalDegree; j++) {
      for (int lag = j * period; lag <= j * period + regularDegree; lag++) {
        if (lag > (count == 0 ? 0 : found[count - 1])) {
          found[count++] = lag;
        }
      }
    }
    lags = Arrays.copyOf(found, count);
    weights = new double[count];
  }

  void set(double[] coefficients) {
    for (int lag : lags) {
      dense[lag - 1] = lag <= regularDegree ? coefficients[regularFrom + lag - 1] : 0;
    }
    for (int j = 1; j <= seasonalDegree; j++) {
      double seasonal = coefficients[seasonalFrom + j - 1];
      dense[j * period - 1] += seasonal;
      for (int i = 0; i < regularDegree; i++) {
        dense[j * period + i] -= seasonal * coefficients[regularFrom + i];
      }
    }
    for (int j = 0; j < lags.length; j++) {
      weights[j] = dense[lags[j] - 1];
    }
  }

  /** The sum of c(j) x(t - j), for a t of at least the degree. */
  double next(double[] x, int t) {
    double sum = 0;
    for (int j = 0; j < lags.length; j++) {
      sum += weights[j] * x[t - lags[j]];
    }
    return sum;
  }

  /** Writes the polynomial times a series, with zeros before its start. */
  void multiply(double[] x, double[] product) {
    System.arraycopy(x, 0, product, 0, x.length);
    for (int j = 0; j < lags.length; j++) {
      int lag = lags[j];
      double weight = weights[j];
      for (int t = lag; t < x.length; t++) {
        product[t] -= weight * x[t - lag];
      }
    }
  }
}
