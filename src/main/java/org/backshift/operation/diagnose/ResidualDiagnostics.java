package org.backshift.operation.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.backshift.engine.diagnostics.ErrorMeasures;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.operation.Condition;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** Tests the residuals of a model, or those in a table, and gives a verdict on each series. */
public final class ResidualDiagnostics implements Operation {

  public static final String LAGS_HELP =
      """
      The lag of the Ljung-Box test that the verdict rests on. Automatic is two seasons, or 10 \
      without a season, and less for a short series.""";
  public static final Setting<Integer> LAGS = CorrelationSettings.lags(LAGS_HELP);

  public static final String OUTLIER_LIMIT_TITLE = "Outlier limit";
  public static final String OUTLIER_LIMIT_HELP =
      "Residuals more than this many standard deviations from the others are listed.";
  public static final Setting<Double> OUTLIER_LIMIT =
      SettingTypes.number("outlierLimit", OUTLIER_LIMIT_TITLE, 3, 1, 100, OUTLIER_LIMIT_HELP);

  public static final String FAIL_TITLE = "Fail if a model is inadequate";
  public static final String FAIL_HELP =
      """
      Fails the run if any series has the verdict inadequate. To stop a scheduled workflow \
      before it forecasts, connect this node's flow variable port to the predictor. Some right \
      models are rejected by chance, so with many series filter on the verdict instead.""";
  public static final Setting<Boolean> FAIL =
      SettingTypes.toggle("failIfInadequate", FAIL_TITLE, FAIL_HELP);

  private static final String INADEQUATE = "inadequate_models";
  private static final int MOST_OUTLIERS_NAMED = 20;

  @Override
  public String command() {
    return "diagnose";
  }

  @Override
  public String purpose() {
    return "Tests the residuals of a model or a table, and says whether the model is adequate.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> ofTable =
        Setting.concat(
            List.of(DataSettings.VALUE.withHelp(ResidualColumns.VALUE_HELP)),
            DataSettings.AXIS,
            List.of(ResidualColumns.OBSERVED, ResidualColumns.FITTED, ResidualColumns.LOST));
    return Setting.concat(
        Setting.onlyIf(Condition.HasModel.NO, ofTable),
        List.of(
            LAGS,
            CorrelationSettings.SIGNIFICANCE,
            OUTLIER_LIMIT,
            FAIL,
            SeriesView.SERIES,
            DataSettings.THREADS));
  }

