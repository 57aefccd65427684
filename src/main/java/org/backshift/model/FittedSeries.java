package org.backshift.model;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.table.series.Series;

/**
 * One series with its model. Newer rows extend the history and leave the forecaster as it is.
 *
 * @param history may end in rows without a value, which hold known future regressors
 */
public record FittedSeries(Series history, Forecaster forecaster) {
  /** The index of the first forecast: the one after the last observed value. */
  public int origin() {
    return Vectors.observedEnd(history.values());
  }

  public OneStepFit filter(Checkpoint checkpoint) {
    return forecaster.filter(history, checkpoint);
  }
}
