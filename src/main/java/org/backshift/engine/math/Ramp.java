package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * A threshold without a cliff.
 *
 * @hidden
 */
@Plumbing
public final class Ramp {
  private Ramp() {}

  /** 0 up to {@code from} and for NaN, 1 from {@code to} on, and a straight line between. */
  public static double of(double value, double from, double to) {
    return value > from ? Math.min(1, (value - from) / (to - from)) : 0;
  }
}
