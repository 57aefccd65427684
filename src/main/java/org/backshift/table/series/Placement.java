package org.backshift.table.series;

import java.util.Arrays;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.table.grid.TimeGrid;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeCells;
import org.jspecify.annotations.Nullable;

/** The rows of one group on their grid. It turns a column's cells into values by slot. */
final class Placement {
  private final Table table;
  private final int[] rows;
  private final int[] slots;
  private final TimeGrid grid;
  private final Duplicates duplicates;

  /** Takes rows that are sorted by time, and their distinct times on the grid. */
  Placement(
      Table table, int[] rows, @Nullable TimeCells times, TimeGrid grid, Duplicates duplicates) {
    this.table = table;
    this.rows = rows;
    this.grid = grid;
    this.duplicates = duplicates;
    slots = new int[rows.length];
    int time = 0;
    for (int i = 0; i < rows.length; i++) {
      if (i > 0 && (times == null || times.tick(rows[i]) != times.tick(rows[i - 1]))) {
        time++;
      }
      slots[i] = grid.slot(time);
    }
  }

  /** The position of the first of these sorted rows that repeats a time, or -1. */
  static int firstDuplicate(int[] rows, TimeCells times) {
    for (int i = 1; i < rows.length; i++) {
      if (times.tick(rows[i]) == times.tick(rows[i - 1])) {
        return i;
      }
    }
    return -1;
  }

  /** Refuses the earliest time that several of these sorted rows have. */
  static void refuseDuplicates(Table table, int[] rows, TimeCells times, String advice) {
    int i = firstDuplicate(rows, times);
    if (i >= 0) {
      throw new InputException(
          "The time "
              + times.distinct(new int[] {rows[i]}).label(0)
              + " occurs more than once in column '"
              + times.column().name()
              + "' ("
              + table.rowName(rows[i - 1])
              + " and "
              + table.rowName(rows[i])
              + "). "
              + advice);
    }
  }

  TimeAxis axis() {
    return grid.axis();
  }

  int[] slots() {
    return slots;
  }

  double[] allMissing() {
    double[] values = new double[grid.length()];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  double[] values(ValueCells cells) {
    double[] values = place(cells, duplicates);
    for (int slot = 0; slot < values.length; slot++) {
      if (!grid.isWhole(slot)) {
        values[slot] = Double.NaN;
      } else if (grid.isZeroIfEmpty(slot) && Arrays.binarySearch(slots, slot) < 0) {
        values[slot] = 0;
      }
    }
    return values;
  }

  /**
   * An extra that is combined like the values, and is missing where it lacks some of their rows.
   */
  Extra amount(ValueCells cells, ValueCells values) {
    double[] amounts = values(cells);
    boolean combines = duplicates == Duplicates.SUM || duplicates == Duplicates.MEAN;
    for (int i = 0; combines && i < rows.length; i++) {
      boolean shares =
          (i > 0 && slots[i - 1] == slots[i]) || (i + 1 < rows.length && slots[i + 1] == slots[i]);
      if (shares && Double.isNaN(cells.get(rows[i])) != Double.isNaN(values.get(rows[i]))) {
        amounts[slots[i]] = Double.NaN;
      }
    }
    return cells.toExtra(amounts);
  }

  /** A price or a temperature does not add up as sales do, so such extras are averaged. */
  Extra extra(ValueCells cells) {
    return cells.toExtra(place(cells, duplicates == Duplicates.SUM ? Duplicates.MEAN : duplicates));
  }

  private double[] place(ValueCells cells, Duplicates rule) {
    double[] values = allMissing();
    int from = 0;
    while (from < rows.length) {
      int to = from + 1;
      while (to < rows.length && slots[to] == slots[from]) {
        to++;
      }
      double value;
      if (to - from == 1 || rule == Duplicates.FIRST) {
        value = finite(cells, from);
      } else {
        value = rule == Duplicates.LAST ? finite(cells, to - 1) : combine(cells, from, to, rule);
      }
      values[slots[from]] = value;
      from = to;
    }
    return values;
  }

  private double combine(ValueCells cells, int from, int to, Duplicates rule) {
    double[] present = new double[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      present[count] = finite(cells, i);
      count += Double.isNaN(present[count]) ? 0 : 1;
    }
    if (count == 0) {
      return Double.NaN;
    }
    // Sorted, so that rounding does not depend on the order of the rows.
    Arrays.sort(present, 0, count);
    if (rule == Duplicates.MEAN && present[0] == present[count - 1]) {
      return present[0];
    }
    if (!cells.column().type().isNumeric()) {
      throw new InputException(
          "The rows for "
              + axis().label(slots[from])
              + " differ in column '"
              + cells.column().name()
              + "', which cannot be averaged. Make them agree, or keep the first or last of duplicates.");
    }
    double sum = Arrays.stream(present, 0, count).sum();
    if (!Double.isFinite(sum)) {
      throw new InputException(
          "The values for "
              + axis().label(slots[from])
              + " in column '"
              + cells.column().name()
              + "' are too large to add up. Use a larger unit.");
    }
    return rule == Duplicates.SUM ? sum : sum / count;
  }

  private double finite(ValueCells cells, int i) {
    double value = cells.get(rows[i]);
    if (Double.isInfinite(value)) {
      String time = axis().type() == null ? "" : " (" + axis().label(slots[i]) + ")";
      throw new InputException(
          "Column '"
              + cells.column().name()
              + "' has an infinite value in "
              + table.rowName(rows[i])
              + time
              + ". Replace it with a number or a missing value.");
    }
    return value;
  }
}
