package org.backshift.operation.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.transfer.TransferFunction;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.model.transfer.TransferTerm;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.Ratings;
import org.backshift.operation.shared.Room;
import org.backshift.operation.shared.SearchedFit;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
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
import org.jspecify.annotations.Nullable;

/** Fits transfer functions of inputs and interventions, with ARIMA noise, to each series. */
public final class TransferLearner implements Learner {
  private static final int LEAST_LAGS = 20;
  private static final int MOST_AUTOMATIC_LAGS = 200;

  /** What is left of a decay where the automatic response ends. */
  private static final double SETTLED = 0.001;

  public static final String LAGS_HELP =
      """
      How many lags the impulse and step responses have. Automatic goes on until they have \
      settled.""";
  public static final Setting<Integer> LAGS = CorrelationSettings.lags(LAGS_HELP);

  @Override
  public String command() {
    return "transfer";
  }

  @Override
  public String purpose() {
    return "Fits the delayed and gradual effects of inputs and interventions, with ARIMA noise.";
  }

  @Override
  public String title() {
    return "Transfer Function";
  }

  @Override
  public ModelFamily family() {
    return TransferForecaster.FAMILY;
  }

  @Override
  public Fitter fitter(Settings settings) {
    TransferFitter fitter = new TransferFitter(settings);
    return (series, notes, checkpoint) -> fitter.fit(series, notes, checkpoint).series();
  }

  @Override
  public boolean forecastsItsInputs() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        TransferSettings.ALL,
        Interventions.ALL,
        OrderSettings.ORDERS,
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA, ArimaSearch.MA_SIGN, LAGS),
        OrderSettings.SEARCHING);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.model(),
        Port.table("coefficients"),
        Port.table("summary"),
        Port.table("fitted"),
        Port.table("candidates"),
        Port.table("response"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    TransferFitter.checkSettings(settings);
    SeriesLayout layout = InputColumns.layout(settings, (Schema) inputs.get(0), monitor);
    return List.of(
        new ModelSpec(layout),
        ModelTables.coefficients(layout).schema(),
        summary(layout).schema(),
        ModelTables.fitted(layout).schema(),
        SearchedFit.table(layout).schema(),
        response(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    TransferFitter.checkSettings(settings);
    TransferFitter fitter = new TransferFitter(settings);
    SeriesLayout layout = InputColumns.layout(settings, table.spec(), monitor);
    int lags = settings.get(LAGS);
    SeriesSet set = Room.PLAIN_MODEL.checked(DataSettings.read(settings, layout, table, monitor));
    List<Outcome<SearchedFit>> fits =
        new SeriesRun(settings, monitor, "Fitting", "fitted")
            .over(set, (series, notes) -> fitter.fit(series, notes, monitor));
    Ratings<SearchedFit> ratings = new Ratings<>(fits, SearchedFit::series, settings, monitor);
    ForecastModel model = model(settings, layout, Outcome.mapAll(fits, SearchedFit::series));
    List<Outcome<SearchedFit>> shown = SeriesWarnings.withEarlyEnds(fits, set, monitor);
    return new Result(
        List.of(
            model,
            ModelTables.coefficients(model, monitor),
            ModelTables.summary(
                summary(layout), shown, ratings::of, one -> summaryCells(one.series()), monitor),
            ModelTables.fitted(model, monitor),
            SearchedFit.table(layout, fits, monitor),
            response(layout)
                .rows(
                    model.series(),
                    one -> terms(one).size() * responseRows(one, lags),
                    one -> responseBlock(one, lags),
                    monitor)),
        Map.of(),
        () ->
            SeriesView.withOverview(
                "Transfer function model",
                layout,
                shown,
                ratings::of,
                ratings.total(),
                one -> panels(layout, one.series(), lags, monitor),
                settings,
                monitor));
  }

  @Override
  public List<Panel> redraw(Settings settings, SeriesLayout layout, FittedSeries series) {
    return panels(layout, series, settings.get(LAGS), Checkpoint.NONE);
  }

  private static List<TransferTerm> terms(FittedSeries series) {
    return ((TransferForecaster) series.forecaster()).terms();
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return ModelTables.summary(
        layout, "Delay:integer", "Numerator:integer", "Denominator:integer", "Gain");
  }

  /** With several inputs no one of them speaks for the model; the response table has them all. */
  private static @Nullable Object[] summaryCells(FittedSeries series) {
    if (terms(series).size() != 1) {
      return ModelTables.summaryCells(series, new @Nullable Object[4]);
    }
    TransferFunction function = terms(series).get(0).function();
    TransferOrder order = function.order();
    return ModelTables.summaryCells(
        series, order.delay(), order.numerator(), order.denominator(), function.gain());
  }

  private static SeriesTable response(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "Input:text",
            "Lag:integer",
            "Impulse Response",
            "Step Response",
            "Gain",
            "Gain Std. Error"));
  }

  /** The rows for each input, from lag 0. */
  private static int responseRows(FittedSeries series, int lags) {
    return 1
        + (lags > 0
            ? lags
            : terms(series).stream()
                .mapToInt(term -> settledAt(term.function()))
                .reduce(LEAST_LAGS, Math::max));
  }

  private static int settledAt(TransferFunction function) {
    int lags = 1;
    while (lags < MOST_AUTOMATIC_LAGS
        && !LagPolynomials.inverseRootsWithin(function.delta(), Math.pow(SETTLED, 1.0 / lags))) {
      lags++;
    }
    return function.order().reach() + lags;
  }

  private static SeriesTable.Block responseBlock(FittedSeries series, int lags) {
    int rows = responseRows(series, lags);
    List<TransferTerm> terms = terms(series);
    List<double[]> impulses =
        terms.stream().map(term -> term.function().impulseResponse(rows)).toList();
    List<double[]> steps = terms.stream().map(term -> term.function().stepResponse(rows)).toList();
    return position -> {
      int i = position / rows;
      int lag = position % rows;
      Coefficient gain = terms.get(i).effect().gain();
      return SeriesTable.cells(
          terms.get(i).cause().name(),
          lag,
          impulses.get(i)[lag],
          steps.get(i)[lag],
          gain.estimate(),
          gain.standardError());
    };
  }

  private static List<Panel> panels(
      SeriesLayout layout, FittedSeries series, int lags, Checkpoint checkpoint) {
    List<Panel> panels = new ArrayList<>();
    panels.add(ModelPanels.equation(series.forecaster()));
    panels.add(
        TransferPanels.fit(layout, series.history(), series.filter(checkpoint), terms(series)));
    terms(series)
        .forEach(term -> panels.addAll(TransferPanels.responses(term, responseRows(series, lags))));
    panels.add(ModelPanels.coefficients(series.forecaster()));
    panels.add(ModelPanels.statistics(series.forecaster().statistics()));
    return panels;
  }
}
