package org.backshift.operation.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.CutOffs;
import org.backshift.engine.diagnostics.ExtendedAcf;
import org.backshift.engine.diagnostics.OrderSuggestion;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.CorrelationCharts;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.Text;
import org.jspecify.annotations.Nullable;

/** The correlograms of each series of a table, and the orders that they suggest. */
public final class Autocorrelations implements Operation {

  public static final String LAGS_HELP =
      """
      How many steps back to look. Automatic suits the length of the series, and covers three \
      seasons if it can.""";
  public static final Setting<Integer> LAGS = CorrelationSettings.lags(LAGS_HELP);

  private static final DifferenceSettings DIFFERENCES = DifferenceSettings.NONE_BY_DEFAULT;

  @Override
  public String command() {
    return "acf";
  }

  @Override
  public String purpose() {
    return "Gives the ACF and PACF of each series, and suggests ARIMA orders from them.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(LAGS, CorrelationSettings.SIGNIFICANCE),
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA),
        DIFFERENCES.all());
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table("correlations"),
        Port.table("summary"),
        Port.optionalTable("extended-correlations"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor);
    return List.of(
        correlations(layout).schema(), summary(layout).schema(), extended(layout).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    TransformChoice transforms = new TransformChoice(settings);
    int lags = settings.get(LAGS);
    double significance = settings.get(CorrelationSettings.SIGNIFICANCE);
    double errors = CorrelationSettings.errors(significance);
    List<Outcome<Identification>> found =
        new SeriesRun(settings, monitor, "Correlating", "analysed")
            .over(
                DataSettings.read(settings, layout, table, monitor),
                (series, notes) -> {
                  double[] values = transforms.of(series).apply(series.values());
                  Differencing done = DIFFERENCES.of(settings, values, series.period());
                  return Identification.of(series, values, done, lags, notes, monitor);
                });
    return new Result(
        List.of(
            correlations(layout)
                .rows(found, Identification::lags, one -> block(one, errors), monitor),
            summary(layout)
                .summary(
                    found, Identification::series, one -> summaryCells(one, significance), monitor),
            extended(layout)
                .rows(
                    found,
                    one -> ExtendedAcf.entries(one.latestValues()),
                    one -> extendedBlock(one, errors, monitor),
                    monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                "ACF and PACF",
                found,
                one -> panels(layout, one, significance),
                settings,
                monitor));
  }

  private static SeriesTable correlations(SeriesLayout layout) {
    return CorrelationSettings.table(
        layout, "Autocovariance", "Inverse ACF", "Variogram", "Seasonal Lag:boolean");
  }

  private static SeriesTable.Block block(Identification one, double errors) {
    Correlogram correlogram = one.correlogram();
    double[] inverse = correlogram.inverse(one.lags());
    int period = one.series().period();
    return position -> {
      int lag = position + 1;
      return ModelTables.joined(
          CorrelationSettings.cells(correlogram, lag, 0, errors),
          correlogram.autocovariance(lag),
          inverse[lag],
          one.variogram()[lag],
          period > 1 && lag % period == 0);
    };
  }

  private static SeriesTable extended(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        SeriesTable.columns(
            "AR Order:integer", "MA Order:integer", "ESACF", "ESACF Limit", "Significant:boolean"));
  }

  private static SeriesTable.Block extendedBlock(
      Identification one, double errors, Monitor monitor) {
    ExtendedAcf table = new ExtendedAcf(one.latestValues(), monitor);
    return position -> {
      int p = position / table.columns();
      int q = position % table.columns();
      double value = table.correlation(p, q);
      return SeriesTable.cells(
          p,
          q,
          value,
          errors * table.standardError(p, q),
          Double.isNaN(value) ? null : table.exceeds(p, q, errors));
    };
  }

  private static SeriesTable summary(SeriesLayout layout) {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Finding:text",
            "Observations:integer",
            "Period:integer",
            "Mean",
            "Variance",
            "Mean t",
            "Mean p-Value",
            "Suggested Model:text",
            "AR Order:integer",
            "Differences:integer",
            "MA Order:integer",
            "Seasonal AR Order:integer",
            "Seasonal Differences:integer",
            "Seasonal MA Order:integer",
            "ACF Cut-Off:integer",
            "PACF Cut-Off:integer"));
  }

  private static @Nullable Object[] summaryCells(Identification one, double significance) {
    return ModelTables.joined(
        SeriesTable.cells(
            one.finding(significance),
            one.correlogram().observations(),
            one.series().period(),
            Vectors.mean(one.values()),
            one.correlogram().autocovariance(0),
            one.meanTest().statistic(),
            one.meanTest().pValue()),
        suggestionCells(one));
  }

  private static @Nullable Object[] suggestionCells(Identification one) {
    OrderSuggestion suggestion = one.suggestion();
    if (suggestion == null) {
      return new @Nullable Object[9];
    }
    ArimaOrder model = suggestion.model(one.done());
    CutOffs cuts = suggestion.regular();
    return SeriesTable.cells(
        model.toString(),
        model.p(),
        model.d(),
        model.q(),
        model.seasonalP(),
        model.seasonalD(),
        model.seasonalQ(),
        cuts.tailsOff(cuts.acf()) ? null : cuts.acf(),
        cuts.tailsOff(cuts.pacf()) ? null : cuts.pacf());
  }

  private static List<Panel> panels(SeriesLayout layout, Identification one, double significance) {
    Series series = one.series();
    CorrelationCharts charts =
        new CorrelationCharts(
            one.correlogram(),
            one.lags(),
            series.period(),
            CorrelationSettings.errors(significance));
    double[] inverse = one.correlogram().inverse(one.lags());
    double[] times = SeriesCharts.positions(series, one.done().span(), one.values().length);
    List<Panel> panels = new ArrayList<>();
    panels.add(Text.of(one.finding(significance)));
    panels.add(charts.acfWithBartlettLimits("Autocorrelations"));
    panels.add(charts.pacf("Partial autocorrelations"));
    panels.add(
        SeriesCharts.over("The series as analysed", layout, series, series.valueName())
            .line("", Role.OBSERVED, times, one.values()));
    panels.add(charts.bars("Inverse autocorrelations", "Inverse ACF", lag -> inverse[lag]));
    panels.add(
        charts.line(
            "Variogram (levels off if stationary)", "Variogram", lag -> one.variogram()[lag]));
    OrderSuggestion suggestion = one.suggestion();
    if (suggestion != null && suggestion.extended().rows() > 0) {
      String stage = suggestion.further().span() > 0 ? " after the suggested differences" : "";
      panels.add(
          CorrelationCharts.extended(
              "Extended ACF" + stage + " (x: outside the 95% limits)",
              suggestion.extended(),
              OrderSuggestion.LIMIT));
    }
    return panels;
  }
}
