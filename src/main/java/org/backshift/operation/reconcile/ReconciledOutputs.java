package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.SeriesView;
import org.backshift.operation.shared.Standing;
import org.backshift.operation.shared.Total;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Overview;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.View;
import org.jspecify.annotations.Nullable;

/** The Reconciler's tables and view. */
final class ReconciledOutputs {
  private static final String STATISTICAL = "Statistical Forecast";
  private static final String UNRECONCILED = "Unreconciled";

  private record Rated(Tree.Entry entry, Standing standing) {}

  private final SeriesLayout layout;
  private final Settings settings;
  private final List<Double> levels;
  private final List<Double> quantiles;
  private final boolean cumulative;

  ReconciledOutputs(SeriesLayout model, Settings settings) {
    layout = Keys.asText(model);
    this.settings = settings;
    levels = settings.get(Forecasting.LEVELS);
    quantiles = settings.get(Forecasting.QUANTILES);
    cumulative = settings.get(Forecasting.CUMULATIVE);
  }

  SeriesTable forecastTable() {
    return new Forecasting(settings)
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
                "Overrides:integer"))
        .followedBy(Standing.COLUMNS);
  }

  Result of(Reconciled all, List<Outcome<Tree.Entry>> entries, String note, Monitor monitor) {
    List<Outcome<Rated>> rated =
        Outcome.mapAll(
            entries,
            entry -> new Rated(entry, all.own(entry.node()).standing(all.points(entry.node()))));
    return new Result(
        List.of(
            forecastTable()
                .rows(
                    entries, entry -> all.horizon(), entry -> block(all, entry, monitor), monitor),
            ModelTables.summary(
                summaryTable(), rated, Rated::standing, one -> summary(all, one.entry), monitor)),
        Map.of(),
        () -> view(all, rated, monitor).withNote(note));
  }

  private double[] shown(double[] steps) {
    double[] shown = steps.clone();
    if (cumulative) {
      Vectors.accumulate(shown);
    }
    return shown;
  }

  private SeriesTable.Block block(Reconciled all, Tree.Entry entry, Checkpoint checkpoint) {
    int node = entry.node();
    Forecast forecast = all.forecast(node, cumulative, checkpoint);
    FittedSeries series = all.own(node).aligned();
    int origin = series.origin();
    List<double[]> further =
        List.of(shown(all.statistical(node)), shown(all.own(node).means()), all.figures(node));
    return step -> {
      List<Object> cells = new ArrayList<>();
      Collections.addAll(
          cells,
          series.history().axis().at((long) origin + step),
          step + 1,
          forecast.point(step),
          forecast.standardError(step));
      levels.forEach(
          level ->
              Collections.addAll(cells, forecast.lower(step, level), forecast.upper(step, level)));
      further.forEach(column -> cells.add(column[step]));
      quantiles.forEach(percent -> cells.add(forecast.quantile(step, percent / 100)));
      cells.add(entry.level());
      return cells.toArray();
    };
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

  /** The overview has the grand total with its limits, in place of a plain sum. */
  private View view(Reconciled all, List<Outcome<Rated>> rated, Monitor monitor) {
    View view =
        SeriesView.withOverview(
            "Forecast Reconciler",
            layout,
            rated,
            Rated::standing,
            new Total(),
            one -> List.of(chart(all, one.entry, monitor)),
            settings,
            monitor);
    Overview list = view.overview();
    if (list == null) {
      return view;
    }
    String top = SeriesRun.requireModel(rated.get(0)).entry.level();
    List<Panel> tops =
        rated.stream()
            .map(Outcome::value)
            .takeWhile(one -> one != null && one.entry.level().equals(top))
            .limit(Total.MOST_DRAWN)
            .<Panel>map(one -> chart(all, one.entry, monitor))
            .toList();
    return new View(
        view.title(),
        view.note(),
        view.sections(),
        view.opensOn(),
        new Overview(tops, list.heading(), list.span(), list.count(), list.entries()),
        view.source());
  }

  private Chart chart(Reconciled all, Tree.Entry entry, Checkpoint checkpoint) {
    int node = entry.node();
    FittedSeries series = all.own(node).aligned();
    Series history = series.history();
    int parts = all.parts(node);
    String title =
        (cumulative ? "Running total of " : "Forecast of ")
            + history.valueName()
            + (parts > 1 ? ", over " + Numbers.count(parts, "part") : "");
    double[] points = shown(all.points(node));
    double[] statistical = shown(all.statistical(node));
    double[] x = SeriesCharts.positions(history, series.origin(), points.length);
    Chart past =
        cumulative
            ? SeriesCharts.over(title, layout, history, history.valueName())
            : SeriesCharts.observed(title, layout, history);
    Chart chart =
        SeriesCharts.withForecast(
                past, series, all.forecast(node, cumulative, checkpoint), points, levels)
            .line(UNRECONCILED, Role.REFERENCE, x, shown(all.own(node).means()));
    if (!Arrays.equals(points, statistical)) {
      // Drawn where the two agree, it would hide the forecast.
      double[] apart = new double[points.length];
      Arrays.setAll(
          apart, step -> statistical[step] == points[step] ? Double.NaN : statistical[step]);
      chart = chart.points(STATISTICAL, Role.SECOND, x, apart);
    }
    double[] marks = all.figures(node);
    Arrays.setAll(marks, step -> Double.isNaN(marks[step]) ? Double.NaN : points[step]);
    return Vectors.countObserved(marks) == 0
        ? chart
        : chart.points(Reconciler.OVERRIDE, Role.ALERT, x, marks);
  }
}
