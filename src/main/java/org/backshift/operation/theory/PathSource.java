package org.backshift.operation.theory;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.ArimaPaths;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.Shocks;
import org.backshift.model.FittedSeries;
import org.backshift.model.Variance;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.jspecify.annotations.Nullable;

/**
 * Where one series' paths come from. They are drawn afresh whenever they are read, and come out the
 * same each time, so that no result holds them.
 *
 * @param series the fitted series; {@code null} for typed coefficients
 * @param sampler sets up the drawing, and gives each path by its number from 0
 */
record PathSource(
    @Nullable FittedSeries series,
    String name,
    int steps,
    Supplier<IntFunction<double[]>> sampler) {
  private static final int FEWEST_TO_RESAMPLE = 10;
  private static final double[] NORMAL = {};

  /**
   * New series from typed coefficients.
   *
   * @throws InputException if they have no stationary distribution to start in
   */
  static PathSource typed(Settings settings) {
    ArimaProcess process = TypedModel.read(settings);
    if (!process.hasStationaryDifferences()) {
      throw new InputException(
          "The AR coefficients are not stationary, so the series has no distribution to start in."
              + " Make them smaller, or write a root of 1 as a difference (--d).");
    }
    int length = settings.get(SimulationSettings.LENGTH);
    double start = settings.get(SimulationSettings.START);
    long seed = Shocks.seedFor(settings.get(SimulationSettings.SEED), List.of());
    return new PathSource(
        null,
        process.name(),
        length,
        () -> numbered(ArimaPaths.fresh(process, length, start), seed, NORMAL));
  }

  /**
   * The future of a series.
   *
   * @param groups how many cells of its key are group cells
   * @throws InputException if it cannot be forecast, or the size of its errors is unknown
   */
  static PathSource future(
      FittedSeries series, int groups, Settings settings, Notes notes, Checkpoint checkpoint) {
    Forecast forecast =
        new Forecasting(settings).forecast(series, new Notes(), checkpoint).forecast();
    if (Double.isNaN(series.forecaster().statistics().mse())) {
      throw new InputException(
          "The model was learnt from too few rows to tell the size of its errors. Supply more rows.");
    }
    boolean resample =
        settings.get(SimulationSettings.ERRORS) == SimulationSettings.Errors.RESAMPLE
            && canResample(series, notes, checkpoint);
    // The key names the value column only if there are several, which must not change the paths.
    String group = new SeriesKey(series.history().key().cells().subList(0, groups)).label();
    long seed =
        Shocks.seedFor(
            settings.get(SimulationSettings.SEED), List.of(group, series.history().valueName()));
    int steps = forecast.horizon();
    Forecasting.noteInputs(series, steps, notes);
    Variance variance = settings.get(Forecasting.VARIANCE);
    return new PathSource(
        series,
        series.forecaster().name(),
        steps,
        () ->
            numbered(
                series.forecaster().paths(series.history(), steps, variance, checkpoint),
                seed,
                resample ? Shocks.pool(series.filter(checkpoint).innovations()) : NORMAL));
  }

  private static boolean canResample(FittedSeries series, Notes notes, Checkpoint checkpoint) {
    int errors = Vectors.countObserved(series.filter(checkpoint).innovations());
    if (errors < FEWEST_TO_RESAMPLE) {
      notes.warn(
          "had too few errors to resample",
          "The model has "
              + Numbers.count(errors, "error")
              + ", and resampling needs "
              + FEWEST_TO_RESAMPLE
              + ", so normal errors are drawn.");
    }
    return errors >= FEWEST_TO_RESAMPLE;
  }

  private static IntFunction<double[]> numbered(Paths paths, long seed, double[] pool) {
    return path -> paths.draw(new Shocks(seed, path, pool));
  }

  /** The time cell of a step from 0. */
  Object time(int step) {
    return series == null
        ? (Object) (step + 1L)
        : series.history().axis().at((long) series.origin() + step);
  }

  @Nullable Series history() {
    return series == null ? null : series.history();
  }
}
