package org.backshift.engine.stats;

import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Tells variation from rounding.
 *
 * @hidden
 */
@Plumbing
public final class Constancy {
  private static final double ROUNDING = 4e-15;

  private Constancy() {}

  /** Whether the observed values differ by no more than the rounding of those they came from. */
  public static boolean isConstant(double[] values, double[] source) {
    return !(Math.sqrt(Vectors.variance(values)) > ROUNDING * Vectors.maxAbs(source));
  }
}
