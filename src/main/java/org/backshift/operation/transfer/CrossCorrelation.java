package org.backshift.operation.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.engine.transfer.CrossCorrelogram;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Panel;
import org.backshift.view.SeriesCharts;
import org.backshift.view.Text;
import org.jspecify.annotations.Nullable;

/**
 * The correlations of inputs with an output by lag, and the transfer function that they suggest.
 */
public final class CrossCorrelation implements Operation {
  /** Whether both series first go through the input's ARIMA filter. */
  enum Prewhiten {
    YES,
    NO
  }

  public static final String PREWHITEN_TITLE = "Prewhiten";
  public static final String PREWHITEN_HELP =
      """
      Filters both series by an ARIMA model of the input. Without it, trends and seasons show as \
      correlation at every lag.""";
  public static final Setting<Prewhiten> PREWHITEN =
      SettingTypes.choice("prewhiten", PREWHITEN_TITLE, Prewhiten.YES, PREWHITEN_HELP);

  public static final String LAGS_HELP =
      "How many lags to show on either side of zero. Automatic suits the length.";
  public static final Setting<Integer> LAGS = CorrelationSettings.lags(LAGS_HELP);

  @Override
  public String command() {
    return "ccf";
  }

  @Override
  public String purpose() {
    return "Correlates an input with each series by lag, and suggests a transfer function.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(InputColumns.INPUT, LAGS, CorrelationSettings.SIGNIFICANCE),
        List.of(PREWHITEN, OrderSettings.ORDER, OrderSettings.SEASONAL),
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("correlations"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = layout(settings, (Schema) inputs.get(0), monitor);
    return List.of(correlations(layout).schema(), summary(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = layout(settings, table.spec(), monitor);
    double significance = settings.get(CorrelationSettings.SIGNIFICANCE);
    double errors = CorrelationSettings.errors(significance);
    List<Outcome<List<InputCorrelation>>> found =
        new SeriesRun(settings, monitor, "Correlating", "analysed")
            .over(
                DataSettings.read(settings, layout, table, monitor),
                (series, notes) -> InputCorrelation.of(series, settings, notes, monitor));
    List<Outcome<InputCorrelation>> byInput = byInput(found);
    return new Result(
        List.of(
            correlations(layout)
                .rows(
                    byInput,
                    one -> 2 * one.correlations().maxLag() + 1,
                    one -> block(one, errors),
                    monitor),
            summary(layout)
                .summary(
                    byInput,
                    InputCorrelation::output,
                    one -> summaryCells(one, significance),
                    monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                "Cross-correlation",
                found,
                all -> panels(layout, all, significance),
                settings,
                monitor));
  }

  private static SeriesLayout layout(Settings settings, Schema schema, Monitor monitor) {
    if (settings.get(InputColumns.INPUT).isEmpty()) {
      throw new InputException(
          "There is no input. Choose the column that may drive the values in "
              + InputColumns.INPUT.label()
              + ".");
    }
    InputColumns.requireFew(settings.get(InputColumns.INPUT).size());
    new ArimaSearch(settings).checkSettings();
    return InputColumns.layout(settings, schema, monitor);
  }

  /** One outcome for each input of a series, and one for a series that failed. */
  private static List<Outcome<InputCorrelation>> byInput(
      List<Outcome<List<InputCorrelation>>> found) {
    List<Outcome<InputCorrelation>> all = new ArrayList<>();
    for (Outcome<List<InputCorrelation>> outcome : found) {
      List<InputCorrelation> relations = outcome.value();
      for (int i = 0; i < (relations == null ? 1 : relations.size()); i++) {
        int position = i;
        all.add(outcome.map(list -> list.get(position)));
      }
    }
    return all;
  }

  private static SeriesTable correlations(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns("Lag:integer", "CCF", "CCF Limit", "Impulse Response", "Input:text"));
  }

  private static SeriesTable.Block block(InputCorrelation one, double errors) {
    CrossCorrelogram found = one.correlations();
    return position -> {
      int lag = position - found.maxLag();
      return SeriesTable.cells(
          lag,
          found.ccf(lag),
          errors * found.standardError(),
          one.prewhitened() && lag >= 0 ? found.impulseResponse(lag) : Double.NaN,
          one.input().valueName());
    };
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Input:text",
            "Finding:text",
            "Observations:integer",
            "Input Model:text",
            "Delay:integer",
            "Numerator:integer",
            "Denominator:integer",
            "Strongest Lag:integer",
            "Strongest CCF"));
  }

  private static @Nullable Object[] summaryCells(InputCorrelation one, double significance) {
    CrossCorrelogram found = one.correlations();
    TransferOrder order = one.suggestion().order();
    boolean related = one.suggestion().related();
    int strongest = found.strongest(-found.maxLag(), found.maxLag());
    return SeriesTable.cells(
        one.input().valueName(),
        one.finding(significance),
        found.observations(),
        one.prewhitened() ? one.inputModel().toString() : null,
        related ? order.delay() : null,
        related ? order.numerator() : null,
        related ? order.denominator() : null,
        strongest,
        found.ccf(strongest));
  }

  private static List<Panel> panels(
      SeriesLayout layout, List<InputCorrelation> relations, double significance) {
    double errors = CorrelationSettings.errors(significance);
    List<Panel> panels = new ArrayList<>();
    for (InputCorrelation one : relations) {
      String name = one.input().valueName();
      panels.add(Text.of(one.finding(significance)));
      panels.add(TransferPanels.correlations(name, one.correlations(), errors));
      if (one.prewhitened()) {
        panels.add(TransferPanels.impliedResponse(name, one.correlations(), errors));
      }
      panels.add(SeriesCharts.observed("Input", layout, one.input()).half());
      panels.add(SeriesCharts.observed("Output", layout, one.output()).half());
    }
    return panels;
  }
}
