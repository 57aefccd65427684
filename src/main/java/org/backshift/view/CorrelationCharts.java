package org.backshift.view;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.ExtendedAcf;

/** Correlograms, and the other functions of the lag. */
public final class CorrelationCharts {
  public static final String BEYOND_LIMITS =
      "Bars inside the grey band may be chance, as may a stray one just outside.";
  private static final int MOST_SEASONS_MARKED = 12;

  private final Correlogram correlogram;
  private final int lags;
  private final int period;
  private final double errors;

  /**
   * Sets up the charts of one series.
   *
   * @param errors how many standard errors the limits are from zero
   */
  public CorrelationCharts(Correlogram correlogram, int lags, int period, double errors) {
    this.correlogram = correlogram;
    this.lags = lags;
    this.period = period;
    this.errors = errors;
  }

  public Chart acf(String title) {
    return bars(title, "ACF", correlogram::acf);
  }

  public Chart acfWithBartlettLimits(String title) {
    return acf(title)
        .line(
            "Bartlett limits",
            Role.REFERENCE,
            x(),
            byLag(k -> errors * correlogram.bartlettError(k)))
        .line(
            "Bartlett limits",
            Role.REFERENCE,
            x(),
            byLag(k -> -errors * correlogram.bartlettError(k)));
  }

  public Chart pacf(String title) {
    return bars(title, "PACF", correlogram::pacf);
  }

  /** Bars inside the white-noise limits, with the seasonal lags marked. */
  public Chart bars(String title, String name, IntToDoubleFunction function) {
    double limit = errors * correlogram.standardError();
    Chart chart =
        Chart.overNumbers(title, "Lag", name)
            .band("White-noise limits", Role.REFERENCE, x(), byLag(k -> -limit), byLag(k -> limit))
            .bars(name, Role.ESTIMATE, x(), byLag(function))
            .explained(BEYOND_LIMITS + " A lag is a number of steps back.");
    for (int season = 1;
        period > 1 && season <= Math.min(MOST_SEASONS_MARKED, lags / period);
        season++) {
      chart = chart.vertical(season == 1 ? "Season" : "", (double) season * period);
    }
    return chart.half();
  }

  public Chart line(String title, String name, IntToDoubleFunction function) {
    return Chart.overNumbers(title, "Lag", name)
        .line(name, Role.ESTIMATE, x(), byLag(function))
        .half();
  }

  /** The customary table of crosses and noughts. */
  public static TablePanel extended(String title, ExtendedAcf table, double errors) {
    String[] headers = new String[table.columns() + 1];
    Arrays.setAll(headers, column -> column == 0 ? "" : "MA " + (column - 1));
    TablePanel grid = TablePanel.of(title, headers);
    for (int p = 0; p < table.rows(); p++) {
      Object[] cells = new Object[headers.length];
      cells[0] = "AR " + p;
      for (int q = 0; q < table.columns(); q++) {
        String mark = table.exceeds(p, q, errors) ? "x" : "o";
        cells[q + 1] = Double.isNaN(table.correlation(p, q)) ? "" : mark;
      }
      grid = grid.row(cells);
    }
    return grid;
  }

  private double[] x() {
    return Chart.sequence(1, lags);
  }

  private double[] byLag(IntToDoubleFunction function) {
    return IntStream.rangeClosed(1, lags).mapToDouble(function).toArray();
  }
}
