package org.backshift.operation.difference;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.backshift.engine.math.Integration;
import org.backshift.engine.math.Vectors;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.view.Panel;
import org.backshift.view.Role;
import org.backshift.view.SeriesCharts;
import org.backshift.view.Text;

/** The levels of one series for the differences in some rows. */
final class Restoration {
  private final DifferencedSeries series;
  private final double[] restored;
  private final double[] byRow;
  private int unrestored;
  private String firstReason = "";

  /**
   * Restores the rows.
   *
   * @param indexes each row's time on the series' axis
   * @param cells each row's difference
   * @param rowName how a message names a row
   * @throws InputException if the rows contradict each other, or none of them can be restored
   */
  Restoration(
      DifferencedSeries series,
      int[] indexes,
      double[] cells,
      Integration.Anchor anchor,
      IntFunction<String> rowName) {
    this.series = series;
    int length = Math.max(0, Arrays.stream(indexes).max().orElse(0) + 1);
    int[] rowAt = rowsByTime(indexes, cells, length, rowName);
    double[] given = new double[length];
    Arrays.setAll(given, t -> rowAt[t] < 0 ? Double.NaN : cells[rowAt[t]]);
    double[] known = series.levels();
    Integration integration = new Integration(series.differencing(), known);
    double[] levels = integration.levels(given, anchor);
    double[] own = Vectors.resized(series.differences(), length);
    double[] observed = series.history().values();
    if (areLevels(given, own, observed)) {
      throw new InputException(
          "The rows hold the levels of column '"
              + series.history().valueName()
              + "', not differences. Give the Differencer's output, or forecasts of it.");
    }
    restored = Vectors.missing(length);
    byRow = Vectors.missing(cells.length);
    for (int row = 0; row < cells.length; row++) {
      int t = indexes[row];
      boolean hasDifference = !Double.isNaN(cells[row]);
      if (t < 0) {
        if (hasDifference) {
          giveUp(t, "it lies before the rows that were differenced. Remove such rows.");
        }
      } else if (rowAt[t] == row && (hasDifference || Double.isNaN(own[t]))) {
        // The history's own level is its own value: not rounded by the transform, and not filled.
        boolean unchanged = t < known.length && levels[t] == known[t];
        double value = unchanged ? observed[t] : series.transform().invert(levels[t]);
        if (hasDifference && !unchanged && !Double.isFinite(value)) {
          giveUp(t, reason(integration.missingStart(levels, t), t));
        } else {
          restored[t] = value;
          byRow[row] = value;
        }
      }
    }
    if (unrestored > 0 && Vectors.countObserved(byRow) == 0) {
      throw new InputException(firstReason);
    }
  }

  /** Whether the cells repeat the whole history, even where it has no difference. */
  private static boolean areLevels(double[] given, double[] own, double[] observed) {
    int first = Vectors.observedStart(observed);
    return given.length >= observed.length
        && Double.isNaN(own[first])
        && Arrays.equals(given, 0, observed.length, observed, 0, observed.length);
  }

  /** The row that speaks for each time, or -1: the one with a difference, or else the first. */
  private int[] rowsByTime(int[] indexes, double[] cells, int length, IntFunction<String> rowName) {
    int[] rowAt = new int[length];
    Arrays.fill(rowAt, -1);
    for (int row = 0; row < cells.length; row++) {
      int t = indexes[row];
      if (Double.isInfinite(cells[row])) {
        throw new InputException(
            "The difference in "
                + rowName.apply(row)
                + " is infinite. Correct or remove that row.");
      }
      if (t < 0 || (rowAt[t] >= 0 && Double.isNaN(cells[row]))) {
        continue;
      }
      if (rowAt[t] >= 0 && !Double.isNaN(cells[rowAt[t]])) {
        throw new InputException(
            "There are two differences for "
                + series.history().axis().label(t)
                + " ("
                + rowName.apply(rowAt[t])
                + " and "
                + rowName.apply(row)
                + "). Keep one of them.");
      }
      rowAt[t] = row;
    }
    return rowAt;
  }

  private String reason(int start, int t) {
    if (start == t) {
      return "it grows beyond any number. Check that the column holds differences.";
    }
    Series history = series.history();
    String remedy =
        start >= Vectors.observedEnd(history.values())
            ? "Supply a difference for every time after the history, or run the Differencer on"
                + " newer rows."
            : "Give the Differencer that value, or use its " + SeriesDifferencer.FILL.label() + ".";
    return "it builds on " + history.axis().label(start) + ", which has no value. " + remedy;
  }

  private void giveUp(int t, String reason) {
    if (unrestored++ == 0) {
      firstReason = "There is no level for " + series.history().axis().label(t) + ": " + reason;
    }
  }

  /** One level for each row, missing where there is none. */
  double[] byRow() {
    return byRow;
  }

  void report(Notes notes) {
    if (unrestored > 0) {
      notes.warn(
          "had rows that could not be restored",
          Numbers.count(unrestored, "row") + " could not be restored. " + firstReason);
    }
  }

  List<Panel> panels(SeriesLayout layout) {
    Series history = series.history();
    int end = Math.min(restored.length, Vectors.observedEnd(history.values()));
    double[] inside = Arrays.copyOf(restored, end);
    double[] after = Arrays.copyOfRange(restored, end, restored.length);
    String finding =
        "Undid "
            + series.formula()
            + " for "
            + Numbers.count(Vectors.countObserved(inside), "row")
            + " of the history and "
            + Numbers.count(Vectors.countObserved(after), "row")
            + " after it.";
    double[] x = SeriesCharts.positions(history, 0, restored.length);
    return List.of(
        Text.of(finding),
        SeriesCharts.observed("Restored levels", layout, history)
            .line("Restored", Role.FORECAST, x, restored));
  }
}
