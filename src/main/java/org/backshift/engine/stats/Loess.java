package org.backshift.engine.stats;

import org.backshift.engine.math.Vectors;

/** Local regression of equally spaced values with tricube weights, as the STL procedure uses it. */
final class Loess {
  private final int span;
  private final boolean linear;
  private final int widestRange;

  /**
   * Makes a smoother.
   *
   * @param span how many neighbours each fit uses
   * @param linear whether it fits lines rather than constants
   * @param widestRange a line needs neighbours that spread over a thousandth of the rows, or of so
   *     many
   */
  Loess(int span, boolean linear, int widestRange) {
    this.span = span;
    this.linear = linear;
    this.widestRange = widestRange;
  }

  /**
   * Fits at every tenth of a span and joins the fits with straight lines, also across gaps.
   *
   * @param weights one for each value
   */
  double[] smooth(double[] values, double[] weights) {
    return smooth(values, weights, observed(values));
  }

  /** The same, with one more fit before the values and one after. */
  double[] extended(double[] values, double[] weights) {
    int n = values.length;
    int[] rows = observed(values);
    double[] extended = new double[n + 2];
    System.arraycopy(smooth(values, weights, rows), 0, extended, 1, n);
    extended[0] = fit(values, weights, rows, -1, 0, extended[1]);
    extended[n + 1] = fit(values, weights, rows, n, Math.max(0, rows.length - span), extended[n]);
    return extended;
  }

  private static int[] observed(double[] values) {
    int[] rows = new int[Vectors.countObserved(values)];
    for (int t = 0, i = 0; i < rows.length; t++) {
      if (!Double.isNaN(values[t])) {
        rows[i++] = t;
      }
    }
    return rows;
  }

  private double[] smooth(double[] values, double[] weights, int[] rows) {
    int n = rows.length;
    double[] smooth = Vectors.missing(values.length);
    int jump = Math.max(1, Math.min((span + 9) / 10, n - 1));
    int left = 0;
    for (int i = 0; i < n; i += jump) {
      left = Math.max(0, Math.min(i - span / 2, n - span));
      smooth[rows[i]] = fit(values, weights, rows, rows[i], left, values[rows[i]]);
    }
    if (n > 0) {
      smooth[rows[n - 1]] = fit(values, weights, rows, rows[n - 1], left, values[rows[n - 1]]);
    }
    return Vectors.interpolated(smooth);
  }

  /** The fit to a span of the observed rows, or the fallback if none of them has any weight. */
  private double fit(
      double[] values, double[] weights, int[] rows, int position, int left, double fallback) {
    int n = rows.length;
    if (n == 0) {
      return fallback;
    }
    int right = Math.min(n, left + span) - 1;
    int reach = Math.max(position - rows[left], rows[right] - position) + Math.max(0, span - n) / 2;
    double total = 0;
    double sumX = 0;
    double sumXx = 0;
    double sumY = 0;
    double sumXy = 0;
    for (int i = left; i <= right; i++) {
      int t = rows[i];
      double x = t - position;
      double distance = Math.abs(x) / Math.max(1, reach);
      double closeness = distance > 0.999 ? 0 : 1 - distance * distance * distance;
      double weight = weights[t] * (distance <= 0.001 ? 1 : closeness * closeness * closeness);
      total += weight;
      sumX += weight * x;
      sumXx += weight * x * x;
      sumY += weight * values[t];
      sumXy += weight * x * values[t];
    }
    if (total == 0) {
      return fallback;
    }
    double meanX = sumX / total;
    double meanY = sumY / total;
    double spread = sumXx / total - meanX * meanX;
    if (!linear || !(Math.sqrt(spread) > 0.001 * Math.min(n - 1, widestRange))) {
      return meanY;
    }
    return meanY - meanX * (sumXy / total - meanX * meanY) / spread;
  }
}
