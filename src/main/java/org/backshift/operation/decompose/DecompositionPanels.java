package org.backshift.operation.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Chart;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;

/** The view of one decomposed series. */
final class DecompositionPanels {
  private DecompositionPanels() {}

  static List<Panel> of(SeriesLayout layout, DecomposedSeries one) {
    Series series = one.series();
    double[] x = SeriesCharts.positions(series);
    String unit = one.scale().isNone() ? series.valueName() : "Factor";
    double neutral = one.scale().invert(0);
    List<Panel> panels = new ArrayList<>(List.of(overview(layout, one)));
    for (int period : one.periods()) {
      panels.add(
          SeriesCharts.over("Season of " + period + " steps", layout, series, unit)
              .line("", Role.SECOND, x, one.season(period))
              .horizontal("", neutral)
              .explained(
                  "What repeats every " + period + " steps." + strength(one.seasonStrength(period)))
              .half());
    }
    panels.add(
        SeriesCharts.over("Remainder", layout, series, unit)
            .line("", Role.ESTIMATE, x, one.remainder())
            .horizontal("", neutral)
            .explained(
                "What trend and season leave."
                    + (one.scale().isNone()
                        ? " If its swings grow with the level, try the multiplicative form."
                        : ""))
            .half());
    if (!one.periods().isEmpty()) {
      panels.add(
          SeriesCharts.over("Seasonally adjusted", layout, series, series.valueName())
              .line("Adjusted", Role.OBSERVED, x, one.adjusted())
              .line("Trend", Role.FITTED, x, one.trend())
              .explained(
                  "The values without their season, so that any two times can be compared."));
    }
    for (int period : one.periods()) {
      SeasonCharts charts = new SeasonCharts(series, period);
      panels.add(charts.overlaid());
      panels.add(charts.boxes(swings(one, period), unit).horizontal("", neutral));
    }
    List<Integer> lags = new ArrayList<>(List.of(1));
    lags.addAll(one.periods().isEmpty() ? List.of(2) : one.periods());
    lags.forEach(lag -> panels.add(lagScatter(series, lag)));
    return panels;
  }

  private static Chart overview(SeriesLayout layout, DecomposedSeries one) {
    Series series = one.series();
    Chart chart =
        SeriesCharts.observed("Observed and trend", layout, series)
            .line("Trend", Role.FITTED, SeriesCharts.positions(series), one.trend());
    Set<Integer> unusual = one.unusual().rows();
    if (!unusual.isEmpty()) {
      double[] at = unusual.stream().mapToDouble(series.axis()::position).toArray();
      double[] replaced = new double[series.values().length];
      Arrays.setAll(replaced, t -> unusual.contains(t) ? one.cleaned()[t] : Double.NaN);
      chart =
          chart
              .points(
                  "Unusual",
                  Role.ALERT,
                  at,
                  unusual.stream().mapToDouble(t -> series.values()[t]).toArray())
              .line("Cleaned", Role.SECOND, SeriesCharts.positions(series), replaced);
    }
    List<Integer> shifts = one.unusual().shifts();
    if (!shifts.isEmpty()) {
      chart = chart.vertical("New level", series.axis().position(shifts.get(shifts.size() - 1)));
    }
    return chart.explained(
        "The trend is the level without season and noise." + strength(one.trendStrength()));
  }

  private static String strength(double strength) {
    return Double.isNaN(strength)
        ? ""
        : String.format(Locale.ROOT, " Its strength is %.2f, on a scale from 0 to 1.", strength);
  }

  /** The values less the trend and the other seasons. */
  private static double[] swings(DecomposedSeries one, int period) {
    double[] swings = one.parts().remainder().clone();
    Vectors.addScaled(swings, 1, one.parts().season(period));
    return one.scale().invert(swings);
  }

  private static Chart lagScatter(Series series, int lag) {
    double[] values = series.values();
    int[] rows =
        IntStream.range(lag, values.length)
            .filter(t -> !Double.isNaN(values[t] + values[t - lag]))
            .toArray();
    return Chart.overNumbers(
            "Lag " + lag, Numbers.count(lag, "step") + " earlier", series.valueName())
        .points(
            "",
            Role.ESTIMATE,
            Arrays.stream(rows).mapToDouble(t -> values[t - lag]).toArray(),
            Arrays.stream(rows).mapToDouble(t -> values[t]).toArray())
        .explained(
            "The closer the points are to a line, the better that earlier value foretells this one.")
        .half();
  }
}
