package org.backshift.operation.smoothing;

import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.ErrorMeasures;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Trace;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.Room;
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
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.view.Panel;
import org.jspecify.annotations.Nullable;

/** Smooths and forecasts each series of a table by exponential smoothing or a relative of it. */
public final class HoltWinters implements Learner {
  @Override
  public String command() {
    return "holt-winters";
  }

  @Override
  public String purpose() {
    return "Smooths and forecasts each series by exponential smoothing.";
  }

  @Override
  public String title() {
    return "Holt-Winters";
  }

  @Override
  public ModelFamily family() {
    return SmoothingForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    return new SmoothingFitter(settings)::fit;
  }

  @Override
  public boolean isTiedToFirstRow(Settings settings) {
    return SmoothingSettings.givesStart(settings);
  }

  @Override
  public List<Setting<?>> laterSettings() {
    return List.of(SmoothingSettings.TRACKING, SmoothingSettings.ZERO_VARIANCE);
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        SmoothingSettings.ALL,
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA),
        List.of(
            Forecasting.HORIZON,
            Forecasting.LEVELS,
            Forecasting.QUANTILES,
            Forecasting.CUMULATIVE,
            Forecasting.BIAS_ADJUST,
            Forecasting.VARIANCE,
            ForecastImage.SERIES));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.model(),
        Port.table("forecast"),
        Port.table("coefficients"),
        Port.table("summary"),
        Port.table("fitted"),
        Port.optionalTable("error-curve"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor);
    new SmoothingFitter(settings).checkSettings();
    return List.of(
        new ModelSpec(layout),
        new Forecasting(settings).table(layout).schema(),
        ModelTables.coefficients(layout).schema(),
        summary(layout).schema(),
        fitted(layout).schema(),
        curve(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    new SmoothingFitter(settings).checkSettings();
    Forecasting forecasting = new Forecasting(settings);
    SeriesSet set = Room.PLAIN_MODEL.checked(DataSettings.read(settings, layout, table, monitor));
    List<Outcome<Forecasting.SeriesForecast>> forecasts =
        forecasting.fitAndForecast(settings, set, monitor, () -> fitter(settings));
    forecasting.warnOfUnused(settings, forecasts, monitor);
    ForecastModel model =
        model(settings, layout, Outcome.mapAll(forecasts, Forecasting.SeriesForecast::series));
    List<Outcome<Forecasting.SeriesForecast>> shown =
        SeriesWarnings.withEarlyEnds(forecasts, set, monitor);
    return new Result(
        List.of(
            model,
            forecasting.table(layout, forecasts, monitor),
            ModelTables.coefficients(model, monitor),
            ModelTables.summary(
                summary(layout),
                shown,
                Forecasting.SeriesForecast::standing,
                one -> summaryCells(one.series()),
                monitor),
            fitted(layout)
                .rows(
                    model.series(),
                    series -> series.history().values().length,
                    HoltWinters::fittedBlock,
                    monitor),
            curve(layout)
                .rows(
                    model.series(),
                    HoltWinters::curvePoints,
                    series -> curveBlock(series, monitor),
                    monitor)),
        Map.of(),
        () ->
            SeriesView.withOverview(
                "Holt-Winters",
                layout,
                shown,
                Forecasting.SeriesForecast::standing,
                forecasting.total(),
                one -> panels(forecasting, layout, one, monitor),
                settings,
                monitor),
        ForecastImage.of(settings, forecasts, one -> forecasting.chart(layout, one), monitor));
  }

  @Override
  public List<Panel> redraw(Settings settings, SeriesLayout layout, FittedSeries series) {
    Forecasting forecasting = new Forecasting(settings);
    return panels(
        forecasting,
        layout,
        forecasting.forecast(series, new Notes(), Checkpoint.NONE),
        Checkpoint.NONE);
  }

  private static List<Panel> panels(
      Forecasting forecasting,
      SeriesLayout layout,
      Forecasting.SeriesForecast one,
      Checkpoint checkpoint) {
    return SmoothingPanels.of(layout, one.series(), forecasting.chart(layout, one), checkpoint);
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return ModelTables.summary(layout, "MAPE", "MAD", "MSD", "Equivalent ARIMA:text");
  }

  private static @Nullable Object[] summaryCells(FittedSeries series) {
    double[] observed = series.history().values();
    double[] errors = observed.clone();
    Vectors.addScaled(errors, -1, series.filter(Checkpoint.NONE).fitted());
    ErrorMeasures measures = ErrorMeasures.of(errors, observed, series.history().period());
    return ModelTables.summaryCells(
        series,
        measures.mape(),
        measures.mad(),
        measures.msd(),
        forecaster(series).equivalentArima().orElse(null));
  }

  private static SeriesTable fitted(SeriesLayout layout) {
    return ModelTables.fitted(
            layout,
            "Level",
            "Trend",
            "Season",
            "Tracking Signal",
            "Cumulative Signal",
            "Adaptive Alpha")
        .followedBy(SeriesTable.columns("First Smoother", "Second Smoother", "Third Smoother"));
  }

  private static SeriesTable.Block fittedBlock(FittedSeries series) {
    Trace trace = forecaster(series).trace(series.history());
    double[][] smoothers = forecaster(series).fit().smoothers(series.history().values());
    return t ->
        ModelTables.joined(
            ModelTables.fittedCells(series.history(), t, trace.fit.fitted()[t]),
            trace.level[t],
            trace.trend[t],
            trace.season[t],
            trace.trackingSignal[t],
            trace.cumulativeSignal[t],
            trace.constant[t],
            smoothers[0][t],
            smoothers[1][t],
            smoothers[2][t]);
  }

  private static SeriesTable curve(SeriesLayout layout) {
    return SeriesTable.of(layout, SeriesTable.columns("Term:text", "Constant", "SSE"));
  }

  private static int curvePoints(FittedSeries series) {
    Series history = series.history();
    return forecaster(series)
        .fit()
        .profiledConstants(history.values().length, history.period())
        .length;
  }

  private static SeriesTable.Block curveBlock(FittedSeries series, Checkpoint checkpoint) {
    Series history = series.history();
    String term = series.forecaster().coefficients().get(0).term();
    List<Map.Entry<Double, Double>> points =
        List.copyOf(
            forecaster(series)
                .fit()
                .errorProfile(history.values(), history.period(), checkpoint)
                .entrySet());
    return i -> SeriesTable.cells(term, points.get(i).getKey(), points.get(i).getValue());
  }

  private static SmoothingForecaster forecaster(FittedSeries series) {
    return (SmoothingForecaster) series.forecaster();
  }
}
