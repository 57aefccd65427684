package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.Monitor;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.jspecify.annotations.Nullable;

/** The Reconciler's tables and view. */
final class ReconciledOutputs {
  private static final String STATISTICAL = "Statistical Forecast";
  private static final String UNRECONCILED = "Unreconciled";

  private final SeriesLayout layout;
  private final Settings settings;
  private final Forecasting forecasting;

  ReconciledOutputs(SeriesLayout model, Settings settings) {
    layout = Keys.asText(model);
    this.settings = settings;
    forecasting = new Forecasting(settings);
  }

  SeriesTable forecastTable() {
    return forecasting
        .table(layout, STATISTICAL, UNRECONCILED, Reconciler.OVERRIDE)
        .followedBy(SeriesTable.columns("Level:text"));
  }

  SeriesTable summaryTable() {
    return SeriesTable.ofSummary(
        layout,
        SeriesTable.columns(
            "Status:text",
            "Message:text",
            "Level:text",
            "Parts:integer",
            "Model:text",
            "Method:text",
            "Adjustment",
            "Overrides:integer"));
  }

  Result of(Reconciled all, List<Outcome<Tree.Entry>> outcomes, String note, Monitor monitor) {
    return new Result(
        List.of(
            forecastTable()
                .rows(
                    outcomes, entry -> all.horizon(), entry -> block(all, entry, monitor), monitor),
            summaryTable()
                .summary(
                    outcomes,
                    entry -> all.own(entry.node()).series().history(),
                    entry -> summary(all, entry),
                    monitor)),
        Map.of(),
        () ->
            SeriesView.of(
                    "Forecast Reconciler",
                    outcomes,
                    entry -> panels(all, entry, monitor),
                    settings,
                    monitor)
                .withNote(note));
  }

  private SeriesTable.Block block(Reconciled all, Tree.Entry entry, Checkpoint checkpoint) {
    Forecasting.SeriesForecast one = all.forecast(entry.node(), checkpoint);
    double[] statistical = all.statistical(entry.node());
    double[] own = all.own(entry.node()).means();
    double[] figures = all.figures(entry.node());
    return step ->
        ModelTables.joined(
            forecasting.cells(one, step, statistical[step], own[step], figures[step]),
            entry.level());
  }

  private static @Nullable Object[] summary(Reconciled all, Tree.Entry entry) {
    int node = entry.node();
    double[] own = all.own(node).means();
    double moved = Arrays.stream(Vectors.minus(all.points(node), own)).sum();
    return SeriesTable.cells(
        entry.level(),
        all.parts(node),
        all.own(node).series().forecaster().name(),
        all.method(),
        moved == 0 ? 0 : 100 * moved / Arrays.stream(own).map(Math::abs).sum(),
        Vectors.countObserved(all.figures(node)));
  }

  private List<Panel> panels(Reconciled all, Tree.Entry entry, Checkpoint checkpoint) {
    int node = entry.node();
    Forecasting.SeriesForecast one = all.forecast(node, checkpoint);
    double[] points = all.points(node);
    double[] x =
        SeriesCharts.positions(one.series().history(), one.series().origin(), all.horizon());
    Chart chart =
        SeriesCharts.forecast(
                layout, one.series(), one.forecast(), points, settings.get(Forecasting.LEVELS))
            .line(UNRECONCILED, Role.REFERENCE, x, all.own(node).means());
    if (!Arrays.equals(points, all.statistical(node))) {
      chart = chart.line(STATISTICAL, Role.SECOND, x, all.statistical(node));
    }
    if (Vectors.countObserved(all.figures(node)) > 0) {
      chart = chart.points(Reconciler.OVERRIDE, Role.ALERT, x, all.figures(node));
    }
    return List.of(chart);
  }
}
