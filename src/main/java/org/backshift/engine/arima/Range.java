package org.backshift.engine.arima;

import org.backshift.engine.internal.Arguments;

/** The values that an order may take in a search, both ends included. */
public record Range(int least, int most) {

  public Range {
    Arguments.atLeast("least", least, 0);
    Arguments.atLeast("most", most, least);
  }

  public static Range exactly(int order) {
    return new Range(order, order);
  }

  public static Range upTo(int most) {
    return new Range(0, most);
  }

  public boolean isFixed() {
    return least == most;
  }

  int clamp(int order) {
    return Math.max(least, Math.min(most, order));
  }

  /** The range cut to a ceiling, unless it is fixed. */
  Range below(int ceiling) {
    return new Range(least, clamp(ceiling));
  }
}
