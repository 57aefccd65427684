package org.backshift.engine.diagnostics;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;

/**
 * d = Σ (e(t) - e(t - 1))² / Σ e(t)², which is near 2 without autocorrelation at lag 1.
 *
 * <p>The p-value is one-sided, against positive autocorrelation. It is the normal approximation
 * with the exact mean and variance of d for a regression on a constant and the fitted values, which
 * stand in for regressors that are not known. With gaps the sum runs over adjacent pairs, and is
 * scaled up to n - 1 of them.
 */
public final class DurbinWatson {
  private DurbinWatson() {}

  /** The fitted values may all be missing. */
  public static TestResult of(double[] residuals, double[] fitted) {
    Arguments.series("residuals", residuals);
    Arguments.sameLength("fitted", fitted, "residuals", residuals);
    double[] e = Standardised.scaled(residuals);
    int n = Vectors.countObserved(e);
    int pairs = 0;
    int triples = 0;
    for (int t = 1; t < e.length; t++) {
      pairs += Double.isNaN(e[t] + e[t - 1]) ? 0 : 1;
      triples += t < 2 || Double.isNaN(e[t] + e[t - 1] + e[t - 2]) ? 0 : 1;
    }
    if (pairs == 0) {
      return TestResult.UNDEFINED;
    }
    double[] filled = Standardised.zeroFilled(e);
    double d = Vectors.dot(filled, secondDifferences(e)) / Vectors.dot(filled, filled);
    // d = e'Ae / e'e; its moments need the traces of MA and (MA)², for M the residual maker.
    double trace = 2.0 * pairs;
    double squareTrace = 4.0 * pairs + 2.0 * triples;
    int freedom = n - 1;
    double[] x = new double[e.length];
    Arrays.setAll(x, t -> Double.isNaN(e[t]) ? Double.NaN : fitted[t]);
    x = Standardised.centred(x);
    if (Vectors.countObserved(x) == n) {
      double[] ax = secondDifferences(x);
      x = Standardised.zeroFilled(x);
      double length = Vectors.dot(x, x);
      double form = Vectors.dot(x, ax) / length;
      trace -= form;
      squareTrace += form * form - 2 * Vectors.dot(ax, ax) / length;
      freedom--;
    }
    double mean = trace / freedom;
    double variance = 2 * (squareTrace - trace * mean) / (freedom * (freedom + 2.0));
    double p = variance > 0 ? Distributions.normalProbability(d, mean, variance) : Double.NaN;
    return new TestResult(d * (n - 1) / pairs, Double.NaN, p);
  }

  /** Ax, for the matrix A with x'Ax the sum of squared steps between observed neighbours. */
  private static double[] secondDifferences(double[] x) {
    double[] product = new double[x.length];
    for (int t = 1; t < x.length; t++) {
      double step = x[t] - x[t - 1];
      if (!Double.isNaN(step)) {
        product[t] += step;
        product[t - 1] -= step;
      }
    }
    return product;
  }
}
