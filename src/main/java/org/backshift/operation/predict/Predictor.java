package org.backshift.operation.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.store.ModelShelf;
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
import org.backshift.operation.shared.Redrawn;
import org.backshift.operation.shared.RunningTotals;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.Standing;
import org.backshift.operation.shared.Update;
import org.backshift.table.Column;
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
import org.backshift.view.Panel;
import org.backshift.view.Text;
import org.jspecify.annotations.Nullable;

/** Forecasts from a stored model, after moving its origin on by any newer rows. */
public final class Predictor implements Operation, Redrawn {
  private static final double USUAL_LEVEL = 95;

  public static final String BASELINE_TITLE = "Baseline and add-factor";
  public static final String BASELINE_HELP =
      """
      Adds two columns: Baseline is the mean or trend line under the forecast, and Add-Factor is \
      what the latest observations add to it.""";
  public static final Setting<Boolean> BASELINE =
      SettingTypes.toggle("baseline", BASELINE_TITLE, BASELINE_HELP);

  /** One series after its update. */
  private record Step(Forecasting.SeriesForecast forecast, Arrivals arrivals, Standing standing) {}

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
    return List.of(
        Port.table("forecast"),
        Port.table("fitted"),
        Port.model(),
        Port.optionalTable("attention"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    ModelSpec spec = (ModelSpec) inputs.get(0);
    if (inputs.size() > 1) {
      NewRows.layout(spec.layout(), (Schema) inputs.get(1));
    }
    return List.of(
        forecastTable(settings, spec.layout()).schema(),
        fittedTable(settings, spec.layout()).schema(),
        spec,
        attentionTable(spec.layout()).schema());
  }

  /** New values are held against the widest interval. */
  private static double level(Settings settings) {
    return settings.get(Forecasting.LEVELS).stream().max(Double::compare).orElse(USUAL_LEVEL);
  }

  private static SeriesTable fittedTable(Settings settings, SeriesLayout layout) {
    return ModelTables.fitted(layout).followedBy(Arrivals.rowColumns(level(settings)));
  }

  private static SeriesTable attentionTable(SeriesLayout layout) {
    List<Column> columns = SeriesTable.columns("Status:text", "Message:text");
    columns.addAll(Arrivals.SUMMARY_COLUMNS);
    return SeriesTable.ofSummary(layout, columns).followedBy(Standing.COLUMNS);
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
    Assumptions assumptions = new Assumptions(settings, model.series().size());
    Update.Overlap overlap = settings.get(Update.OVERLAP);
    Unusual unusual = settings.get(Findings.UNUSUAL);
    double level = level(settings);
    ModelShelf shelf = new ModelShelf();
    // A series keeps its new rows, or at least its old ones, even if it cannot be forecast.
    Map<SeriesKey, FittedSeries> updated = new ConcurrentHashMap<>();
    AsRun asRun = new AsRun(model, newRows, monitor);
    List<Outcome<Step>> steps =
        new SeriesRun(settings, monitor, "Forecasting", "forecast")
            .over(
                model,
                (stored, notes) -> {
                  FittedSeries merged =
                      newRows == null ? stored : update(stored, newRows, overlap, notes);
                  FittedSeries series =
                      shelf.keepLike(stored, read(stored, merged, unusual, notes, monitor));
                  if (newRows != null || unusual != Unusual.AUTO) {
                    FittedSeries kept = Update.toStore(stored, series);
                    updated.put(stored.history().key(), kept);
                    asRun.add(series, kept);
                  }
                  Arrivals arrivals =
                      new Arrivals(stored, series, level, forecasting, assumptions, monitor);
                  Forecasting.SeriesForecast forecast =
                      forecasting.forecast(
                          series, horizon -> assumptions.forecast(series, horizon, monitor), notes);
                  Forecasting.noteInputs(series, forecasting.horizon(series), notes);
                  return new Step(forecast, arrivals, arrivals.flag(forecast.standing()));
                });
    forecasting.warnOfUnused(settings, Outcome.mapAll(steps, Step::forecast), monitor);
    assumptions.warnOfUnused(monitor);
    warnIfUnread(unusual, model, monitor);
    Alarms.raise(Outcome.mapAll(steps, Step::arrivals), level, monitor);
    List<Outcome<FittedSeries>> toStore =
        Outcome.mapAll(
            model.series(), series -> updated.getOrDefault(series.history().key(), series));
    return result(
        settings,
        forecasting,
        steps,
        new ForecastModel(model.spec(), model.recipe(), toStore, asRun.series()),
        monitor);
  }

  private static Result result(
      Settings settings,
      Forecasting forecasting,
      List<Outcome<Step>> steps,
      ForecastModel model,
      Monitor monitor) {
    SeriesLayout layout = model.layout();
    boolean withBaseline = settings.get(BASELINE);
    double level = level(settings);
    Function<Step, Chart> chart =
        step -> {
          Chart plain = forecasting.chart(layout, step.forecast);
          // New rows are single values, which a chart of totals has no scale for.
          return settings.get(Forecasting.CUMULATIVE) ? plain : step.arrivals.marked(plain, level);
        };
    return new Result(
        List.of(
            forecastTable(settings, layout)
                .rows(
                    steps,
                    step -> step.forecast.horizon(),
                    step -> block(forecasting, step.forecast, withBaseline, monitor),
                    monitor),
            fittedTable(settings, layout)
                .rows(
                    steps, step -> step.arrivals.rows(), step -> step.arrivals::rowCells, monitor),
            model,
            ModelTables.summary(
                attentionTable(layout),
                steps,
                Step::standing,
                step -> step.arrivals.summaryCells(),
                monitor)),
        Map.of(),
        () ->
            SeriesView.withOverview(
                "ARIMA Predictor",
                layout,
                steps,
                Step::standing,
                forecasting.total(),
                step -> panels(step, chart.apply(step)),
                settings,
                monitor),
        ForecastImage.of(settings, steps, chart, monitor));
  }

  private static List<Panel> panels(Step step, Chart chart) {
    Panel equation = ModelPanels.equation(step.forecast.series().forecaster());
    String flags = step.arrivals.flags();
    return flags.isEmpty() ? List.of(chart, equation) : List.of(Text.of(flags), chart, equation);
  }

  /** A history does not keep a run's future regressors, without which its forecast would differ. */
  @Override
  public List<Panel> redraw(Settings settings, SeriesLayout layout, FittedSeries series) {
    if (!series.history().extras().isEmpty()) {
      return Redrawn.super.redraw(settings, layout, series);
    }
    Forecasting forecasting = new Forecasting(settings);
    Assumptions assumptions = new Assumptions(settings, 1);
    Forecasting.SeriesForecast forecast =
        forecasting.forecast(
            series, steps -> assumptions.forecast(series, steps, Checkpoint.NONE), new Notes());
    return List.of(forecasting.chart(layout, forecast), ModelPanels.equation(series.forecaster()));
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

  private static SeriesTable.Block block(
      Forecasting forecasting,
      Forecasting.SeriesForecast one,
      boolean withBaseline,
      Checkpoint checkpoint) {
    if (!withBaseline) {
      return forecasting.block(one);
    }
    Forecast forecast = one.forecast();
    Optional<Forecast> line =
        one.series().forecaster().baseline(one.series().history(), forecast.horizon(), checkpoint);
    double[] baseline = new double[one.horizon()];
    double[] added = new double[one.horizon()];
    Arrays.setAll(
        baseline, i -> line.isEmpty() ? Double.NaN : forecasting.baseline(forecast, line.get(), i));
    Arrays.setAll(added, i -> forecasting.point(RunningTotals.shown(forecast), i) - baseline[i]);
    return forecasting.block(one, baseline, added);
  }
}
