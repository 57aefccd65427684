package org.backshift.engine.math;

import java.util.stream.IntStream;
import org.backshift.engine.internal.Plumbing;

/**
 * Undoes differencing, z(t) = w(t) + Σ c(j) z(t-j), with a known history for its start.
 *
 * <p>Inside the history it works on the departures from that history. So the history's own
 * differences give it back exactly, and rounding does not pile up over a long series.
 *
 * @hidden
 */
@Plumbing
public final class Integration {
  /**
   * Which earlier levels a difference inside the history is added to.
   *
   * @hidden
   */
  @Plumbing
  public enum Anchor {
    /** Those just restored: right for forecasts from one origin. */
    RESTORED,
    /** The history's: right for fitted values and other one-step forecasts. */
    OBSERVED
  }

  private final double[] history;
  private final double[] differences;
  private final double[] weights;
  private final int[] lags;

  public Integration(Differencing differencing, double[] history) {
    this.history = history;
    differences = aligned(differencing, history);
    weights = differencing.polynomial();
    lags = IntStream.rangeClosed(1, weights.length).filter(j -> weights[j - 1] != 0).toArray();
  }

  /** The differences at the positions of the values that they end on, missing at the start. */
  public static double[] aligned(Differencing differencing, double[] values) {
    double[] shortened = differencing.apply(values);
    double[] aligned = Vectors.missing(values.length);
    System.arraycopy(shortened, 0, aligned, values.length - shortened.length, shortened.length);
    return aligned;
  }

  /**
   * The levels for differences that are aligned with the history and may go beyond it. Where one is
   * missing, the history's stands in. A level that nothing determines is missing.
   */
  public double[] levels(double[] given, Anchor anchor) {
    double[] known = Vectors.resized(history, given.length);
    double[] own = Vectors.resized(differences, given.length);
    double[] levels = known.clone();
    double[] base = anchor == Anchor.RESTORED ? levels : known.clone();
    boolean departed = false;
    for (int t = 0; t < given.length; t++) {
      if (!Double.isNaN(own[t])) {
        double departure = Double.isNaN(given[t]) ? 0 : given[t] - own[t];
        departed |= departure != 0;
        for (int lag : lags) {
          departure += weights[lag - 1] * (base[t - lag] - known[t - lag]);
        }
        levels[t] += departure;
      } else if (departed || Double.isNaN(known[t])) {
        // Until then, an observed level after a gap is a better start than a forecast of it.
        double level = given[t] + carried(base, t);
        levels[t] = Double.isNaN(level) ? known[t] : level;
      }
      if (Double.isNaN(base[t])) {
        base[t] = levels[t];
      }
    }
    return levels;
  }

  /** The latest time that the level at t builds on and that has no level; t if there is none. */
  public int missingStart(double[] levels, int t) {
    for (int lag : lags) {
      if (t < lag || Double.isNaN(levels[t - lag])) {
        return t - lag;
      }
    }
    return t;
  }

  private double carried(double[] levels, int t) {
    double sum = 0;
    for (int lag : lags) {
      sum += t < lag ? Double.NaN : weights[lag - 1] * levels[t - lag];
    }
    return sum;
  }
}
