package org.backshift.operation.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.model.Outcome;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.table.Column;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** The three tables of a simulation. */
final class SimulationTables {
  private final SeriesTable simulated;
  private final SeriesTable quantiles;
  private final SeriesTable summary;
  private final int totalFrom;
  private final double threshold;

  SimulationTables(SeriesLayout layout, Settings settings) {
    totalFrom = settings.get(SimulationSettings.TOTAL_FROM);
    threshold = settings.get(SimulationSettings.THRESHOLD).orElse(Double.NaN);
    List<Column> byStep = SeriesTable.columns("Step:integer");
    List<Column> totals =
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Model:text",
            "Paths:integer",
            "First Step:integer",
            "Last Step:integer",
            "Threshold",
            "Chance Above",
            "Chance Std. Error");
    for (String figure : Simulation.columns(settings.get(Forecasting.LEVELS), List.of())) {
      byStep.addAll(SeriesTable.columns(figure));
      totals.addAll(SeriesTable.columns("Total " + figure));
    }
    String[] asked = Forecasting.quantileNames(settings.get(Forecasting.QUANTILES));
    String[] ofTotals = Arrays.stream(asked).map(name -> "Total " + name).toArray(String[]::new);
    simulated =
        SeriesTable.timed(layout, SeriesTable.columns("Path:integer", "Step:integer", "Value"));
    quantiles = SeriesTable.timed(layout, byStep).followedBy(SeriesTable.columns(asked));
    summary = SeriesTable.ofSummary(layout, totals).followedBy(SeriesTable.columns(ofTotals));
  }

  List<PortSpec> schemas() {
    return List.of(simulated.schema(), quantiles.schema(), summary.schema());
  }

  List<PortData> tables(List<Outcome<Simulation>> outcomes, int keptPaths, Monitor monitor) {
    return List.of(
        simulated.rows(
            outcomes,
            one -> keptPaths * one.source().steps(),
            one -> new PathRows(one.source()),
            monitor),
        quantiles.rows(
            outcomes,
            one -> one.source().steps(),
            one -> step -> quantileCells(one, step),
            monitor),
        summary.summary(outcomes, one -> one.source().history(), this::summaryCells, monitor));
  }

  private static @Nullable Object[] quantileCells(Simulation one, int step) {
    return ModelTables.joined(
        SeriesTable.cells(one.source().time(step), step + 1),
        Arrays.stream(one.byStep()).map(figure -> figure[step]).toArray());
  }

  private @Nullable Object[] summaryCells(Simulation one) {
    return ModelTables.joined(
        SeriesTable.cells(
            one.source().name(),
            one.paths(),
            totalFrom,
            one.source().steps(),
            threshold,
            one.chance(),
            one.chanceError()),
        Arrays.stream(one.total()).boxed().toArray());
  }

  /** A series' rows, path by path, with one path in memory. */
  private static final class PathRows implements SeriesTable.Block {
    private final IntFunction<double[]> sampler;
    private final Object[] times;
    private int drawn = -1;
    private double[] values = {};

    PathRows(PathSource source) {
      sampler = source.sampler().get();
      times = IntStream.range(0, source.steps()).mapToObj(source::time).toArray();
    }

    @Override
    public @Nullable Object[] row(int position) {
      int step = position % times.length;
      if (position / times.length != drawn) {
        drawn = position / times.length;
        values = sampler.apply(drawn);
      }
      return SeriesTable.cells(times[step], drawn + 1, step + 1, values[step]);
    }
  }
}
