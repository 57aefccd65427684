package org.backshift.engine.math;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;

/**
 * x(t) = c1 x(t-1) + ... + cn x(t-n), visiting only the lags whose coefficient is not zero.
 *
 * @hidden
 */
@Plumbing
public final class Recurrence {
  private final int[] lags;
  private final double[] weights;
  private final int degree;

  public Recurrence(double[] coefficients) {
    degree = coefficients.length;
    int[] foundLags = new int[degree];
    double[] foundWeights = new double[degree];
    int count = 0;
    for (int j = 0; j < degree; j++) {
      if (coefficients[j] != 0) {
        foundLags[count] = j + 1;
        foundWeights[count++] = coefficients[j];
      }
    }
    lags = Arrays.copyOf(foundLags, count);
    weights = Arrays.copyOf(foundWeights, count);
  }

  public int degree() {
    return degree;
  }

  /** The right-hand side at t, with zeros before the start of the array. */
  public double next(double[] x, int t) {
    double sum = 0;
    for (int j = 0; j < lags.length && lags[j] <= t; j++) {
      sum += weights[j] * x[t - lags[j]];
    }
    return sum;
  }

  /** Divides by the polynomial, in place, from the given position on. */
  public void accumulate(double[] x, int from) {
    for (int t = from; t < x.length; t++) {
      x[t] += next(x, t);
    }
  }
}
