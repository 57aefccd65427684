package org.backshift.engine.stats;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * Chooses the lags of the augmented Dickey-Fuller regression by n log(SSE) plus a penalty for each
 * lag. All candidates are fitted to the same rows, so one decomposition gives every SSE.
 */
public enum LagChoice {
  AIC,
  BIC;

  /** Schwert's rule, 12 (n / 100)^¼ rounded up. */
  public static int usualMost(int observations) {
    Arguments.atLeast("observations", observations, 0);
    int rule = (int) Math.ceil(12 * Math.pow(observations / 100.0, 0.25));
    return Math.min(rule, Samples.MOST_CELLS / Math.max(1, observations));
  }

  /** The best number from 0 to {@code most}, or to as many as the series' length and gaps allow. */
  public int of(double[] series, Deterministic deterministic, int most, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.given("deterministic", deterministic);
    Arguments.atLeast("most", most, 0);
    Arguments.given("checkpoint", checkpoint);
    int fixed = deterministic.terms() + 1;
    int count = Vectors.countObserved(series);
    int unlagged = DickeyFuller.rows(series, 0);
    for (int lags = Math.min(most, count / 2 - fixed); lags > 0; lags--) {
      checkpoint.check();
      int rows = DickeyFuller.rows(series, lags);
      // Each gap costs as many rows as there are lags, and the choice should rest on most of them.
      if (rows > fixed + lags && 2 * rows >= unlagged) {
        LeastSquares fit = DickeyFuller.regression(series, deterministic, lags, checkpoint);
        if (fit.rank() == fixed + lags) {
          return best(fit, fixed, fit.rows());
        }
      }
    }
    return 0;
  }

  /** The rows may be fewer than the fit's, if means were taken out before it. */
  int best(LeastSquares fit, int fixed, int rows) {
    double penalty = this == AIC ? 2 : Math.log(rows);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int lags = 0; fixed + lags <= fit.rank(); lags++) {
      double score = rows * Math.log(fit.sumOfSquares(fixed + lags)) + penalty * lags;
      if (score < least) {
        least = score;
        best = lags;
      }
    }
    return best;
  }
}
