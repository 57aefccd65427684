package org.backshift.engine.method;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.internal.Arguments;

/** A model with its own copy of the series that it was fitted to. It is immutable. */
public final class FittedModel {
  private final String name;
  private final Supplier<OneStepFit> filter;
  private final BiFunction<Integer, Checkpoint, Forecast> forecaster;

  FittedModel(
      String name,
      Supplier<OneStepFit> filter,
      BiFunction<Integer, Checkpoint, Forecast> forecaster) {
    this.name = name;
    this.filter = filter;
    this.forecaster = forecaster;
  }

  /** Such as "ARIMA(0,1,1) with drift" or "ETS(M,Ad,M)". */
  public String name() {
    return name;
  }

  /** Forecasts the rows after the series' last, whether or not that has a value. */
  public Forecast forecast(int horizon) {
    return forecast(horizon, Checkpoint.NONE);
  }

  /** The same, for work that may be long enough to cancel. */
  public Forecast forecast(int horizon, Checkpoint checkpoint) {
    Arguments.count("horizon", horizon);
    Arguments.given("checkpoint", checkpoint);
    return forecaster.apply(horizon, checkpoint);
  }

  /** Each row's forecast from the rows before it, and the standardised errors. */
  public OneStepFit oneStepFit() {
    return filter.get();
  }

  @Override
  public String toString() {
    return name;
  }
}
