package org.backshift.operation.shared;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** An operation that makes the models of one family. Listing it in the catalog adds the family. */
public interface Learner extends Operation, Redrawn {
  /** A learner's settings applied to one series. Several threads call it at once. */
  @FunctionalInterface
  interface Fitter {
    FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint);
  }

  /**
   * The one that made a recipe.
   *
   * @throws InputException if it is not among these
   */
  static Learner of(Recipe recipe, List<Learner> learners) {
    return learners.stream()
        .filter(learner -> learner.command().equals(recipe.command()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "A model comes from '"
                        + recipe.command()
                        + "', which this version of Backshift cannot repeat. Learn the model again."));
  }

  /** What tables call its models. */
  String title();

  ModelFamily family();

  Fitter fitter(Settings settings);

  /**
   * The fitter for the series of one table, if it learns across them.
   *
   * @param table gives each of so many series, and may throw for one
   * @param guests so many of the last only lend their seasons and effects. They are of another
   *     kind, whose errors say little of the others'.
   */
  default Optional<Fitter> fitterAmong(
      Settings settings,
      int count,
      int guests,
      IntFunction<Series> table,
      int threads,
      Monitor monitor) {
    return Optional.empty();
  }

  /** Whether its models forecast their further columns, and so must not see them in advance. */
  default boolean forecastsItsInputs() {
    return false;
  }

  /** Whether the settings give values that hold only for the first row of the series. */
  default boolean isTiedToFirstRow(Settings settings) {
    return false;
  }

  /** Releases that lack these refuse a recipe that names them, so it does only if they are set. */
  default List<Setting<?>> laterSettings() {
    return Setting.concat(List.of(CalendarSettings.HOLIDAYS), RegressorSettings.LATER);
  }

  /** The fitted series with their recipe, which leaves out what has no bearing on a fit. */
  default ForecastModel model(
      Settings settings, SeriesLayout layout, List<Outcome<FittedSeries>> series) {
    Map<String, Object> recipe = new TreeMap<>();
    for (Setting<?> setting : settings()) {
      Object raw = settings.raw(setting);
      recipe.put(setting.key(), raw instanceof Enum<?> ? SettingTypes.word(raw) : raw);
    }
    recipe.remove(DataSettings.THREADS.key());
    recipe.remove(Forecasting.QUANTILES.key());
    recipe.remove(Forecasting.CUMULATIVE.key());
    recipe.remove(ForecastImage.SERIES.key());
    recipe.remove(SeriesView.SERIES.key());
    laterSettings().stream()
        .filter(setting -> settings.get(setting).equals(setting.defaultValue()))
        .forEach(setting -> recipe.remove(setting.key()));
    return new ForecastModel(new ModelSpec(layout), new Recipe(command(), recipe), series);
  }
}
