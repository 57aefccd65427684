package org.backshift.model.auto;

import java.util.List;
import org.backshift.engine.auto.history.History;
import org.backshift.table.series.Series;

/**
 * What a series shows by itself, before the table is asked. The sharp causes come first, so that a
 * promotion is not taken for a one-off, and then its history is read without them.
 *
 * @param print tells the values that it is of from others
 * @param sharp the effects of regressors, occasions and days of the month
 * @param oddDates those that stand out every year
 * @param history the reading of the series without the sharp effects
 * @param intermittent whether the values as they are hold intermittent demand
 */
record Survey(
    long print, Effects sharp, List<Driver> oddDates, History history, boolean intermittent) {
  static long printOf(Series series) {
    long print = 0;
    for (double value : series.valuesToOrigin()) {
      print =
          (Long.rotateLeft(print, 23) ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L + 1;
    }
    return print;
  }

  boolean isOf(Series series) {
    return print == printOf(series);
  }
}
