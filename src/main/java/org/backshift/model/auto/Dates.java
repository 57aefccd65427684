package org.backshift.model.auto;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;

/** The calendar of a series' first rows, which may reach into the future, and its drivers there. */
final class Dates {
  /** Days are counted as in a leap year, so that a date always has the same number. */
  static final int YEAR = 366;

  final int rows;

  private final Series series;
  private final Map<Driver, double[]> columns = new HashMap<>();
  private final SharedCalendar shared;
  private final LocalDate[] firsts;

  Dates(Series series, int rows) {
    this.series = series;
    this.rows = rows;
    shared = SharedCalendar.of(series, rows);
    firsts = shared.firsts;
  }

  /** The values of a driver, which must not be changed. */
  double[] column(Driver driver) {
    return (driver.kind().aspect == Driver.Aspect.COLUMN ? columns : shared.columns)
        .computeIfAbsent(driver, unused -> driver.values(series, this));
  }

  boolean exist() {
    return shared.days != null;
  }

  RowDays days() {
    RowDays days = shared.days;
    if (days == null) {
      throw new IllegalArgumentException("an effect needs dates, and the series has none");
    }
    return days;
  }

  boolean areDaily() {
    return exist()
        && (days().grain() == RowDays.Grain.DAY || days().grain() == RowDays.Grain.WEEKDAY);
  }

  /** From 0. */
  int dayOfYear(int row) {
    return firsts[row].getMonth().firstDayOfYear(true) + firsts[row].getDayOfMonth() - 2;
  }

  static int apart(int dayOfYear, int other) {
    int days = Math.abs(dayOfYear - other);
    return Math.min(days, YEAR - days);
  }

  /**
   * A negative day counts from the month's end. Where weekends have no rows, they go to the row
   * beside.
   */
  boolean isMonthDay(int row, int day) {
    LocalDate date = firsts[row];
    if (days().grain() == RowDays.Grain.WEEKDAY && Math.abs(day) == 1) {
      return isOuterWeekday(row, day);
    }
    return date.getDayOfMonth() == (day > 0 ? day : date.lengthOfMonth() + 1 + day);
  }

  /** Whether it is the month's first day from Monday to Friday, or for -1 the last. */
  boolean isOuterWeekday(int row, int side) {
    LocalDate date = firsts[row];
    int day = side > 0 ? date.getDayOfMonth() : date.lengthOfMonth() + 1 - date.getDayOfMonth();
    return day <= 3
        && !Step.isWeekend(date.toEpochDay())
        && (day == 1 || date.getDayOfWeek() == (side > 0 ? DayOfWeek.MONDAY : DayOfWeek.FRIDAY));
  }

  double shareOfMonth(int row) {
    return (firsts[row].getDayOfMonth() - 1.0) / firsts[row].lengthOfMonth();
  }

  double[] each(IntToDoubleFunction ofRow) {
    double[] values = new double[days().size()];
    for (int t = 0; t < values.length; t++) {
      values[t] = ofRow.applyAsDouble(t);
    }
    return values;
  }

  /** How many of each row's days have a property. */
  double[] count(LongPredicate ofDay) {
    RowDays known = days();
    double[] counts = new double[rows];
    for (int t = 0; t < rows; t++) {
      for (long day = known.first(t); day <= known.last(t); day++) {
        counts[t] += ofDay.test(day) ? 1 : 0;
      }
    }
    return counts;
  }
}
