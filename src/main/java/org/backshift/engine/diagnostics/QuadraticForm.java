package org.backshift.engine.diagnostics;

import java.util.Arrays;

/**
 * The distribution of Q = Σ λ(j) z(j)² for independent standard normal z.
 *
 * <p>P(Q < 0) is the integral of E exp(-sQ) / (2πis) along any line Re s = c > 0. On the line
 * through the saddle point little cancels, so a tiny probability keeps its digits.
 */
final class QuadraticForm {
  /** After v = width · sinh x, the trapezoid rule errs by about exp(-5 / STEP). */
  private static final double STEP = 0.1;

  private QuadraticForm() {}

  /** Undefined if every weight is zero. */
  static double probabilityBelowZero(double[] weights) {
    double least = Arrays.stream(weights).min().orElse(0);
    double most = Arrays.stream(weights).max().orElse(0);
    if (least >= 0 || most <= 0) {
      return most > 0 ? 0 : least < 0 ? 1 : Double.NaN;
    }
    double c = saddlePoint(weights, -0.5 / least);
    double logHeight = Arrays.stream(weights).map(w -> -Math.log1p(2 * c * w) / 2).sum();
    double[] tilted = Arrays.stream(weights).map(w -> 2 * c * w / (1 + 2 * c * w)).toArray();
    double width = 1 / Math.sqrt(1 + Arrays.stream(tilted).map(m -> m * m / 2).sum());
    double sum = 0.5;
    double size = 1;
    for (int i = 1; size > 1e-17; i++) {
      double v = width * Math.sinh(i * STEP);
      double logModulus = Math.log1p(v * v) / 2;
      double angle = Math.atan(v);
      for (double m : tilted) {
        logModulus += Math.log1p(m * v * m * v) / 4;
        angle += Math.atan(m * v) / 2;
      }
      size = Math.exp(-logModulus) * Math.cosh(i * STEP);
      sum += size * Math.cos(angle);
    }
    return Math.min(1, Math.exp(logHeight) * width * STEP * sum / Math.PI);
  }

  /** The c below the pole at which E exp(-cQ) / c is least. */
  private static double saddlePoint(double[] weights, double pole) {
    double low = 0;
    double high = pole;
    for (int i = 0; i < 60; i++) {
      double c = (low + high) / 2;
      if (Arrays.stream(weights).map(w -> c * w / (1 + 2 * c * w)).sum() > -1) {
        low = c;
      } else {
        high = c;
      }
    }
    return low;
  }
}
