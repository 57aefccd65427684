package org.backshift.operation.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.NewRows;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.RunningTotals;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.Update;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.ModelPanels;
import org.jspecify.annotations.Nullable;

/** Forecasts from a stored model, after moving its origin on by any newer rows. */
public final class Predictor implements Operation {

  public static final String BASELINE_TITLE = "Baseline and add-factor";
  public static final String BASELINE_HELP =
      """
      Adds two columns: Baseline is the mean or trend line under the forecast, and Add-Factor is \
      what the latest observations add to it.""";
  public static final Setting<Boolean> BASELINE =
      SettingTypes.toggle("baseline", BASELINE_TITLE, BASELINE_HELP);

  /**
   * One series after its update.
   *
   * @param firstNew the index that was the origin before
   */
  private record Step(
      Forecasting.SeriesForecast forecast, int firstNew, @Nullable Forecast baseline) {}

  @Override
  public String command() {
    return "predict";
  }

  @Override
  public String purpose() {
    return "Forecasts from a stored model, after adding any newer rows to it.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Forecasting.HORIZON,
        Forecasting.LEVELS,
        Forecasting.QUANTILES,
        Forecasting.CUMULATIVE,
        Forecasting.BIAS_ADJUST,
        Forecasting.VARIANCE,
        Assumptions.ESTIMATION_ERROR,
        Assumptions.LAST_ERRORS,
        BASELINE,
        ForecastImage.SERIES,
        Findings.UNUSUAL,
        Update.OVERLAP,
        DataSettings.DUPLICATES,
        SeriesView.SERIES,
        DataSettings.THREADS);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.model(), Port.optionalTable("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("forecast"), Port.table("fitted"), Port.model());
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    ModelSpec spec = (ModelSpec) inputs.get(0);
    if (inputs.size() > 1) {
      NewRows.layout(spec.layout(), (Schema) inputs.get(1));
    }
    return List.of(
        forecastTable(settings, spec.layout()).schema(),
        ModelTables.fitted(spec.layout()).schema(),
        spec);
  }

  private static SeriesTable forecastTable(Settings settings, SeriesLayout layout) {
    Forecasting forecasting = new Forecasting(settings);
    return settings.get(BASELINE)
        ? forecasting.table(layout, "Baseline", "Add-Factor")
        : forecasting.table(layout);
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    ForecastModel model = (ForecastModel) inputs.get(0);
    NewRows newRows =
        inputs.size() > 1 ? read(model, (Table) inputs.get(1), settings, monitor) : null;
    Forecasting forecasting = new Forecasting(settings);
    forecasting.requireRoom(model);
    Assumptions assumptions = new Assumptions(settings, model);
    Update.Overlap overlap = settings.get(Update.OVERLAP);
    Unusual unusual = settings.get(Findings.UNUSUAL);
    boolean withBaseline = settings.get(BASELINE);
    // A series keeps its new rows, or at least its old ones, even if it cannot be forecast.
    Map<SeriesKey, FittedSeries> updated = new ConcurrentHashMap<>();
    List<Outcome<Step>> steps =
        new SeriesRun(settings, monitor, "Forecasting", "forecast")
            .over(
                model,
                (stored, notes) -> {
                  FittedSeries merged =
                      newRows == null ? stored : update(stored, newRows, overlap, notes);
                  FittedSeries series = read(stored, merged, unusual, notes, monitor);
                  if (newRows != null || unusual != Unusual.AUTO) {
                    updated.put(stored.history().key(), Update.toStore(stored, series));
                  }
                  Forecasting.SeriesForecast forecast =
                      forecasting.forecast(
                          series, horizon -> assumptions.forecast(series, horizon, monitor), notes);
                  Forecasting.noteInputs(series, forecast.forecast().horizon(), notes);
                  Optional<Forecast> baseline =
                      withBaseline
                          ? series
                              .forecaster()
                              .baseline(series.history(), forecast.forecast().horizon(), monitor)
                          : Optional.empty();
                  return new Step(forecast, stored.origin(), baseline.orElse(null));
                });
    forecasting.warnOfUnused(settings, Outcome.mapAll(steps, Step::forecast), monitor);
    assumptions.warnOfUnused(monitor);
    warnIfUnread(unusual, model, monitor);
    SeriesLayout layout = model.layout();
    Table forecasts =
        forecastTable(settings, layout)
            .rows(
                steps,
                step -> step.forecast.forecast().horizon(),
                step -> i -> cells(forecasting, step, i, withBaseline),
                monitor);
    Table fitted =
        ModelTables.fitted(layout)
            .rows(
                steps,
                step -> step.forecast.series().origin() - step.firstNew,
                step -> ModelTables.fittedBlock(step.forecast.series(), step.firstNew, monitor),
                monitor);
    List<Outcome<FittedSeries>> toStore =
        Outcome.mapAll(
            model.series(), series -> updated.getOrDefault(series.history().key(), series));
    return new Result(
        List.of(forecasts, fitted, new ForecastModel(model.spec(), model.recipe(), toStore)),
        Map.of(),
        () ->
            SeriesView.of(
                "ARIMA Predictor",
                steps,
                step ->
                    List.of(
                        chart(forecasting, layout, step),
                        ModelPanels.equation(step.forecast.series().forecaster())),
                settings,
                monitor),
        ForecastImage.of(settings, steps, step -> chart(forecasting, layout, step), monitor));
  }

