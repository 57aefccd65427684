package org.backshift.operation.auto;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.auto.Explanation;
import org.backshift.model.auto.Pool;
import org.backshift.model.shared.ShortPlanException;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.ModelShelf;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CalendarSettings;
import org.backshift.operation.shared.Calendars;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.Room;
import org.backshift.operation.shared.RunningTotals;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.view.Panel;

/** Forecasts each series of a table by a combination of methods, with nothing to choose. */
public final class AutoForecastLearner implements Learner {
  public static final String EXPLAIN_TITLE = "Explain the forecast";
  public static final String EXPLAIN_HELP =
      """
      Adds columns that sum to the forecast: the baseline, and what the season, the holidays, the \
      events and each regressor add to it.""";
  public static final Setting<Boolean> EXPLAIN =
      SettingTypes.toggle("explain", EXPLAIN_TITLE, EXPLAIN_HELP);

  /** The models of a large table are on the {@link ModelShelf}. */
  private static final Room ROOM = new Room(650, 3000);

  @Override
  public String command() {
    return "forecast";
  }

  @Override
  public String purpose() {
    return "Forecasts each series by a combination of methods, with nothing to choose.";
  }

  @Override
  public String title() {
    return "Auto Forecast";
  }

  @Override
  public ModelFamily family() {
    return CombinedForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    AutoFitter fitter = new AutoFitter(settings);
    return (series, notes, checkpoint) -> fitter.fit(series, Pool.NONE, notes, checkpoint);
  }

  @Override
  public Optional<Fitter> fitterAmong(
      Settings settings,
      int count,
      int guests,
      IntFunction<Series> table,
      int threads,
      Monitor monitor) {
    AutoFitter fitter = new AutoFitter(settings);
    Pool pool = fitter.pool(count, guests, table, threads, monitor);
    return Optional.of((series, notes, checkpoint) -> fitter.fit(series, pool, notes, checkpoint));
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(
            Forecasting.HORIZON,
            Forecasting.LEVELS,
            Forecasting.QUANTILES,
            Forecasting.CUMULATIVE,
            EXPLAIN,
            RegressorSettings.REGRESSORS,
            CalendarSettings.HOLIDAYS,
            Findings.UNUSUAL,
            AutoFitter.POOL,
            AutoFitter.TRANSFORM,
            TransformChoice.LAMBDA,
            ForecastImage.SERIES));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"), CalendarSettings.EVENTS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.model(), Port.table("forecast"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = layout(settings, (Schema) inputs.get(0), monitor);
    CalendarSettings.check(settings, layout, inputs);
    return List.of(
        new ModelSpec(layout),
        forecastTable(settings, layout).schema(),
        ModelTables.summary(layout).schema());
  }

  private static SeriesLayout layout(Settings settings, Schema schema, Monitor monitor) {
    return DataSettings.layout(
        settings, settings.get(RegressorSettings.REGRESSORS), schema, monitor);
  }

  private static SeriesTable forecastTable(Settings settings, SeriesLayout layout) {
    return new Forecasting(settings)
        .table(layout, settings.get(EXPLAIN) ? Explanation.names(layout.extras()) : List.of());
  }

  private static SeriesTable.Block block(
      Settings settings, Forecasting forecasting, Forecasting.SeriesForecast one, Monitor monitor) {
    if (!settings.get(EXPLAIN)) {
      return forecasting.block(one);
    }
    Forecast forecast = one.forecast();
    double[][] parts =
        Explanation.of(
            (CombinedForecaster) one.series().forecaster(),
            one.series().history(),
            forecast,
            monitor);
    RunningTotals.addUp(forecast, parts);
    return forecasting.block(one, parts);
  }

  /**
   * This learner has no table of new rows, so the regressors' future goes into its own.
   *
   * @param unplanned keeps a series that fails here, as it may have ended and so need no plan
   */
  private static void checkPlan(FittedSeries fitted, int horizon, Runnable unplanned) {
    CombinedForecaster model = (CombinedForecaster) fitted.forecaster();
    Series series = fitted.history();
    try {
      model.effects().columns().requireFuture(series, fitted.origin(), horizon);
    } catch (ShortPlanException e) {
      unplanned.run();
      throw e.advising(
          "the same table",
          model.stepsWithRegressors(series).orElse(0) > 0
              ? ", or lower " + Forecasting.HORIZON.label()
              : "");
    }
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = layout(settings, table.spec(), monitor);

    Forecasting forecasting = new Forecasting(settings);
    SeriesSet set = ROOM.checked(DataSettings.read(settings, layout, table, monitor));
    Calendars calendars = CalendarSettings.read(settings, layout, inputs, set, monitor);
    Map<SeriesKey, FittedSeries> unplanned = new ConcurrentHashMap<>();
    List<Outcome<Forecasting.SeriesForecast>> forecasts =
        forecasting.fitAndForecast(
            settings,
            set,
            monitor,
            () -> {
              Fitter fitter =
                  fitterAmong(
                          settings,
                          set.size(),
                          /* guests= */ 0,
                          i -> calendars.attach(set.series(i), new Notes()),
                          settings.get(DataSettings.THREADS),
                          monitor)
                      .orElseThrow();
              ModelShelf shelf = new ModelShelf();
              return (series, notes, checkpoint) -> {
                FittedSeries fitted =
                    fitter.fit(calendars.attach(series, notes), notes, checkpoint);
                FittedSeries kept = shelf.keep(fitted, List.of(family()));
                checkPlan(
                    fitted, forecasting.horizon(fitted), () -> unplanned.put(series.key(), kept));
                return kept;
              };
            });
    ForecastModel model =
        model(settings, layout, Outcome.mapAll(forecasts, Forecasting.SeriesForecast::series))
            .withAsRun(unplanned);
    List<Outcome<Forecasting.SeriesForecast>> shown =
        SeriesWarnings.withEarlyEnds(forecasts, set, monitor);
    return new Result(
        List.of(
            model,
            forecastTable(settings, layout)
                .rows(
                    forecasts,
                    Forecasting.SeriesForecast::horizon,
                    one -> block(settings, forecasting, one, monitor),
                    monitor),
            ModelTables.summary(
                ModelTables.summary(layout),
                shown,
                Forecasting.SeriesForecast::standing,
                one -> ModelTables.summaryCells(one.series()),
                monitor)),
        Map.of(),
        () ->
            SeriesView.withOverview(
                "Auto Forecast",
                layout,
                shown,
                Forecasting.SeriesForecast::standing,
                forecasting.total(),
                one -> panels(forecasting, layout, one),
                settings,
                monitor),
        ForecastImage.of(settings, forecasts, one -> forecasting.chart(layout, one), monitor));
  }

  @Override
  public List<Panel> redraw(Settings settings, SeriesLayout layout, FittedSeries series) {
    Forecasting forecasting = new Forecasting(settings);
    return panels(forecasting, layout, forecasting.forecast(series, new Notes(), Checkpoint.NONE));
  }

  private static List<Panel> panels(
      Forecasting forecasting, SeriesLayout layout, Forecasting.SeriesForecast one) {
    return CombinationPanels.of(
        layout, one.series(), one.forecast(), forecasting.chart(layout, one));
  }
}
