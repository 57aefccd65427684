package org.backshift.operation.shared;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Forecast;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;

/**
 * Draws running totals beside those of earlier stretches, as single values are on another scale.
 */
final class TotalsChart {
  private static final int MOST_STRETCHES = 3;

  private TotalsChart() {}

  static Chart of(
      SeriesLayout layout,
      FittedSeries series,
      Forecast totals,
      double[] points,
      List<Double> levels) {
    Series history = series.history();
    String name = "Running total of " + history.valueName();
    int steps = points.length;
    // Whole seasons apart, the stretches cover the same part of the season as the forecast.
    int period = Math.max(1, history.period());
    int apart = (steps + period - 1) / period * period;
    Chart chart = SeriesCharts.over(name, layout, history, name);
    int stretches = Math.min(MOST_STRETCHES, series.origin() / apart);
    for (int back = stretches; back > 0; back--) {
      int from = series.origin() - back * apart;
      double[] sums = Arrays.copyOfRange(history.values(), from, from + steps);
      Vectors.accumulate(sums);
      chart =
          chart.line("Observed", Role.OBSERVED, SeriesCharts.positions(history, from, steps), sums);
    }
    return SeriesCharts.withForecast(chart, series, totals, points, levels)
        .explained(
            "Each point of the forecast is the total from "
                + history.axis().label(series.origin())
                + " on."
                + (levels.isEmpty() ? "" : " The shading shows where that total should fall.")
                + (stretches == 0
                    ? ""
                    : " Each observed line adds up an earlier stretch of the same length."));
  }
}
