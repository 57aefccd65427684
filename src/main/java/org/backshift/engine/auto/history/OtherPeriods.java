package org.backshift.engine.auto.history;

import java.util.Arrays;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Vectors;

/**
 * The season at each row as the other periods show it. So a value cannot explain itself, and what
 * recurs is never unusual.
 */
final class OtherPeriods {
  /** So many periods on either side are asked, as seasons change. */
  private static final int REACH = 5;

  /** Two periods disagree beyond this many standard deviations of one value. */
  private static final double APART = 4.5;

  private static final int FEWEST_PAIRS = 3;

  /** The season; all zero if it explains nothing. */
  final double[] terms;

  /** The rows whose time of the season no other period shows. */
  final boolean[] alone;

  private final int period;
  private final int end;
  private final double[] own;
  private final double[] trusted;
  private final double tolerance;
  private boolean sharp;

  /**
   * Works the season out.
   *
   * @param values on a scale where the season adds, without any known shifts
   * @param ordinary the same, missing where they are known to be unusual
   * @param before an earlier estimate of the season, or zeros
   * @param seasonal false to take it that there is none
   */
  OtherPeriods(
      double[] values, double[] ordinary, double[] before, Rhythm rhythm, boolean seasonal) {
    int n = values.length;
    period = rhythm.period();
    end = Vectors.observedEnd(values);
    terms = new double[n];
    alone = new boolean[n];
    own = new double[n];
    trusted = new double[n];
    double[] yearly = Robust.changes(ordinary, period);
    if (!seasonal || period < 2 || Vectors.countObserved(yearly) < FEWEST_PAIRS) {
      int first = Vectors.observedStart(values);
      for (int t = Math.max(first, n - period);
          period > 1 && n - first > period && t - first < period;
          t++) {
        alone[t] = true;
      }
      tolerance = 0;
      return;
    }
    double drift = cautiousDrift(yearly) / period;
    double[] level = new double[n];
    Arrays.setAll(level, t -> ordinary[t] - before[t] - drift * t);
    double[] trend = Robust.runningMedian(level, period * (4 / period + 1));
    Arrays.setAll(own, t -> values[t] - drift * t - trend[t]);
    Arrays.setAll(trusted, t -> ordinary[t] - drift * t - trend[t]);
    double plain = Robust.spread(Robust.changes(ordinary, 1));
    double paired = Robust.spread(Robust.changes(yearly, 1)) / Math.sqrt(2);
    tolerance = APART * (paired < plain || Double.isNaN(plain) ? paired : plain) / Math.sqrt(2);
    double[] others = new double[2 * REACH];
    Arrays.setAll(terms, t -> term(t, others));
    allowForMovingFeasts(rhythm.slack());
    double[] adjusted = new double[n];
    Arrays.setAll(adjusted, t -> alone[t] ? Double.NaN : ordinary[t] - terms[t]);
    if (!sharp && !(Robust.spread(Robust.changes(adjusted, 1)) < plain) && !isLarge()) {
      Arrays.fill(terms, 0);
    }
  }

  /** A shift moves many of the changes over a period, so the quartile nearer to zero stands in. */
  private static double cautiousDrift(double[] changes) {
    double[] seen = Robust.observed(changes);
    int count = seen.length;
    return Math.max(0, Quantiles.select(seen, count, count / 4))
        + Math.min(0, Quantiles.select(seen, count, count - 1 - count / 4));
  }

  /** A smooth season hardly shows from one row to the next, but does over an episode. */
  private boolean isLarge() {
    return Robust.spread(terms) > tolerance / 2;
  }

  private double term(int t, double[] others) {
    int count = 0;
    int other = t;
    for (long s = t - (long) REACH * period; s <= t + (long) REACH * period; s += period) {
      if (s != t && s >= 0 && s < own.length && !Double.isNaN(trusted[(int) s])) {
        other = (int) s;
        insert(others, count++, trusted[other]);
      }
    }
    if (count == 0) {
      alone[t] = true;
      int reach = 1 + period / 20;
      double smooth = Robust.median(own, t - reach, t + reach + 1);
      return Double.isNaN(smooth) ? 0 : smooth;
    }

    double low = others[(count - 1) / 2];
    double high = others[count / 2];
    double term = (low + high) / 2;
    if (high - low > tolerance) {
      term = Math.abs(low - own[t]) < Math.abs(high - own[t]) ? low : high;
    }
    if (Math.abs(own[t] - term) > tolerance) {
      // One period against another: the value that stands out from its own neighbours is the odd
      // one.
      // A last row is often incomplete, so it is excused only by a lone spike a period earlier.
      boolean excused =
          oddness(other) > oddness(t)
              && (t < end - 1 || roughness(other) > Math.max(tolerance, roughness(t)));
      return count == 1 && excused ? own[t] : term;
    }
    sharp |= Math.min(Math.abs(term), Math.abs(own[t])) > tolerance;
    return term;
  }

  private static void insert(double[] sorted, int count, double value) {
    int place = count;
    for (; place > 0 && sorted[place - 1] > value; place--) {
      sorted[place] = sorted[place - 1];
    }
    sorted[place] = value;
  }

  private double oddness(int t) {
    return Math.abs(own[t]) + roughness(t) / 2;
  }

  private double roughness(int t) {
    double beside =
        Vectors.mean(
            new double[] {
              t > 0 ? own[t - 1] : Double.NaN, t + 1 < own.length ? own[t + 1] : Double.NaN
            });
    return Double.isNaN(beside) ? 0 : Math.abs(own[t] - beside);
  }

  /** A value is ordinary if the season has its like a row earlier or later. */
  private void allowForMovingFeasts(int slack) {
    double[] fixed = terms.clone();
    for (int t = 0; t < terms.length && slack > 0; t++) {
      if (Math.abs(own[t] - fixed[t]) > tolerance) {
        double earlier = fixed[Math.max(0, t - slack)];
        double later = fixed[Math.min(terms.length - 1, t + slack)];
        double low = Math.min(fixed[t], Math.min(earlier, later));
        double high = Math.max(fixed[t], Math.max(earlier, later));
        terms[t] = Math.max(low, Math.min(high, own[t]));
      }
    }
  }
}
