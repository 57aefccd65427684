package org.backshift.operation.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.theory.Spread;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.TablePanel;
import org.backshift.view.Text;

/** The view of a simulation. */
final class SimulationPanels {
  private static final int PATHS_SHOWN = 5;
  private static final int FEWEST_FOR_BANDS = 20;
  private static final int CURVE_POINTS = 99;

  /** The most steps of history before the paths, for each of their own. */
  private static final int HISTORY_PER_STEP = 5;

  private final SeriesLayout layout;
  private final List<Double> levels;
  private final List<Double> quantiles;
  private final OptionalDouble threshold;
  private final int totalFrom;
  private final Checkpoint checkpoint;

  SimulationPanels(SeriesLayout layout, Settings settings, Checkpoint checkpoint) {
    this.layout = layout;
    this.checkpoint = checkpoint;
    levels = settings.get(Forecasting.LEVELS);
    quantiles = settings.get(Forecasting.QUANTILES);
    threshold = settings.get(SimulationSettings.THRESHOLD);
    totalFrom = settings.get(SimulationSettings.TOTAL_FROM);
  }

  List<Panel> of(Simulation one) {
    IntFunction<double[]> sampler = one.source().sampler().get();
    List<Panel> panels = new ArrayList<>();
    String total = "total of steps " + totalFrom + " to " + one.source().steps();
    if (!Double.isNaN(one.chance())) {
      panels.add(
          Text.of(
              String.format(
                  Locale.ROOT,
                  "The %s is above %s on %.1f%% of the %,d paths (standard error %.1f points).",
                  total,
                  Numbers.plain(threshold.orElseThrow()),
                  100 * one.chance(),
                  one.paths(),
                  100 * one.chanceError())));
    }
    panels.add(paths(one, sampler));
    if (one.paths() > 1) {
      panels.add(exceedance("Chance that the " + total + " is higher", one, sampler));
      TablePanel grid = TablePanel.of("The " + total, "Figure", "Value");
      List<String> names = Simulation.columns(levels, quantiles);
      for (int i = 0; i < names.size(); i++) {
        grid = grid.row(names.get(i), one.total()[i]);
      }
      panels.add(grid.half());
    }
    return panels;
  }

  private Chart paths(Simulation one, IntFunction<double[]> sampler) {
    FittedSeries series = one.source().series();
    int steps = one.source().steps();
    String title = Numbers.count(one.paths(), "path") + " of " + one.source().name();
    Chart chart =
        series == null ? Chart.overNumbers(title, "Step", "Value") : history(title, series, steps);
    double[] x =
        series == null
            ? Chart.sequence(1, steps)
            : SeriesCharts.positions(series.history(), series.origin(), steps);
    boolean bands = one.paths() >= FEWEST_FOR_BANDS;
    for (int i = 0; i < levels.size() && bands; i++) {
      int lower = Simulation.LIMITS + 2 * i;
      chart =
          chart.band(
              Numbers.plain(levels.get(i)) + "% of paths",
              Role.FORECAST,
              x,
              one.byStep()[lower],
              one.byStep()[lower + 1]);
    }
    for (int path = 0; path < Math.min(PATHS_SHOWN, one.paths()); path++) {
      chart =
          chart.line(
              "Path " + (path + 1), Role.peer(bands ? path + 1 : path), x, sampler.apply(path));
    }
    return bands ? chart.line("Median", Role.FORECAST, x, one.byStep()[Simulation.MEDIAN]) : chart;
  }

  private Chart history(String title, FittedSeries series, int steps) {
    Series history = series.history();
    int from = Math.max(0, series.origin() - HISTORY_PER_STEP * Math.max(steps, history.period()));
    return SeriesCharts.over(title, layout, history, history.valueName())
        .line(
            "Observed",
            Role.OBSERVED,
            SeriesCharts.positions(history, from, series.origin() - from),
            Arrays.copyOfRange(history.values(), from, series.origin()));
  }

  /** From this curve the chance of passing any threshold can be read. */
  private Chart exceedance(String title, Simulation one, IntFunction<double[]> sampler) {
    double[] totals = new double[one.paths()];
    for (int path = 0; path < totals.length; path++) {
      checkpoint.check();
      totals[path] = Simulation.total(sampler.apply(path), totalFrom);
    }
    Spread spread = new Spread(totals);
    double[] x =
        IntStream.rangeClosed(1, CURVE_POINTS)
            .mapToDouble(i -> spread.quantile(i / (CURVE_POINTS + 1.0)))
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    double[] percent = Arrays.stream(x).map(total -> 100 * spread.chanceAbove(total)).toArray();
    Chart chart =
        Chart.overNumbers(title, "Total", "Chance (%)").line("", Role.ESTIMATE, x, percent);
    return (threshold.isPresent() ? chart.vertical("Threshold", threshold.getAsDouble()) : chart)
        .half();
  }
}
