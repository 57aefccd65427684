package org.backshift.model;

import org.backshift.engine.Transform;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.table.InputException;

/**
 * The ARIMA process that a model stands for.
 *
 * @param sample the values that it describes: transformed, and less any regression; may be empty
 * @param regressed whether the process is only what a regression leaves over
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record ModelProcess(
    ArimaProcess process, Transform transform, double[] sample, boolean regressed) {

  /** A process without data. */
  public static ModelProcess of(ArimaProcess process) {
    return new ModelProcess(process, Transform.NONE, new double[0], false);
  }

  /**
   * That of a fitted series.
   *
   * @throws InputException if no ARIMA model has the same forecasts
   */
  public static ModelProcess of(FittedSeries series) {
    Forecaster forecaster = series.forecaster();
    return forecaster
        .process(series.history())
        .orElseThrow(
            () ->
                new InputException(
                    forecaster.name()
                        + " has no equivalent ARIMA model. Give a model from the ARIMA Learner, or from"
                        + " Holt-Winters with additive errors and no multiplicative season."));
  }
}
