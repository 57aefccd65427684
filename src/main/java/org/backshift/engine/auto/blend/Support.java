package org.backshift.engine.auto.blend;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Checks a forecast against the plainest one: that the future stays near what the history has
 * shown.
 *
 * @hidden
 */
@Plumbing
public final class Support {
  /**
   * So many times the highest value is beyond the history, as is this many times less than the
   * lowest.
   */
  private static final double ABOVE = 2.2;

  private static final double BELOW = 4;

  /** The coming period is beyond the plain forecasts at this factor from both. */
  private static final double FROM_PLAIN = 1.5;

  private Support() {}

  /** The first step that is beyond the history, or -1. */
  public static int firstBeyond(History history, double[] series, double[] points, Rhythm rhythm) {
    if (history.sporadic() > 0 || history.rows() != series.length) {
      return -1;
    }
    DoubleSummaryStatistics seen =
        Arrays.stream(history.genuine(series)).filter(Double::isFinite).summaryStatistics();
    double range = seen.getMax() - seen.getMin();
    double highest =
        history.neverNegative() ? ABOVE * seen.getMax() : seen.getMax() + ABOVE * range;
    double lowest = history.neverNegative() ? seen.getMin() / BELOW : seen.getMin() - ABOVE * range;
    for (int step = 0; step < points.length && range > 0; step++) {
      int row = series.length + step;
      if (points[step] > history.point(row, highest) || points[step] < history.point(row, lowest)) {
        return step;
      }
    }
    return history.neverNegative() ? lastIfFarFromPlain(history, series, points, rhythm) : -1;
  }

  /**
   * Compares the first period's total with that of the recent level, and with that of the last
   * period.
   */
  private static int lastIfFarFromPlain(
      History history, double[] series, double[] points, Rhythm rhythm) {
    int period = rhythm.period();
    double[] values = history.ordinary(series);
    int steps = Math.min(points.length, Math.max(period, 4));
    double recent =
        Vectors.mean(
            Arrays.copyOfRange(
                values, Math.max(0, values.length - Math.max(3, period / 4)), values.length));
    double[] totals = new double[3];
    for (int step = 0; step < steps && values.length >= period; step++) {
      double before = values[values.length - period + step % period];
      if (Double.isFinite(points[step] + before + recent)) {
        totals[0] += points[step];
        totals[1] += history.point(series.length + step, recent);
        totals[2] += history.point(series.length + step, before);
      }
    }
    // A few steps of noisy values say too little.
    boolean far =
        totals[0] > FROM_PLAIN * Math.max(totals[1], totals[2])
            || totals[0] * FROM_PLAIN < Math.min(totals[1], totals[2]);
    return far && steps >= Math.min(period, 6) && period > 1 && rhythm.second() == 0
        ? steps - 1
        : -1;
  }
}
