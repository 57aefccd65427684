package org.backshift.engine.auto.history;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;

/** The rise of a new product from next to nothing. */
final class LaunchRamp {
  /** A ramp has arrived at this share of its level. */
  private static final double ARRIVED = 0.9;

  /** It has levelled off if it then climbs at less than this share of its pace. */
  private static final double SLOWED = 0.45;

  private final int[] rows;
  private final double[] sales;
  private final Rhythm rhythm;

  /** For values that are positive or missing. The pattern of a week or a day is averaged out. */
  LaunchRamp(double[] values, Rhythm rhythm) {
    this.rhythm = rhythm;
    double[] even = values.clone();
    if (rhythm.second() > 0) {
      int period = rhythm.period();
      Arrays.setAll(
          even,
          t ->
              t + period > values.length
                  ? Double.NaN
                  : Vectors.mean(Arrays.copyOfRange(values, t, t + period)));
    }
    rows = IntStream.range(0, even.length).filter(t -> even[t] > 0).toArray();
    sales = Robust.observed(even);
  }

  /** The first row after a ramp that has levelled off, or 0. */
  int end() {
    int n = sales.length;
    int longest = (int) Math.min(n - 2, Math.max(20, 12 * rhythm.patience()));
    if (longest < 2
        || !(sales[0] < rhythm.launchShare() * Robust.median(sales, n / 2, n)
            || sales[0] < rhythm.launchShare() * sales[longest])) {
      return 0;
    }
    double noise = Robust.spread(Robust.changes(Robust.changes(sales, 1), 1)) / Math.sqrt(6);
    for (int k = 2; k <= longest; k++) {
      int to = Math.min(n, k + Math.max(k, 3));
      double level = Robust.median(sales, k, to);
      if (sales[k] < ARRIVED * level || sales[0] > rhythm.launchShare() * level) {
        continue;
      }
      double pace = (Math.min(level, sales[k]) - sales[0]) / k;
      double gained =
          Robust.median(sales, (k + to) / 2, to) - Robust.median(sales, k, (k + to) / 2);
      boolean slowed =
          gained < SLOWED * pace * (to - k) / 2
              && pace * (to - k) / 2 - gained > (n < 12 ? 1 : 2) * noise;
      if (slowed && isNeverSoLowAgain(k)) {
        // A slow ramp is a trend, and to drop it would cost the season.
        boolean spared =
            rhythm.second() > 0
                || rhythm.period() == 1
                || k <= rhythm.period()
                || sales[0] < rhythm.launchShare() * level / 3
                || n - k >= 1.3 * rhythm.period();
        return spared
                && Robust.median(sales, 0, k) < ARRIVED * level
                && Robust.median(sales, 0, 2) < 0.7 * level
            ? rows[k]
            : 0;
      }
    }
    return 0;
  }

  /** A series that starts at the foot of its season comes back there. */
  private boolean isNeverSoLowAgain(int from) {
    double[] later = Robust.sorted(Arrays.copyOfRange(sales, from, sales.length), value -> value);
    return sales[0] < 0.6 * later[later.length / 16];
  }

  /** Whether a short series has multiplied since its start, and no level is in sight. */
  boolean isClimbing() {
    int n = sales.length;
    return n >= 3
        && n <= Math.max(12, 5 * rhythm.patience())
        && 0.7 * rhythm.launchShare() * Math.min(sales[n - 1], sales[n - 2]) > sales[0]
        && Robust.median(sales, n - n / 3, n) > 1.25 * Robust.median(sales, n / 3, n - n / 3);
  }
}