  @Override
  public List<Port> inputs() {
    return List.of(new Port("model", Port.Kind.FORECAST_MODEL, true), Port.optionalTable("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("tests"), Port.table("correlations"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    PortSpec input = only(inputs);
    SeriesLayout layout =
        input instanceof ModelSpec model
            ? model.layout()
            : new ResidualColumns(this, settings, (Schema) input, monitor).layout();
    return List.of(tests(layout).schema(), correlations(layout).schema(), summary(layout).schema());
  }

  private static <T> T only(List<T> inputs) {
    if (inputs.size() != 1) {
      throw new InputException(
          inputs.isEmpty()
              ? "There is nothing to diagnose. Connect a model, or a table of residuals."
              : "Both a model and a table are connected. Connect only one of them.");
    }
    return inputs.get(0);
  }

  @Override
  public Map<String, Object> announcedVariables(Settings settings) {
    return Map.of(INADEQUATE, 0);
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    PortData input = only(inputs);
    double significance = settings.get(CorrelationSettings.SIGNIFICANCE);
    Diagnosis.Request request =
        new Diagnosis.Request(settings.get(LAGS), significance, settings.get(OUTLIER_LIMIT));
    SeriesRun run = new SeriesRun(settings, monitor, "Diagnosing", "diagnosed");
    SeriesLayout layout;
    List<Outcome<Diagnosis>> found;
    if (input instanceof ForecastModel model) {
      layout = model.layout();
      found =
          run.over(
              model,
              (fit, notes) ->
                  Diagnosis.of(
                      Residuals.of(fit, model.recipe(), monitor), request, notes, monitor));
    } else {
      Table table = (Table) input;
      ResidualColumns columns = new ResidualColumns(this, settings, table.spec(), monitor);
      layout = columns.layout();
      found =
          run.over(
              DataSettings.read(settings, layout, table, monitor),
              (series, notes) -> Diagnosis.of(columns.of(series, notes), request, notes, monitor));
    }
    int inadequate = reportInadequate(found, settings.get(FAIL), monitor);
    double errors = CorrelationSettings.errors(significance);
    return new Result(
        List.of(
            tests(layout)
                .rows(
                    found,
                    one -> one.checks().size(),
                    one -> i -> testCells(one.checks().get(i), significance),
                    monitor),
            correlations(layout)
                .rows(found, Diagnosis::lags, one -> byLag(one, errors, monitor), monitor),
            summary(layout)
                .summary(
                    found,
                    one -> one.residuals().series(),
                    ResidualDiagnostics::summaryCells,
                    monitor)),
        Map.of(INADEQUATE, inadequate),
        () ->
            SeriesView.of(
                "Residual diagnostics",
                found,
                one -> DiagnosisPanels.of(layout, one, significance, monitor),
                settings,
                monitor));
  }

  /** Warns of the inadequate models or fails on them, and counts them. */
  private static int reportInadequate(
      List<Outcome<Diagnosis>> found, boolean fail, Monitor monitor) {
    List<SeriesKey> keys = new ArrayList<>();
    String example = "";
    for (Outcome<Diagnosis> outcome : found) {
      Diagnosis diagnosis = outcome.value();
      if (diagnosis != null && diagnosis.verdict() == Diagnosis.Verdict.INADEQUATE) {
        example = keys.isEmpty() ? SeriesRun.about(outcome.key(), diagnosis.advice()) : example;
        keys.add(outcome.key());
      }
    }
    if (!keys.isEmpty()) {
      String extent =
          found.size() == 1
              ? ""
              : String.format(
                  Locale.ROOT,
                  " for %,d of %,d series%s",
                  keys.size(),
                  found.size(),
                  SeriesRun.names(keys));
      String message = "The model is inadequate" + extent + ". " + example;
      if (fail) {
        throw new InputException(message + " To see the tests, switch off " + FAIL.label() + ".");
      }
      monitor.warn(message);
    }
    return keys.size();
  }

  private static SeriesTable tests(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "Test:text", "Statistic", "df:integer", "p-Value", "Verdict:text", "Lag:integer"));
  }

  private static @Nullable Object[] testCells(ResidualCheck check, double significance) {
    TestResult result = check.result();
    return SeriesTable.cells(
        check.test(),
        result.statistic(),
        CorrelationSettings.degreesOfFreedom(result),
        result.pValue(),
        check.verdict(significance),
        check.lag());
  }

  private static SeriesTable correlations(SeriesLayout layout) {
    return CorrelationSettings.table(layout, "Variogram");
  }

  private static SeriesTable.Block byLag(Diagnosis one, double errors, Monitor monitor) {
    double[] variogram = one.variogram(monitor);
    int lost = one.residuals().lost();
    return i ->
        ModelTables.joined(
            CorrelationSettings.cells(one.correlogram(), i + 1, lost, errors), variogram[i + 1]);
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Verdict:text",
            "Finding:text",
            "Model:text",
            "Observations:integer",
            "Ljung-Box p-Value",
            "ME",
            "MAD",
            "MSD",
            "RMSE",
            "MAPE",
            "sMAPE",
            "MASE",
            "Outliers:integer",
            "Outlier Times:text"));
  }

  private static @Nullable Object[] summaryCells(Diagnosis one) {
    ErrorMeasures measures = one.measures();
    return SeriesTable.cells(
        SettingTypes.word(one.verdict()),
        one.advice(),
        one.residuals().model(),
        one.correlogram().observations(),
        one.checks().isEmpty() ? null : one.checks().get(0).result().pValue(),
        measures.me(),
        measures.mad(),
        measures.msd(),
        measures.rmse(),
        measures.mape(),
        measures.smape(),
        measures.mase(),
        one.outliers().size(),
        one.outliers().isEmpty() ? null : outlierTimes(one));
  }

  /** The largest first. */
  private static String outlierTimes(Diagnosis one) {
    return one.outliers().stream()
        .sorted(Comparator.comparingDouble(outlier -> -Math.abs(outlier.score())))
        .limit(MOST_OUTLIERS_NAMED)
        .map(outlier -> one.residuals().series().axis().label(outlier.index()))
        .collect(
            Collectors.joining(
                ", ", "", one.outliers().size() > MOST_OUTLIERS_NAMED ? ", ..." : ""));
  }
}
