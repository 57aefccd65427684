package org.backshift.table.series;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.time.Ticks;

/** A column with the time of day that belongs to a column of dates. 24:00 is the day's end. */
final class ClockCells {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d\\d?)(?:[:.h]([0-5]\\d)(?:[:.]([0-5]\\d(?:\\.\\d{1,6})?))?)? ?([ap]m)?");

  private final Column column;
  private final int position;

  /** Hours as the table has them for numbers, and ticks for text. */
  private double[] cells = new double[0];

  /** 18.25, 18.5 and 18.75 are decimal hours; with any other fraction, 18.30 is half past six. */
  private boolean onlyQuarters = true;

  ClockCells(Column column, int position) {
    this.column = column;
    this.position = position;
  }

  int position() {
    return position;
  }

  Column column() {
    return column;
  }

  void resize(int rows) {
    cells = Arrays.copyOf(cells, rows);
  }

  void store(int row, Object cell, Table table) {
    if (cell instanceof Number number) {
      cells[row] = number.doubleValue();
      onlyQuarters &= cells[row] * 4 == Math.rint(cells[row] * 4);
    } else {
      cells[row] = parse(cell.toString().strip().toLowerCase(Locale.ROOT));
    }
    if (!(cells[row] >= 0 && cells[row] <= (cell instanceof Number ? 24 : Ticks.DAY))) {
      throw refusal(cell, row, table);
    }
  }

  /** The ticks since midnight. */
  long get(int row, Table table) {
    double cell = cells[row];
    if (!column.type().isNumeric()) {
      return (long) cell;
    } else if (onlyQuarters) {
      return Math.round(cell * Ticks.HOUR);
    }
    double minutes = cell % 1 * 100;
    if (Math.round(minutes) >= 60 || Math.abs(minutes - Math.rint(minutes)) > 1e-6) {
      throw refusal(cell, row, table);
    }
    return ((long) cell) * Ticks.HOUR + Math.round(minutes) * Ticks.MINUTE;
  }

  private static double parse(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(4) != null) {
      if (hour > 12) {
        return Double.NaN;
      }
      hour = hour % 12 + (parts.group(4).equals("pm") ? 12 : 0);
    }
    long minute = parts.group(2) == null ? 0 : Long.parseLong(parts.group(2));
    long micros =
        parts.group(3) == null ? 0 : new BigDecimal(parts.group(3)).movePointRight(6).longValue();
    return (double) (hour * Ticks.HOUR + minute * Ticks.MINUTE + micros);
  }

  private InputException refusal(Object cell, int row, Table table) {
    return new InputException(
        "Column '"
            + column.name()
            + "' has "
            + ColumnNames.quoted(cell)
            + " in "
            + table.rowName(row)
            + ", which is not a time of day such as 18:30. Correct it, or set "
            + SettingNames.CLOCK
            + " to none.");
  }
}
