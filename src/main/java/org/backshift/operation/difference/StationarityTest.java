package org.backshift.operation.difference;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.engine.math.Differencing;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.difference.StationarityTester.Report;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.SourceColumns;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.Column;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Panel;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;
import org.jspecify.annotations.Nullable;

/** Tests whether each series is stationary, and recommends how often to difference it. */
public final class StationarityTest implements Operation {

  private static final List<Column> COLUMNS =
      SeriesTable.columns(
          "Test:text",
          "Statistic",
          "df:integer",
          "p-Value",
          "Verdict:text",
          "Rho",
          "Rho p-Value",
          "Lags:integer",
          "Observations:integer",
          "Critical 1%",
          "Critical 5%",
          "Critical 10%",
          "Recommended d:integer",
          "Recommended D:integer",
          "Finding:text",
          "Status:text",
          "Message:text");

  @Override
  public String command() {
    return "stationarity";
  }

  @Override
  public String purpose() {
    return "Tests whether each series is stationary, and recommends how often to difference it.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(
        DataSettings.ALL,
        List.of(TransformChoice.TRANSFORM, TransformChoice.LAMBDA),
        DifferenceSettings.NONE_BY_DEFAULT.all(),
        List.of(
            StationarityTester.LAGS,
            StationarityTester.CRITERION,
            StationarityTester.MAX_LAGS,
            StationarityTester.SIGNIFICANCE,
            StationarityTester.SEASONAL_TEST,
            OrderSettings.TEST));
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("tests"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    return List.of(
        tests(DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor)).schema());
  }

  @Override
  public Map<String, Object> announcedVariables(Settings settings) {
    return DataSettings.isOneSeries(settings) ? variables(new Differencing(0, 0, 1)) : Map.of();
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    StationarityTester tester = new StationarityTester(settings);
    List<String> names = tester.tests();
    List<Outcome<Report>> reports =
        new SeriesRun(settings, monitor, "Testing", "tested")
            .over(
                DataSettings.read(settings, layout, table, monitor),
                (series, notes) -> tester.run(series, notes, monitor));
    SourceColumns source = new SourceColumns(layout, COLUMNS);
    // There is no summary table, so a failed series has its rows too, to say why.
    List<Outcome<Outcome<Report>>> all =
        reports.stream().map(one -> new Outcome<>(one.key(), one, one.status(), "")).toList();
    return new Result(
        List.of(
            tests(layout)
                .rows(
                    all,
                    one -> names.size(),
                    one -> i -> cells(one, i, names.get(i), source, monitor),
                    monitor)),
        reports.size() == 1
            ? variables(SeriesRun.requireModel(reports.get(0)).recommended())
            : Map.of(),
        () ->
            SeriesView.of(
                "Stationarity",
                reports,
                report -> panels(layout, names, report, monitor),
                settings,
                monitor));
  }

  private static SeriesTable tests(SeriesLayout layout) {
    return SeriesTable.of(
        layout,
        Stream.concat(COLUMNS.stream(), new SourceColumns(layout, COLUMNS).columns().stream())
            .toList());
  }

  private static @Nullable Object[] cells(
      Outcome<Report> outcome, int test, String name, SourceColumns source, Monitor monitor) {
    Report report = outcome.value();
    StationarityRow row = report == null ? StationarityRow.undefined("") : report.rows().get(test);
    String message = (outcome.message() + " " + monitor.reword(row.remark())).strip();
    @Nullable Object[] own =
        SeriesTable.cells(
            name,
            row.statistic(),
            null,
            row.pValue(),
            row.verdict(),
            row.rho(),
            row.rhoPValue(),
            row.lags(),
            row.observations(),
            row.critical().onePercent(),
            row.critical().fivePercent(),
            row.critical().tenPercent(),
            report == null ? null : report.recommended().regular(),
            report == null ? null : report.recommended().seasonal(),
            report == null ? null : report.finding(),
            outcome.status().word(),
            message.isEmpty() ? null : message);
    return ModelTables.joined(
        own, source.cells(outcome.key(), report == null ? null : report.tested().history()));
  }

  private static Map<String, Object> variables(Differencing recommended) {
    return Map.of(
        "stationarity_d", recommended.regular(), "stationarity_seasonal_d", recommended.seasonal());
  }

  private static List<Panel> panels(
      SeriesLayout layout, List<String> names, Report report, Monitor monitor) {
    TablePanel grid =
        TablePanel.of(
            "Tests", "Test", "Verdict", "Statistic", "Critical 5%", "p-Value", "Lags", "Note");
    for (int test = 0; test < names.size(); test++) {
      StationarityRow row = report.rows().get(test);
      grid =
          grid.row(
              names.get(test),
              row.verdict(),
              row.statistic(),
              row.critical().fivePercent(),
              row.pValue(),
              row.lags(),
              monitor.reword(row.remark()));
    }
    return List.of(
        Text.of(report.finding()),
        DifferencingView.differences("The tested series", layout, report.tested()),
        grid,
        Text.of("A small p-value speaks for a stationary series in ADF, and against one in KPSS."));
  }
}
