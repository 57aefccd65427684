package org.backshift.engine.auto;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The effects that the caller took out of a series, and knows for the steps to forecast.
 *
 * @param counts whether the series had only whole values
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Foreseen(double[] factors, double[] amounts, boolean counts) {
  /** No effects. */
  public static Foreseen nothing(double[] series, int horizon) {
    return new Foreseen(Vectors.filled(horizon, 1), new double[horizon], areWhole(series));
  }

  public static boolean areWhole(double[] series) {
    return Arrays.stream(series)
        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
  }

  public int horizon() {
    return factors.length;
  }
}
