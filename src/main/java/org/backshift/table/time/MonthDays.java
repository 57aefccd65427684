package org.backshift.table.time;

import java.time.LocalDate;

/**
 * The day on which a monthly series falls: 1 to 31, moved to the month's end where the month is
 * shorter, or the first or last weekday.
 */
public final class MonthDays {
  static final int LAST = 31;
  public static final int FIRST_WEEKDAY = 32;
  public static final int LAST_WEEKDAY = 33;

  private MonthDays() {}

  static boolean matches(int monthDay, LocalDate date) {
    return dayIn(monthDay, date) == date.getDayOfMonth();
  }

  /** The day that the code stands for in the month of this date. */
  static int dayIn(int monthDay, LocalDate date) {
    int length = date.lengthOfMonth();
    if (monthDay <= LAST) {
      return Math.min(monthDay, length);
    }
    long dayZero = date.toEpochDay() - date.getDayOfMonth();
    int day = monthDay == FIRST_WEEKDAY ? 1 : length;
    while (Step.isWeekend(dayZero + day)) {
      day += monthDay == FIRST_WEEKDAY ? 1 : -1;
    }
    return day;
  }

  /** The only day from 1 to 31 that could fit all these ticks; month ends count as 31. */
  public static int candidate(long[] ticks) {
    for (long tick : ticks) {
      LocalDate date = Ticks.date(tick);
      if (date.getDayOfMonth() < date.lengthOfMonth()) {
        return date.getDayOfMonth();
      }
    }
    return LAST;
  }
}
