package org.backshift.engine.auto.history;

/** Values that do not change what kind of series it is: tokens for zero, and stray negatives. */
final class Signs {
  /** Real values start this many times above a token. */
  private static final double GAP = 50;

  /** Values of different sizes are tokens only this far below, as what rounding left of a zero. */
  private static final double RESIDUE = 1e6;

  /** Rounding leaves no more than this share of a real value. */
  private static final double ROUNDING = 1e-12;

  private static final double STRAY_SHARE = 0.05;
  private static final int FEWEST_ROWS = 8;

  private Signs() {}

  /** The size up to which a value stands for zero, such as the 0.001 that keeps a log finite. */
  static double token(double[] values) {
    double[] sizes = Robust.sorted(values, Math::abs);
    int first = 0;
    while (first < sizes.length && sizes[first] == 0) {
      first++;
    }
    for (int i = first + 1; i < sizes.length - 2; i++) {
      double median = sizes[(i + sizes.length) / 2];
      boolean alike = sizes[i - 1] == sizes[first] && first == 0;
      if (alike
          ? sizes[i] >= GAP * sizes[i - 1] && median >= 4 * GAP * sizes[i - 1]
          : sizes[i] >= RESIDUE * sizes[i - 1] && sizes[i - 1] < ROUNDING * median) {
        return sizes[i - 1];
      }
    }
    return 0;
  }

  /** Whether the negative values are few and lone, as returns are, and no part of the course. */
  static boolean areStray(double[] values) {
    double[] seen = Robust.observed(values);
    int negatives = 0;
    int zeros = 0;
    int pairs = 0;
    for (int i = 0; i < seen.length; i++) {
      negatives += seen[i] < 0 ? 1 : 0;
      zeros += seen[i] == 0 ? 1 : 0;
      pairs += i > 0 && seen[i] < 0 && seen[i - 1] < 0 ? 1 : 0;
    }
    if (negatives == 0) {
      return true;
    }
    if (seen.length < FEWEST_ROWS
        || negatives > Math.max(2, STRAY_SHARE * seen.length)
        || 2 * negatives > seen.length - zeros - negatives) {
      return false;
    }
    if (zeros >= 2 * negatives) {
      return true;
    }
    // Without zeros to show a floor, each must lie well below the values beside it.
    double step = Robust.spread(Robust.changes(seen, 1));
    for (int i = 0; i < seen.length; i++) {
      double beside = Math.max(seen[i > 0 ? i - 1 : 1], seen[i < seen.length - 1 ? i + 1 : i - 1]);
      if (seen[i] < 0 && beside - seen[i] < 2.5 * step) {
        return false;
      }
    }
    return 3 * pairs <= negatives;
  }
}
