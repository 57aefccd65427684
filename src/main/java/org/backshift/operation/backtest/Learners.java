package org.backshift.operation.backtest;

import java.util.List;
import java.util.function.Function;
import org.backshift.engine.Checkpoint;
import org.backshift.model.FittedSeries;
import org.backshift.model.Recipe;
import org.backshift.operation.Operation;
import org.backshift.operation.Settings;
import org.backshift.operation.arima.ArimaFitter;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoFitter;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.smoothing.SmoothingFitter;
import org.backshift.operation.transfer.TransferFitter;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** The learners whose recipes can be replayed. A new learner adds a line. */
final class Learners {
  /** A learner's settings applied to one series. Several threads call it at once. */
  @FunctionalInterface
  interface Fitter {
    FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint);
  }

  /** A learner, what tables call its models, and how its settings become a fitter. */
  record Learner(Operation operation, String title, Function<Settings, Fitter> fitter) {
    /** Whether its models forecast their further columns, and so must not see them in advance. */
    boolean forecastsItsInputs() {
      return operation instanceof TransferLearner;
    }
  }

  private static final List<Learner> ALL =
      List.of(
          new Learner(new AutoForecastLearner(), "Auto Forecast", s -> new AutoFitter(s)::fit),
          new Learner(new ArimaLearner(), "ARIMA", Learners::arima),
          new Learner(new TransferLearner(), "Transfer Function", Learners::transfer),
          new Learner(new HoltWinters(), "Holt-Winters", s -> new SmoothingFitter(s)::fit));

  private Learners() {}

  static Learner of(Recipe recipe) {
    return ALL.stream()
        .filter(learner -> learner.operation.command().equals(recipe.command()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "A model comes from '"
                        + recipe.command()
                        + "', which this version of Backshift cannot repeat. Learn the model again."));
  }

  private static Fitter transfer(Settings settings) {
    TransferFitter fitter = new TransferFitter(settings);
    return (series, notes, checkpoint) -> fitter.fit(series, notes, checkpoint).series();
  }

  private static Fitter arima(Settings settings) {
    ArimaFitter fitter = new ArimaFitter(settings);
    return (series, notes, checkpoint) -> fitter.fit(series, notes, checkpoint).series();
  }
}
