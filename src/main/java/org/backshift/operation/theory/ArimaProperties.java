package org.backshift.operation.theory;

import java.util.List;
import java.util.Map;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Root;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelProcess;
import org.backshift.model.Outcome;
import org.backshift.model.shared.ArimaEquation;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** What a fitted or typed ARIMA model implies: its weights, correlations, roots and long run. */
public final class ArimaProperties implements Operation {
  private static final int MOST_LAGS = 10_000;

  public static final String LAGS_HELP =
      """
      How many weights and correlations to give. Automatic is 24, or three seasons if that is \
      more.""";
  public static final Setting<Integer> LAGS =
      SettingTypes.autoCount("lags", CorrelationSettings.LAGS_TITLE, MOST_LAGS, LAGS_HELP);

  @Override
  public String command() {
    return "properties";
  }

  @Override
  public String purpose() {
    return "Gives the weights, correlations and roots of a fitted or typed ARIMA model.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        Setting.onlyIf(Condition.HasModel.NO, TypedModel.SETTINGS),
        List.of(LAGS, SeriesView.SERIES, DataSettings.THREADS));
  }

  @Override
  public List<Port> inputs() {
    return List.of(TypedModel.PORT);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("weights"), Port.table("roots"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    if (inputs.isEmpty()) {
      TypedModel.read(settings);
    }
    SeriesLayout layout = TypedModel.layout(inputs);
    return List.of(weights(layout).schema(), roots(layout).schema(), summary(layout).schema());
  }

  private static SeriesTable weights(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "Lag:integer", "Psi", "Pi", "ACF", "PACF", "Sample ACF", "Sample PACF"));
  }

  private static SeriesTable roots(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "Factor:text",
            "Lag:integer",
            "Real",
            "Imaginary",
            "Modulus",
            "Inverse Modulus",
            "Cycle Length"));
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Model:text",
            "Equation:text",
            "Stationary:boolean",
            "Invertible:boolean",
            "Mean",
            "Variance",
            "Differenced Mean",
            "Differenced Variance",
            "Error Variance",
            "Eventual Forecast:text"));
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    SeriesRun run = new SeriesRun(settings, monitor, "Describing", "described");
    int lags = settings.get(LAGS);
    List<Outcome<ProcessProperties>> outcomes;
    if (inputs.isEmpty()) {
      ModelProcess typed = ModelProcess.of(TypedModel.read(settings));
      outcomes = TypedModel.run(run, notes -> ProcessProperties.of(null, typed, lags, notes));
    } else {

      outcomes =
          run.over(
              (ForecastModel) inputs.get(0),
              (series, notes) ->
                  ProcessProperties.of(series, ModelProcess.of(series), lags, notes));
    }
    SeriesLayout layout = TypedModel.layout(inputs.stream().map(PortData::spec).toList());
    Table weights =
        weights(layout)
            .rows(outcomes, ProcessProperties::lags, one -> one.byLag(monitor)::cells, monitor);
    if (weights.rowCount() > Forecasting.MAX_ROWS) {
      throw new InputException(
          "The weights would have "
              + Numbers.count(weights.rowCount(), "row")
              + ", which is too many. Lower "
              + LAGS.label()
              + ".");
    }
    return new Result(
        List.of(
            weights,
            roots(layout)
                .rows(
                    outcomes,
                    one -> one.roots().size(),
                    one -> i -> cells(one.roots().get(i)),
                    monitor),
            summary(layout)
                .summary(outcomes, ProcessProperties::series, ArimaProperties::cells, monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                "ARIMA properties",
                outcomes,
                one -> PropertyPanels.of(one, monitor),
                settings,
                monitor));
  }

  private static @Nullable Object[] cells(Root root) {
    return SeriesTable.cells(
        root.factor().title(),
        root.stride(),
        root.value().getReal() + 0.0,
        root.value().getImaginary() + 0.0,
        root.modulus(),
        root.inverse().abs(),
        root.cycleLength());
  }

  private static @Nullable Object[] cells(ProcessProperties one) {
    ArimaProcess process = one.model().process();
    boolean stationary = process.isStationary();
    return SeriesTable.cells(
        process.name(),
        ArimaEquation.of(one.model()),
        stationary,
        process.isInvertible(),
        stationary ? one.mean() : null,
        stationary ? one.variance() : null,
        one.mean(),
        one.variance(),
        process.variance(),
        one.eventualForecast());
  }
}
