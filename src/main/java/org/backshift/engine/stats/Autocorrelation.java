package org.backshift.engine.stats;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.LagPolynomials;

/**
 * Sample autocovariances, and the autoregressions that follow from them.
 *
 * @hidden
 */
@Plumbing
public final class Autocorrelation {
  private Autocorrelation() {}

  /** The sums of x(t) x(t - k) over n, for k from 0, of a series without gaps. */
  public static double[] aboutZero(double[] series, int maxLag) {
    return aboutZero(series, maxLag, Checkpoint.NONE);
  }

  /** As {@link #aboutZero(double[], int)}, for work that may be long enough to cancel. */
  public static double[] aboutZero(double[] series, int maxLag, Checkpoint checkpoint) {
    double[] covariances = new double[maxLag + 1];
    // Lag by lag would be one long chain of additions; this way the sums are independent.
    for (int t = 0; t < series.length; t++) {
      if (t % 4096 == 0) {
        checkpoint.check();
      }
      double value = series[t] / series.length;
      for (int k = Math.min(maxLag, series.length - 1 - t); k >= 0; k--) {
        covariances[k] += value * series[t + k];
      }
    }
    return covariances;
  }

  /** The AR coefficients that reproduce autocovariances given from lag 0 (Durbin-Levinson). */
  public static double[] yuleWalker(double[] covariances, int order) {
    double[] coefficients = partials(covariances, order);
    LagPolynomials.fromPartials(coefficients, 0, order);
    return coefficients;
  }

  /** The partial autocorrelations at lags 1 to maxLag; zero once nothing is left to explain. */
  public static double[] partials(double[] covariances, int maxLag) {
    double[] partials = new double[maxLag];
    double[] coefficients = new double[maxLag];
    double variance = covariances[0];
    for (int k = 0; k < maxLag && variance > 1e-14 * covariances[0]; k++) {
      double unexplained = covariances[k + 1];
      for (int j = 0; j < k; j++) {
        unexplained -= coefficients[j] * covariances[k - j];
      }
      double partial = Math.max(-1, Math.min(1, unexplained / variance));
      LagPolynomials.stepUp(coefficients, 0, k, partial);
      coefficients[k] = partial;
      partials[k] = partial;
      variance *= 1 - partial * partial;
    }
    return partials;
  }
}
