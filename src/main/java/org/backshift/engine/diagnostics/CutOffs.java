package org.backshift.engine.diagnostics;

import java.util.function.IntToDoubleFunction;
import org.backshift.engine.internal.Plumbing;

/**
 * The last lag, or season, at which the ACF and the PACF stand out. A value counts if its squared
 * score makes up for a charge of log n on it and on each quiet lag before it, so a stray spike
 * among many lags does not.
 *
 * @param examined how many lags or seasons were looked at
 */
public record CutOffs(int acf, int pacf, int examined) {
  private static final int MOST_LAGS = 10;
  private static final int MOST_SEASONS = 3;
  private static final int LONGEST_CUT_OFF = 5;

  /** The square of the 95% limit: nothing inside that limit counts, however short the series. */
  private static final double LEAST_CHARGE = 3.84;

  /**
   * Over the first lags, short of the season and the echo just before it.
   *
   * @hidden
   */
  @Plumbing
  public static CutOffs regular(Correlogram correlogram, int period) {
    int lags = Math.min(MOST_LAGS, correlogram.observations() / 4);
    return of(correlogram, 1, period < 4 ? lags : Math.min(lags, Math.max(3, period - 3)));
  }

  /**
   * Over the multiples of the period, counted in seasons.
   *
   * @hidden
   */
  @Plumbing
  public static CutOffs seasonal(Correlogram correlogram, int period) {
    int seasons = period == 1 ? 0 : correlogram.observations() / 2 / period;
    return of(correlogram, period, Math.min(MOST_SEASONS, seasons));
  }

  private static CutOffs of(Correlogram c, int stride, int most) {
    int count = Math.min(most, c.maxLag() / stride);
    double charge = Math.max(LEAST_CHARGE, Math.log(c.observations()));
    return new CutOffs(
        last(k -> c.acf(k * stride) / c.bartlettError(k * stride), count, charge),
        last(k -> c.pacf(k * stride) / c.standardError(), count, charge),
        count);
  }

  private static int last(IntToDoubleFunction scores, int count, double charge) {
    int last = 0;
    double gain = 0;
    for (int k = 1; k <= count; k++) {
      double score = scores.applyAsDouble(k);
      gain += (Double.isNaN(score) ? 0 : score * score) - charge;
      if (gain > 0) {
        last = k;
        gain = 0;
      }
    }
    return last;
  }

  /** Whether a function that lasts this long dies away gradually rather than cutting off. */
  public boolean tailsOff(int lag) {
    return lag > LONGEST_CUT_OFF || (lag > 2 && lag == examined);
  }
}
