package org.backshift.engine.auto;

import java.util.Map;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.spread.Calibration;
import org.backshift.engine.internal.Plumbing;

/**
 * What a series is told beyond its own values.
 *
 * @param longSeasonRemoved whether the caller has taken the longer season out by the calendar
 * @param season from the series' first row
 * @param lags the table's autoregression of the changes; may be empty
 * @param trust a factor on the weight of each family
 * @param spread that of steady demand
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Guidance(
    boolean longSeasonRemoved,
    Borrowed season,
    double[] lags,
    Map<String, Double> trust,
    Calibration spread) {
  public static final Guidance NONE =
      new Guidance(false, Borrowed.NONE, new double[0], Map.of(), Calibration.NONE);

  /** The same for a series that starts so many rows later. */
  Guidance from(int row) {
    return new Guidance(longSeasonRemoved, season.from(row), lags, trust, spread);
  }

  /** What is left to store once the members and their weights hold the rest. */
  Guidance kept() {
    return new Guidance(longSeasonRemoved, season, new double[0], Map.of(), spread);
  }
}
