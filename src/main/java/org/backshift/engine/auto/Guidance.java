package org.backshift.engine.auto;

import java.util.Map;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * What a series is told beyond its own values.
 *
 * @param longSeasonRemoved whether the caller has taken the longer season out by the calendar
 * @param season from the series' first row
 * @param lags the table's autoregression of the changes; may be empty
 * @param trust a factor on the weight of each family
 * @param width a factor on the spread of steady demand
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Guidance(
    boolean longSeasonRemoved,
    Borrowed season,
    double[] lags,
    Map<String, Double> trust,
    double width) {
  public static final Guidance NONE =
      new Guidance(false, Borrowed.NONE, new double[0], Map.of(), 1);

  public Guidance {
    Arguments.notNegative("width", width);
  }
}
