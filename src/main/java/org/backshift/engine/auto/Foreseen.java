package org.backshift.engine.auto;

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
public record Foreseen(double[] factors, boolean counts) {
  /** No effects. */
  public static Foreseen nothing(double[] series, int horizon) {
    return new Foreseen(Vectors.filled(horizon, 1), Vectors.areWhole(series));
  }

  public int horizon() {
    return factors.length;
  }
}
