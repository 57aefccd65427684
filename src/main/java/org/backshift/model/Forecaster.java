package org.backshift.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.theory.Paths;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/**
 * A fitted model of any kind. It is immutable and holds no data; the series that it is given starts
 * where the one it was fitted to did, and may be longer.
 */
public interface Forecaster {
  /** Such as {@code ARIMA(0,1,1)(0,1,1)[12]}. */
  String name();

  String equation();

  List<Coefficient> coefficients();

  FitStatistics statistics();

  /** The degrees of freedom that a test of the residuals' autocorrelation loses. */
  int autocorrelationParameters();

  /**
   * Checks that the model can take these values.
   *
   * @throws InputException naming the first that it cannot
   */
  void check(Series history);

  /**
   * Checks a model that was read from a file against the history beside it.
   *
   * @throws IllegalArgumentException if the two cannot belong together
   */
  void requireBelongsTo(Series history);

  /** What it made of its series' unusual values, unless it takes every value as it is. */
  default Optional<History> reading(Series history) {
    return Optional.empty();
  }

  /** The first step of one of its forecasts that leaves everything the series has shown. */
  default OptionalInt firstUnsupported(Series history, Forecast forecast) {
    return OptionalInt.empty();
  }

  /** The model to keep once the series has new or revised rows. */
  default Forecaster updated(Series history, Unusual choice, Checkpoint checkpoint) {
    return this;
  }

  /** One entry for each row of the series. */
  OneStepFit filter(Series history, Checkpoint checkpoint);

  /**
   * Forecasts from the last observed value.
   *
   * @throws InputException if a future regressor value is missing
   */
  Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint);

  /**
   * Forecasts by its equation, with its last errors given in time order.
   *
   * @throws InputException if it has no use for them
   */
  default Forecast forecastFromErrors(
      Series history, double[] lastErrors, int horizon, Variance variance, Checkpoint checkpoint) {
    throw new InputException(
        name()
            + " cannot be given its last errors. Leave them out, or give a model from the ARIMA Learner.");
  }

  /**
   * What the errors of its estimated regression coefficients would add to those of a forecast,
   * before any back-transform, if {@link #forecast} leaves that out.
   */
  default Optional<StepCorrelation> estimationErrors(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return Optional.empty();
  }

  /**
   * If its innovations are the residuals of a least squares regression, the columns of that, with a
   * row for each of the series. They are missing in the rows that it left out.
   */
  default Optional<List<double[]>> design(Series history, Recipe recipe, Checkpoint checkpoint) {
    return Optional.empty();
  }

  /** The mean or trend line that the forecast departs from, if the model has one. */
  default Optional<Forecast> baseline(Series history, int horizon, Checkpoint checkpoint) {
    return Optional.empty();
  }

  /** For how many steps the future regressor values are known, if the model needs any. */
  default OptionalInt stepsWithRegressors(Series history) {
    return OptionalInt.empty();
  }

  /** Random futures from the last observed value, for a series that can be forecast this far. */
  default Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    throw new InputException(name() + " cannot be simulated. Give the model of another learner.");
  }

  /**
   * How the errors of a forecast's steps hang together, for a series that can be forecast so far.
   */
  default StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    throw new InputException(
        name() + " cannot give running totals. Give the model of another learner.");
  }

  /** The running totals of its own forecast. */
  default Forecast totals(
      Series history, Forecast steps, Variance variance, Checkpoint checkpoint) {
    return steps.totals(correlation(history, steps.horizon(), variance, checkpoint));
  }

  /** The ARIMA process with the same forecasts and the MSE as its variance, if there is one. */
  default Optional<ModelProcess> process(Series history) {
    return Optional.empty();
  }

  /** What its learner could do about a fault in the residuals, and has not done already. */
  default Remedies remedies(Fault fault, Recipe recipe) {
    return Remedies.NONE;
  }

  /** Whether it explains values by more than their own past, such as by regressors or events. */
  default boolean hasCauses() {
    return false;
  }

  /** A sentence for each regressor whose values within so many steps go beyond what it learnt. */
  default List<String> doubtfulRegressors(Series history, int horizon) {
    return List.of();
  }

  /** A sentence for each input that a forecast this long has to forecast too. */
  default List<String> forecastInputs(Series history, int horizon) {
    return List.of();
  }

  /** The inputs that the residuals should no longer depend on. */
  default List<WhitenedInput> whitenedInputs(Series history, Checkpoint checkpoint) {
    return List.of();
  }

  /** Writes all its fields, with the {@code kind} by which its family reads them back. */
  void write(ObjectNode target);
}
