package org.backshift.engine.auto;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.internal.Plumbing;

/** One fitted method of a combination. The series it is given starts where the fitted one did. */
public sealed interface Member permits ArimaMember, SmoothingMember, Croston {
  /** The model in short. */
  String name();

  /** How many values it took from the data. */
  int parameters();

  /**
   * Forecasts from the end of the series.
   *
   * @hidden
   */
  @Plumbing
  Forecast forecast(double[] series, int horizon, Checkpoint checkpoint);

  /**
   * The forecasts that it would have made at earlier origins, with its parameters as they are.
   *
   * @return for each first forecast row from {@code from} on, the forecasts of the rows from there
   *     to the horizon or the series' end; {@code NaN} where it has none
   * @hidden
   */
  @Plumbing
  double[][] replay(double[] series, int from, int horizon, Checkpoint checkpoint);

  /**
   * The same for a caller that reads only every so many origins. The others' rows may be empty.
   *
   * @hidden
   */
  @Plumbing
  default double[][] replay(
      double[] series, int from, int stride, int horizon, Checkpoint checkpoint) {
    return replay(series, from, horizon, checkpoint);
  }
}
