package org.backshift.operation.arima;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Candidate;
import org.backshift.model.ForecastModel;
import org.backshift.model.Forecaster;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.CalendarSettings;
import org.backshift.operation.shared.Calendars;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.Ratings;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.Room;
import org.backshift.operation.shared.SearchedFit;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.backshift.view.ModelPanels;
import org.backshift.view.Panel;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;

/** Fits a seasonal ARIMA model, with any regressors, to each series of a table. */
public final class ArimaLearner implements Learner {
  private static final int CANDIDATES_SHOWN = 10;

  /** A search keeps its candidates too. */
  private static final Room SEARCHED_MODEL = new Room(2300, 0);

  @Override
  public String command() {
    return "arima";
  }

  @Override
  public String purpose() {
    return "Fits a seasonal ARIMA model to each series, with given or automatic orders.";
  }

  @Override
  public String title() {
    return "ARIMA";
  }

  @Override
  public ModelFamily family() {
    return ArimaForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    ArimaFitter fitter = new ArimaFitter(settings);
    return (series, notes, checkpoint) -> fitter.fit(series, notes, checkpoint).series();
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        OrderSettings.ORDERS,
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA),
        RegressorSettings.ALL,
        CalendarSettings.ALL,
        List.of(ArimaSearch.METHOD, ArimaSearch.FIXED, ArimaSearch.MA_SIGN),
        OrderSettings.SEARCHING);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"), CalendarSettings.EVENTS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.model(),
        Port.table("coefficients"),
        Port.table("summary"),
        Port.table("fitted"),
        Port.table("candidates"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = layout(settings, (Schema) inputs.get(0), monitor);
    new ArimaFitter(settings).checkSettings();
    CalendarSettings.check(settings, layout, inputs);
    return List.of(
        new ModelSpec(layout),
        ModelTables.coefficients(layout).schema(),
        ModelTables.summary(layout).schema(),
        ModelTables.fitted(layout).schema(),
        SearchedFit.table(layout).schema());
  }

  @Override
  public Map<String, Object> announcedVariables(Settings settings) {
    return DataSettings.isOneSeries(settings)
        ? variables(
            ArimaOrder.of(0, 0, 0),
            0,
            new FitStatistics(0, 0, true, Double.NaN, Double.NaN, Double.NaN))
        : Map.of();
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = layout(settings, table.spec(), monitor);
    ArimaFitter fitter = new ArimaFitter(settings);
    fitter.checkSettings();
    SeriesSet set =
        (OrderSettings.ANY_IS_OPEN.holds(settings, List.of()) ? SEARCHED_MODEL : Room.PLAIN_MODEL)
            .checked(DataSettings.read(settings, layout, table, monitor));
    Calendars calendars = CalendarSettings.read(settings, layout, inputs, set, monitor);
    List<Outcome<SearchedFit>> fits =
        new SeriesRun(settings, monitor, "Fitting", "fitted")
            .over(
                set,
                (series, notes) -> fitter.fit(calendars.attach(series, notes), notes, monitor));
    Ratings<SearchedFit> ratings = new Ratings<>(fits, SearchedFit::series, settings, monitor);
    ForecastModel model = model(settings, layout, Outcome.mapAll(fits, SearchedFit::series));
    List<Outcome<SearchedFit>> shown = SeriesWarnings.withEarlyEnds(fits, set, monitor);
    return new Result(
        List.of(
            model,
            ModelTables.coefficients(model, monitor),
            ModelTables.summary(
                ModelTables.summary(layout),
                shown,
                ratings::of,
                one -> ModelTables.summaryCells(one.series()),
                monitor),
            ModelTables.fitted(model, monitor),
            SearchedFit.table(layout, fits, monitor)),
        fits.size() == 1 ? variables(SeriesRun.requireModel(fits.get(0))) : Map.of(),
        () ->
            SeriesView.withOverview(
                "ARIMA model",
                layout,
                shown,
                ratings::of,
                ratings.total(),
                one -> panels(layout, one, monitor),
                settings,
                monitor));
  }

  private static SeriesLayout layout(Settings settings, Schema schema, Monitor monitor) {
    return DataSettings.layout(
        settings, settings.get(RegressorSettings.REGRESSORS), schema, monitor);
  }

  private static Map<String, Object> variables(SearchedFit fit) {
    Map<String, Object> variables =
        variables(
            fit.model().order(),
            fit.series().history().period(),
            fit.series().forecaster().statistics());
    variables.values().removeIf(value -> value instanceof Double number && number.isNaN());
    return variables;
  }

  private static Map<String, Object> variables(
      ArimaOrder order, int period, FitStatistics statistics) {
    Map<String, Object> variables = new LinkedHashMap<>();
    variables.put("arima_model", order.toString());
    variables.put("arima_p", order.p());
    variables.put("arima_d", order.d());
    variables.put("arima_q", order.q());
    variables.put("arima_seasonal_p", order.seasonalP());
    variables.put("arima_seasonal_d", order.seasonalD());
    variables.put("arima_seasonal_q", order.seasonalQ());
    variables.put("arima_period", period);
    variables.put("arima_log_likelihood", statistics.logLikelihood());
    variables.put("arima_aic", statistics.aic());
    variables.put("arima_aicc", statistics.aicc());
    variables.put("arima_bic", statistics.bic());
    return variables;
  }

  private static List<Panel> panels(SeriesLayout layout, SearchedFit fit, Checkpoint checkpoint) {
    Forecaster forecaster = fit.series().forecaster();
    List<Panel> panels = new ArrayList<>();
    panels.add(ModelPanels.equation(forecaster));
    panels.add(SeriesCharts.fit(layout, fit.series().history(), fit.series().filter(checkpoint)));
    panels.add(ModelPanels.coefficients(forecaster));
    panels.add(ModelPanels.statistics(forecaster.statistics()));
    if (fit.model().order().armaCount() > 0) {
      panels.add(ModelPanels.inverseRoots(fit.model()));
    }
    if (fit.candidates().size() > 1) {
      TablePanel grid =
          TablePanel.of(
              "The best of " + fit.candidates().size() + " candidates",
              "Model",
              "AICc",
              "AIC",
              "BIC");
      for (Candidate c :
          fit.candidates().stream()
              .filter(c -> c.objection().isEmpty())
              .limit(CANDIDATES_SHOWN)
              .toList()) {
        grid =
            grid.row(
                c.name(), c.score(Criterion.AICC), c.score(Criterion.AIC), c.score(Criterion.BIC));
      }
      panels.add(grid.half());
    }
    return panels;
  }
}
