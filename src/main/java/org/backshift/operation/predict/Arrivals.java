package org.backshift.operation.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Failures;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.ModelTables;
import org.backshift.operation.shared.SeriesTable;
import org.backshift.operation.shared.Standing;
import org.backshift.table.Column;
import org.backshift.table.series.Series;
import org.backshift.view.Chart;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.jspecify.annotations.Nullable;

/** One series' new rows, beside what the stored model had forecast for them. */
final class Arrivals {
  static final List<Column> SUMMARY_COLUMNS =
      List.copyOf(SeriesTable.columns("New Rows:integer", "Outside:integer", "Bias:text"));

  /** A difference of this share of a value is rounding, as after an exact fit. */
  private static final double ROUNDING = 1e-9;

  /** What is kept of each new row, side by side in one array. */
  private static final int FITTED = 0;

  private static final int EXPECTED = 1;
  private static final int LOWER = 2;
  private static final int UPPER = 3;
  private static final int LEAN = 4;
  private static final int WIDTH = 5;

  private final Series history;
  private final int first;
  private final double[] numbers;

  /** Checks the rows that a series has gained against the interval of a level. */
  Arrivals(
      FittedSeries stored,
      FittedSeries updated,
      double level,
      Forecasting forecasting,
      Assumptions assumptions,
      Checkpoint checkpoint) {
    history = updated.history();
    first = stored.origin();
    numbers = Vectors.missing(WIDTH * (updated.origin() - first));
    if (rows() == 0) {
      return;
    }
    OneStepFit fit = updated.filter(checkpoint);
    Lean lean = new Lean(withoutRounding(fit));
    Forecast earlier = earlierForecast(stored, assumptions, checkpoint);
    double[] misses = Vectors.missing(rows());
    for (int i = 0; i < rows(); i++) {
      checkpoint.check();
      numbers[WIDTH * i + FITTED] = fit.fitted()[first + i];
      if (earlier != null && i < earlier.horizon()) {
        numbers[WIDTH * i + EXPECTED] = forecasting.point(earlier, i);
        numbers[WIDTH * i + LOWER] = earlier.lower(i, level);
        numbers[WIDTH * i + UPPER] = earlier.upper(i, level);
        misses[i] = miss(earlier, i, history.values()[first + i]);
      }
      double stepwise = lean.at(first + i);
      double overall = Lean.ofOneForecast(misses, i);
      numbers[WIDTH * i + LEAN] = Math.abs(overall) > Math.abs(stepwise) ? overall : stepwise;
    }
  }

  /** An error in halves of the way to the 95% limit on its side: about standard errors. */
  private static double miss(Forecast forecast, int step, double value) {
    double point = forecast.point(step);
    double limit = value > point ? forecast.upper(step, 95) : forecast.lower(step, 95);
    return Math.abs(value - point) <= ROUNDING * Math.abs(value)
        ? 0
        : 2 * (value - point) / Math.abs(limit - point);
  }

  private double[] withoutRounding(OneStepFit fit) {
    double[] errors = fit.innovations().clone();
    double[] values = history.values();
    for (int t = 0; t < errors.length; t++) {
      if (Math.abs(values[t] - fit.fitted()[t]) <= ROUNDING * Math.abs(values[t])) {
        errors[t] *= 0;
      }
    }
    return errors;
  }

  /** From the stored values, with the regressors as they turned out and as far as those go. */
  private @Nullable Forecast earlierForecast(
      FittedSeries stored, Assumptions assumptions, Checkpoint checkpoint) {
    Series before =
        history.extras().isEmpty()
            ? stored.history()
            : new Series(
                history.key(),
                history.valueName(),
                history.axis(),
                history.period(),
                Vectors.resized(stored.history().values(), history.values().length),
                history.extras(),
                history.occasions());
    int known = stored.forecaster().stepsWithRegressors(before).orElse(rows());
    int steps = Math.min(Math.min(rows(), known), Forecasting.MAX_HORIZON);
    try {
      return steps == 0
          ? null
          : assumptions.fromOwnErrors(
              new FittedSeries(before, stored.forecaster()), steps, checkpoint);
    } catch (RuntimeException e) {
      if (!Failures.isRefusal(e)) {
        throw e;
      }
      // Rows that had no forecast cannot be checked, and their cells stay empty.
      return null;
    }
  }

