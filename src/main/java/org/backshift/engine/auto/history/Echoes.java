package org.backshift.engine.auto.history;

/**
 * Looks for a jump's like at the same time of other periods, which makes it a part of the season.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record Echoes(double[] values, double[] adjusted, Rhythm rhythm) {
  private static final int PERIODS_ASKED = 2;

  /** Such as the year of daily data. */
  boolean inLongerSeason(int from, int rows, double size) {
    int second = rhythm.second();
    for (int lag : new int[] {-second, second}) {
      // A day of the year moves by one with a leap day, and a weekday's by up to three.
      for (int start = from + lag - 2; second > 0 && start <= from + lag + 2; start++) {
        if (start > 0
            && start < values.length
            && (level(start, start + rows) - level(start - 2 * rhythm.period(), start)) / size
                > 0.5) {
          return true;
        }
      }
    }
    return false;
  }

  private double level(int from, int to) {
    return Robust.median(adjusted, from, to);
  }

  /**
   * Whether most other periods jump there as this one does, as sales fall after every Christmas.
   */
  boolean inOtherPeriods(int from, int rows, double size) {
    double own = jump(from, rows);
    int votes = 0;
    for (int k = -PERIODS_ASKED;
        k <= PERIODS_ASKED && rhythm.period() >= 12 && own / size > 0.4;
        k++) {
      long start = from + (long) k * rhythm.period();
      if (k != 0 && start > 0 && start < values.length) {
        double best = Double.NaN;
        for (int slip = -rhythm.slack(); slip <= rhythm.slack(); slip++) {
          double share = jump((int) start + slip, rows) / own;
          best = share > best || Double.isNaN(best) ? share : best;
        }
        votes += Double.isNaN(best) ? 0 : best > 0.55 ? 1 : -1;
      }
    }
    return votes > 0;
  }

  private double jump(int from, int rows) {
    return Robust.median(values, from, from + rows) - Robust.median(values, from - 3, from);
  }
}
