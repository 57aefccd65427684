package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Autocorrelation;

/**
 * Starting values by two regressions (Hannan and Rissanen, 1982): a long autoregression estimates
 * the innovations, and the series is regressed on its own lags and theirs. The products of regular
 * and seasonal terms are left out.
 */
final class HannanRissanen {
  /** More rows than this add nothing to a starting value. */
  private static final int MOST_ROWS = 20_000;

  /** Keeps the regression solvable when AR and MA lags carry the same information. */
  private static final double RIDGE = 0.01;

  private final double[] series;

  /** By the length of the autoregression. */
  private final Map<Integer, double[]> innovations = new HashMap<>();

  HannanRissanen(double[] differenced) {
    series = Arrays.copyOf(differenced, Math.min(differenced.length, MOST_ROWS));
  }

  double[] estimate(ArimaOrder order) {
    double[] errors = order.q() + order.seasonalQ() == 0 ? series : innovations(order);
    int count = order.armaCount();
    double[][] sources = new double[count][];
    int[] lags = new int[count];
    int[] signs = new int[count];
    for (Factor factor : Factor.ALL) {
      for (int j = 0; j < factor.degree(order); j++) {
        int term = factor.offset(order) + j;
        sources[term] = factor.isAutoregressive() ? series : errors;
        signs[term] = factor.isAutoregressive() ? 1 : -1;
        lags[term] = (j + 1) * factor.stride(order);
      }
    }
    double[][] products = new double[count][count];
    double[] estimates = new double[count];
    for (int i = 0; i < count; i++) {
      estimates[i] = signs[i] * product(sources[i], lags[i], series, 0);
      for (int j = 0; j <= i; j++) {
        products[i][j] = signs[i] * signs[j] * product(sources[i], lags[i], sources[j], lags[j]);
      }
    }
    Cholesky cholesky = new Cholesky(count);
    if (!cholesky.factor(products, RIDGE * Vectors.dot(errors, errors))) {
      return new double[count];
    }
    cholesky.solve(estimates);
    return estimates;
  }

  private static double product(double[] a, int lagA, double[] b, int lagB) {
    int from = Math.max(lagA, lagB);
    return Vectors.dot(a, from - lagA, b, from - lagB, a.length - from);
  }

  private double[] innovations(ArimaOrder order) {
    int longestLag =
        Math.max(order.p(), order.q())
            + order.period() * Math.max(order.seasonalP(), order.seasonalQ());
    int lags = Math.min(series.length / 3, Math.max(2 * longestLag, 8));
    return innovations.computeIfAbsent(lags, this::autoregressionErrors);
  }

  private double[] autoregressionErrors(int lags) {
    double[] coefficients =
        Autocorrelation.yuleWalker(Autocorrelation.aboutZero(series, lags), lags);
    double[] oldestFirst = new double[lags];
    for (int j = 0; j < lags; j++) {
      oldestFirst[j] = coefficients[lags - 1 - j];
    }
    double[] errors = series.clone();
    for (int t = 0; t < errors.length; t++) {
      int count = Math.min(t, lags);
      errors[t] -= Vectors.dot(oldestFirst, lags - count, series, t - count, count);
    }
    return errors;
  }
}