  /** The columns that follow those of any fitted table. */
  static List<Column> rowColumns(double level) {
    String percent = Numbers.plain(level);
    return SeriesTable.columns(
        "Expected", "Lower " + percent, "Upper " + percent, "Outside:boolean", "Bias:text");
  }

  int rows() {
    return numbers.length / WIDTH;
  }

  private double number(int row, int which) {
    return numbers[WIDTH * row + which];
  }

  private boolean isChecked(int row) {
    return !Double.isNaN(history.values()[first + row])
        && !Double.isNaN(number(row, LOWER))
        && !Double.isNaN(number(row, UPPER));
  }

  private boolean isOutside(int row) {
    double value = history.values()[first + row];
    double slack = ROUNDING * Math.abs(value);
    return isChecked(row)
        && (value + slack < number(row, LOWER) || value - slack > number(row, UPPER));
  }

  private int[] outside() {
    return IntStream.range(0, rows()).filter(this::isOutside).toArray();
  }

  /** Whether there is a last new row, and an interval for it. */
  boolean isLatestChecked() {
    return rows() > 0 && isChecked(rows() - 1);
  }

  boolean isLatestOutside() {
    return rows() > 0 && isOutside(rows() - 1);
  }

  /** The {@link Lean} of the last new row; 0 without one. */
  double lean() {
    return rows() == 0 ? 0 : number(rows() - 1, LEAN);
  }

  private static @Nullable String bias(double lean) {
    return Math.abs(lean) < Lean.LIMIT ? null : lean > 0 ? "too low" : "too high";
  }

  @Nullable Object[] rowCells(int row) {
    return ModelTables.joined(
        ModelTables.fittedCells(history, first + row, number(row, FITTED)),
        number(row, EXPECTED),
        number(row, LOWER),
        number(row, UPPER),
        isChecked(row) ? isOutside(row) : null,
        bias(number(row, LEAN)));
  }

  @Nullable Object[] summaryCells() {
    int values = Vectors.countObserved(Arrays.copyOfRange(history.values(), first, first + rows()));
    return SeriesTable.cells(values, outside().length, bias(lean()));
  }

  Standing flag(Standing standing) {
    double missed =
        Arrays.stream(outside())
            .mapToDouble(row -> Math.abs(history.values()[first + row] - number(row, EXPECTED)))
            .sum();
    return standing.flagged(flags(), bias(lean()) != null, missed);
  }

  /** What is flagged, in a sentence or two; empty if nothing is. */
  String flags() {
    List<String> sentences = new ArrayList<>();
    String bias = bias(lean());
    if (bias != null) {
      sentences.add("The forecasts keep being " + bias + ".");
    }
    int[] outside = outside();
    if (outside.length > 0) {
      int last = outside[outside.length - 1];
      sentences.add(
          "The value at "
              + history.axis().label((long) first + last)
              + " is "
              + (history.values()[first + last] > number(last, UPPER) ? "above" : "below")
              + " its interval"
              + (outside.length > 1
                  ? String.format(
                      Locale.ROOT, "; %,d of %,d new rows are outside.", outside.length, rows())
                  : "."));
    }
    return String.join(" ", sentences);
  }

  /** A chart of the series with the earlier interval, and the values outside it. */
  Chart marked(Chart chart, double level) {
    if (rows() == 0) {
      return chart;
    }
    Chart marked = chart.vertical("New rows", history.axis().position(first));
    int[] outside = outside();
    if (outside.length == 0) {
      return marked;
    }
    double[] x = SeriesCharts.positions(history, first, rows());
    return marked
        .band(
            "Earlier " + Numbers.plain(level) + "% interval",
            Role.FITTED,
            x,
            column(LOWER),
            column(UPPER))
        .points(
            "Outside",
            Role.THIRD,
            Arrays.stream(outside).mapToDouble(row -> x[row]).toArray(),
            Arrays.stream(outside).mapToDouble(row -> history.values()[first + row]).toArray());
  }

  private double[] column(int which) {
    return IntStream.range(0, rows()).mapToDouble(row -> number(row, which)).toArray();
  }
}
