package org.backshift.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.table.Column;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** Charts over a series' own time axis. */
public final class SeriesCharts {
  private SeriesCharts() {}

  /** An empty chart whose x values come from {@link #positions}. */
  public static Chart over(String title, SeriesLayout layout, Series series, String yTitle) {
    Column time = layout.time();
    String xTitle = time == null ? "Row" : time.name();
    return series.axis().isCalendar()
        ? Chart.overDates(title, xTitle, yTitle)
        : Chart.overNumbers(title, xTitle, yTitle);
  }

  public static double[] positions(Series series, int from, int count) {
    double[] positions = new double[count];
    Arrays.setAll(positions, i -> series.axis().position((long) from + i));
    return positions;
  }

  /** The positions of all its rows. */
  public static double[] positions(Series series) {
    return positions(series, 0, series.values().length);
  }

  public static Chart observed(String title, SeriesLayout layout, Series series) {
    return over(title, layout, series, series.valueName())
        .line("Observed", Role.OBSERVED, positions(series), series.values());
  }

  /** The history and the one-step forecasts. */
  public static Chart fit(SeriesLayout layout, Series series, OneStepFit fit) {
    return observed("Observed and fitted", layout, series)
        .line("Fitted", Role.FITTED, positions(series), fit.fitted())
        .explained("Each fitted value is the forecast from one step earlier.");
  }

  /** The history, then the point forecasts inside a band for each level. */
  public static Chart forecast(
      SeriesLayout layout,
      FittedSeries series,
      Forecast forecast,
      double[] points,
      List<Double> levels) {
    Chart chart = observed("Forecast of " + series.history().valueName(), layout, series.history());
    return withForecast(chart, series, forecast, points, levels);
  }

  /** Adds the point forecasts and their bands to a chart over the series. */
  public static Chart withForecast(
      Chart past, FittedSeries series, Forecast forecast, double[] points, List<Double> levels) {
    Chart chart = past;
    double[] x = positions(series.history(), series.origin(), forecast.horizon());
    for (double level : levels.stream().sorted(Comparator.reverseOrder()).toList()) {
      double[] lower = new double[x.length];
      double[] upper = new double[x.length];
      Arrays.setAll(lower, step -> forecast.lower(step, level));
      Arrays.setAll(upper, step -> forecast.upper(step, level));
      chart = chart.band(Numbers.plain(level) + "% interval", Role.FORECAST, x, lower, upper);
    }
    chart = chart.line("Forecast", Role.FORECAST, x, points);
    return levels.isEmpty()
        ? chart
        : chart.explained(
            "The shading shows where a future value should fall, with the chance that the legend gives.");
  }
}
