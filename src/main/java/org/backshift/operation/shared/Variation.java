package org.backshift.operation.shared;

import java.util.Arrays;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;

/** Tells values that vary from those that differ only by rounding. */
public final class Variation {
  private Variation() {}

  /**
   * {@link Constancy#isConstant} for values of any size, even if their squares are out of range.
   */
  public static boolean isConstant(double[] values, double[] source) {
    double size = Math.max(Vectors.maxAbs(values), Vectors.maxAbs(source));
    return Constancy.isConstant(
        Arrays.stream(values).map(v -> v / size).toArray(), new double[] {1});
  }
}
