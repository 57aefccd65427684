package org.backshift.operation.decompose;

import java.util.List;
import java.util.Map;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesSet;
import org.jspecify.annotations.Nullable;

/** Splits each series of a table into trend, seasons and remainder, and cleans it. */
public final class Decomposition implements Operation {
  @Override
  public String command() {
    return "decompose";
  }

  @Override
  public String purpose() {
    return "Splits each series into trend, season and remainder, and finds its unusual values.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Setting.concat(DataSettings.ALL, DecompositionSettings.ALL);
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("data"));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.table("components"), Port.table("summary"));
  }

  @Override
  public List<PortSpec> configure(Settings settings, List<PortSpec> inputs, Monitor monitor) {
    SeriesLayout layout = DataSettings.layout(settings, List.of(), (Schema) inputs.get(0), monitor);
    List<Integer> listed = listed(settings);
    return List.of(components(layout, listed).schema(), summary(layout, listed).schema());
  }

  @Override
  public Result execute(Settings settings, List<PortData> inputs, Monitor monitor) {
    Table table = (Table) inputs.get(0);
    SeriesLayout layout = DataSettings.layout(settings, List.of(), table.spec(), monitor);
    SeriesSet set = DataSettings.read(settings, layout, table, monitor);
    List<Outcome<DecomposedSeries>> all =
        new SeriesRun(settings, monitor, "Decomposing", "decomposed")
            .over(set, (series, notes) -> DecomposedSeries.of(series, settings, notes, monitor));
    List<Integer> listed = listed(settings);
    return new Result(
        List.of(
            components(layout, listed)
                .rows(all, one -> one.cleaned().length, one -> block(one, listed), monitor),
            summary(layout, listed)
                .summary(all, DecomposedSeries::series, one -> summaryCells(one, listed), monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                "Decomposition",
                all,
                one -> DecompositionPanels.of(layout, one),
                settings,
                monitor));
  }

  /** The seasons that get columns of their own. */
  private static List<Integer> listed(Settings settings) {
    List<Integer> seasons = settings.get(DecompositionSettings.SEASONS);
    return seasons.size() > 1 ? seasons : List.of();
  }

  private static List<Column> each(String name, List<Integer> periods) {
    return periods.stream()
        .map(period -> new Column(name + " " + period, ColumnType.NUMBER))
        .toList();
  }

  private static SeriesTable components(SeriesLayout layout, List<Integer> listed) {
    return SeriesTable.timed(
            layout,
            SeriesTable.columns(
                "Observed",
                "Trend",
                "Season",
                "Remainder",
                "Adjusted",
                "Unusual:boolean",
                "Cleaned",
                "Finding:text"))
        .followedBy(each("Season", listed));
  }

  private static SeriesTable.Block block(DecomposedSeries one, List<Integer> listed) {
    double[] observed = one.series().values();
    double[] trend = one.trend();
    double[] season = one.season();
    double[] remainder = one.remainder();
    double[] adjusted = one.adjusted();
    List<double[]> seasons = listed.stream().map(one::season).toList();
    return t ->
        ModelTables.joined(
            SeriesTable.cells(
                one.series().axis().at(t),
                observed[t],
                trend[t],
                season[t],
                remainder[t],
                adjusted[t],
                one.unusual().has(t),
                one.cleaned()[t],
                one.unusual().finding(t)),
            seasons.stream().map(own -> own[t]).toArray());
  }

  private static SeriesTable summary(SeriesLayout layout, List<Integer> listed) {
    return SeriesTable.ofSummary(
            layout,
            SeriesTable.columns(
                "Status:text",
                "Message:text",
                "Observations:integer",
                "Trend Strength",
                "Season Strength",
                "Unusual Values:integer",
                "Time Step:text",
                "Period:integer"))
        .followedBy(each("Season Strength", listed));
  }

  private static @Nullable Object[] summaryCells(DecomposedSeries one, List<Integer> listed) {
    return ModelTables.joined(
        SeriesTable.cells(
            Vectors.countObserved(one.series().values()),
            one.trendStrength(),
            one.seasonStrength(),
            one.unusual().rows().size(),
            one.series().axis().stepDescription(),
            one.periods().isEmpty() ? 1 : one.periods().get(0)),
        listed.stream().map(one::seasonStrength).toArray());
  }
}
