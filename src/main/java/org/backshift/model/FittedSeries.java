package org.backshift.model;

import java.util.function.Supplier;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.table.series.Series;

/**
 * One series with its model. Newer rows extend the history and leave the forecaster as it is.
 *
 * @param history may end in rows without a value, which hold known future regressors
 * @param source gives the forecaster, which in a large model is kept outside the heap
 */
public record FittedSeries(Series history, Supplier<Forecaster> source) {
  private record Held(Forecaster get) implements Supplier<Forecaster> {}

  public FittedSeries(Series history, Forecaster forecaster) {
    this(history, new Held(forecaster));
  }

  public Forecaster forecaster() {
    return source.get();
  }

  /** The index of the first forecast: the one after the last observed value. */
  public int origin() {
    return Vectors.observedEnd(history.values());
  }

  public OneStepFit filter(Checkpoint checkpoint) {
    return forecaster().filter(history, checkpoint);
  }
}
