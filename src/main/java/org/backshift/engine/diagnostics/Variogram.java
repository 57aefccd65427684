package org.backshift.engine.diagnostics;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;

/**
 * G(k) = Var(x(t + k) - x(t)) / Var(x(t + 1) - x(t)). It levels off for a stationary series and
 * keeps growing for one that wanders.
 */
public final class Variogram {
  private Variogram() {}

  /** Indexed by lag. It is {@code NaN} with fewer than two pairs, and for a straight line. */
  public static double[] of(double[] series, int maxLag, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.count("maxLag", maxLag);
    Arguments.given("checkpoint", checkpoint);
    double[] scaled = Standardised.scaled(series);
    double[] steps = new Differencing(1, 0, 1).apply(scaled);
    double[] ratios = Vectors.missing(maxLag + 1);
    if (!Constancy.isConstant(steps, scaled)) {
      double first = Vectors.variance(steps);
      for (int lag = 1; lag <= maxLag; lag++) {
        checkpoint.check();
        ratios[lag] = Vectors.variance(new Differencing(0, 1, lag).apply(scaled)) / first;
      }
    }
    return ratios;
  }
}