  private static void warnIfUnread(Unusual unusual, ForecastModel model, Monitor monitor) {
    if (unusual != Unusual.AUTO
        && model.series().stream()
            .map(Outcome::value)
            .noneMatch(one -> one != null && one.forecaster().reading(one.history()).isPresent())) {
      monitor.warn(
          "The setting "
              + Findings.UNUSUAL.label()
              + " has no effect, as this model takes every value as it is. Leave it out.");
    }
  }

  /** The new rows, or null for an empty table: a night without news is no error. */
  private static @Nullable NewRows read(
      ForecastModel model, Table table, Settings settings, Monitor monitor) {
    if (table.rowCount() == 0) {
      monitor.warn("The table of new rows is empty, so the forecasts start where they did before.");
      return null;
    }
    NewRows rows =
        new NewRows(model.layout(), table, settings.get(DataSettings.DUPLICATES), monitor);
    rows.reportUnknown(model.series().stream().map(Outcome::key).toList(), monitor);
    return rows;
  }

  /**
   * Lets the model read its new rows, and says what is unusual from the first new or revised one
   * on.
   */
  private static FittedSeries read(
      FittedSeries stored, FittedSeries merged, Unusual unusual, Notes notes, Monitor monitor) {
    Series history = merged.history();
    int firstChanged = Arrays.mismatch(stored.history().valuesToOrigin(), history.valuesToOrigin());
    boolean changed = firstChanged >= 0;
    FittedSeries series =
        changed || unusual != Unusual.AUTO
            ? new FittedSeries(history, merged.forecaster().updated(history, unusual, monitor))
            : merged;
    if (changed || series.forecaster().reading(history).isPresent()) {
      int last = series.origin() - 1;
      Findings.note(series, changed ? Math.min(firstChanged, last) : last, notes, monitor);
    }
    return series;
  }

  private static FittedSeries update(
      FittedSeries stored, NewRows newRows, Update.Overlap overlap, Notes notes) {
    FittedSeries series =
        newRows
            .rowsFor(stored, notes)
            .map(rows -> new Update(stored, rows, overlap).merged(notes))
            .orElse(stored);
    boolean onlyFuture =
        series.history().values().length > stored.history().values().length
            && !series.history().extras().isEmpty();
    if (newRows.hasValues() && series.origin() == stored.origin() && !onlyFuture) {
      notes.warn(
          "had no new rows",
          "There are no new rows, so the forecast still starts after "
              + stored.history().axis().label(stored.origin() - 1L)
              + ".");
    }
    return series;
  }

  private static @Nullable Object[] cells(
      Forecasting forecasting, Step step, int i, boolean withBaseline) {
    if (!withBaseline) {
      return forecasting.cells(step.forecast, i);
    }
    Forecast forecast = step.forecast.forecast();
    double baseline =
        step.baseline == null ? Double.NaN : forecasting.baseline(forecast, step.baseline, i);
    return forecasting.cells(
        step.forecast, i, baseline, forecasting.point(RunningTotals.shown(forecast), i) - baseline);
  }

  private static Chart chart(Forecasting forecasting, SeriesLayout layout, Step step) {
    FittedSeries series = step.forecast.series();
    Chart chart = forecasting.chart(layout, step.forecast);
    if (step.firstNew < series.origin()) {
      chart = chart.vertical("New rows", series.history().axis().position(step.firstNew));
    }
    return chart;
  }
}
