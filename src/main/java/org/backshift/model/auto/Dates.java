package org.backshift.model.auto;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;
import org.jspecify.annotations.Nullable;

/** The calendar of a series' first rows, which may reach into the future. */
final class Dates {
  /** Days are counted as in a leap year, so that a date always has the same number. */
  static final int YEAR = 366;

  final int rows;

  private final @Nullable RowDays days;
  private final LocalDate[] firsts;
  private final int[] daysOfYear;

  Dates(Series series, int rows) {
    this.rows = rows;
    RowDays known = series.axis().isCalendar() ? new RowDays(series.axis(), rows) : null;
    days = known;
    firsts =
        known == null
            ? new LocalDate[0]
            : IntStream.range(0, rows)
                .mapToObj(t -> LocalDate.ofEpochDay(known.first(t)))
                .toArray(LocalDate[]::new);
    daysOfYear =
        Arrays.stream(firsts)
            .mapToInt(date -> date.getMonth().firstDayOfYear(true) + date.getDayOfMonth() - 2)
            .toArray();
  }

  boolean exist() {
    return days != null;
  }

  RowDays days() {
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
    return daysOfYear[row];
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
    int toNext = date.getDayOfWeek() == (side > 0 ? DayOfWeek.MONDAY : DayOfWeek.FRIDAY) ? 3 : 1;
    return !Step.isWeekend(date.toEpochDay())
        && date.minusDays((long) side * toNext).getMonth() != date.getMonth();
  }

  double shareOfMonth(int row) {
    return (firsts[row].getDayOfMonth() - 1.0) / firsts[row].lengthOfMonth();
  }

  double[] each(IntToDoubleFunction ofRow) {
    double[] values = new double[days().size()];
    Arrays.setAll(values, ofRow);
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
