package org.backshift.engine.math;

import org.backshift.engine.internal.Arguments;

/** Ways to fill the gaps between a series' first and last value. Its ends stay missing. */
public enum GapFilling {
  NONE,
  /** A straight line between the values on either side. */
  LINEAR,
  /** The last value before the gap. */
  LAST,
  /** The last value at the same point of the season. A gap without one stays. */
  SEASONAL;

  /** A filled copy. */
  public double[] apply(double[] values, int period) {
    Arguments.given("values", values);
    Arguments.period(period);
    double[] filled = values.clone();
    if (this == NONE) {
      return filled;
    }
    double[] line = this == LINEAR ? Vectors.interpolated(values) : values;
    int lag = this == SEASONAL ? period : 1;
    int end = Vectors.observedEnd(values);
    for (int t = Vectors.observedStart(values); t < end; t++) {
      if (Double.isNaN(values[t]) && t >= lag) {
        filled[t] = this == LINEAR ? line[t] : filled[t - lag];
      }
    }
    return filled;
  }
}
