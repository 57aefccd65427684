package org.backshift.engine.auto.blend;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.internal.Plumbing;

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

  private Support() {}

  /** The first step that is beyond the history, or -1. */
  public static int firstBeyond(History history, double[] series, double[] points) {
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
    return -1;
  }
}
