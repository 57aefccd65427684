package org.backshift.engine.smoothing;

import org.backshift.engine.internal.Arguments;

/**
 * The components before the first row. In a request, {@code NaN} or no seasons leave one open.
 *
 * @param seasons the seasonal terms of the first period, in its order
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Start(double level, double trend, double[] seasons) {
  public static final Start OPEN = new Start(Double.NaN, Double.NaN, new double[0]);

  static final String LEVEL = "level0";
  static final String TREND = "trend0";
  static final String SEASON = "season";

  public Start {
    Arguments.given("seasons", seasons);
  }

  /** These values where they are given, and the others' elsewhere. */
  Start over(Start others) {
    return new Start(
        Double.isNaN(level) ? others.level : level,
        Double.isNaN(trend) ? others.trend : trend,
        seasons.length == 0 || others.seasons.length == 0 ? others.seasons : seasons);
  }
}
