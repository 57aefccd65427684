package org.backshift.operation.predict;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.StepCorrelation;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.Variance;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.RunningTotals;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;

/** What one run of the Predictor takes as known: the regression coefficients, the last errors. */
public final class Assumptions {
  private static final double LARGEST_ERROR = 1e140;

  public static final String LAST_ERRORS_TITLE = "Last errors";
  public static final String LAST_ERRORS_HELP =
      """
      For a published ARIMA equation with MA terms: its latest one-step errors, in time order and \
      separated by commas. They take the place of those that the model finds in its series, for \
      this forecast only. Leave this empty as a rule.""";
  public static final Setting<List<Double>> LAST_ERRORS =
      new Setting<>(
          "lastErrors", LAST_ERRORS_TITLE, "X,...", LAST_ERRORS_HELP, "", Assumptions::readErrors);

  public static final String ESTIMATION_ERROR_TITLE = "Allow for estimated coefficients";
  public static final String ESTIMATION_ERROR_HELP =
      """
      Widens the intervals of an ARIMA or transfer function model by the uncertainty of its mean, \
      drift and regression coefficients, and takes them from Student's t. This matters for a \
      short series, and for regressor values far from the past ones.""";
  public static final Setting<Boolean> ESTIMATION_ERROR =
      SettingTypes.toggle("estimationError", ESTIMATION_ERROR_TITLE, ESTIMATION_ERROR_HELP)
          .onlyIf(
              new Condition.Fact(
                  LAST_ERRORS.label() + " is empty",
                  settings -> settings.get(LAST_ERRORS).isEmpty(),
                  false));

  private final double[] lastErrors;
  private final boolean widens;
  private final boolean cumulative;
  private final Variance variance;
  private final AtomicBoolean widenedAny = new AtomicBoolean();

  /** Refuses last errors for a model of several series. */
  Assumptions(Settings settings, int seriesCount) {
    lastErrors = settings.get(LAST_ERRORS).stream().mapToDouble(error -> error).toArray();
    widens = settings.get(ESTIMATION_ERROR) && lastErrors.length == 0;
    cumulative = settings.get(Forecasting.CUMULATIVE);
    variance = settings.get(Forecasting.VARIANCE);
    if (lastErrors.length > 0 && seriesCount > 1) {
      throw new InputException(
          LAST_ERRORS.label()
              + " are those of one series, and the model has "
              + Numbers.count(seriesCount, "series")
              + ". Learn a model of that series alone, or leave them out.");
    }
  }

  private static List<Double> readErrors(Object raw) {
    List<Double> errors = SettingTypes.byLag(raw);
    SettingTypes.require(
        errors.stream().allMatch(error -> Math.abs(error) <= LARGEST_ERROR),
        "numbers with commas between them, such as -4,10");
    return errors;
  }

  Forecast forecast(FittedSeries series, int steps, Checkpoint checkpoint) {
    if (lastErrors.length == 0) {
      return fromOwnErrors(series, steps, checkpoint);
    }
    Forecaster model = series.forecaster();
    Series history = series.history();
    Forecast given = model.forecastFromErrors(history, lastErrors, steps, variance, checkpoint);
    double[] psi = model.process(history).orElseThrow().process().psiWeights(steps);
    return cumulative
        ? new RunningTotals(series, given, given.totals(StepCorrelation.ofWeights(psi, 1)))
        : given;
  }

  /** The last errors that a user gives belong to the newest row, and so to no earlier forecast. */
  Forecast fromOwnErrors(FittedSeries series, int steps, Checkpoint checkpoint) {
    Forecaster model = series.forecaster();
    Series history = series.history();
    Optional<StepCorrelation> added =
        widens ? model.estimationErrors(history, steps, variance, checkpoint) : Optional.empty();
    if (added.isEmpty()) {
      return RunningTotals.forecast(series, steps, variance, cumulative, checkpoint);
    }
    widenedAny.set(true);
    FitStatistics statistics = model.statistics();
    Forecast widened =
        model
            .forecast(history, steps, variance, checkpoint)
            .widened(
                added.get().variances(steps),
                statistics.varianceEstimated()
                    ? statistics.degreesOfFreedom()
                    : Double.POSITIVE_INFINITY);
    if (!cumulative) {
      return widened;
    }
    StepCorrelation both = model.correlation(history, steps, variance, checkpoint).and(added.get());
    return new RunningTotals(series, widened, widened.totals(both));
  }

  /** For after the last forecast. */
  void warnOfUnused(Monitor monitor) {
    if (widens && !widenedAny.get()) {
      monitor.warn(
          "The setting "
              + ESTIMATION_ERROR.label()
              + " has no effect on this model's intervals. Leave it out.");
    }
  }
}
