package org.backshift.table.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;

/**
 * The day on which a monthly series falls: 1 to 31, moved to the month's end where the month is
 * shorter, the first or last weekday, or a day such as the second Tuesday.
 */
public final class MonthDays {
  static final int LAST = 31;
  public static final int FIRST_WEEKDAY = 32;
  public static final int LAST_WEEKDAY = 33;

  /** Seven codes each follow for the first to the fourth and the last week of the month. */
  static final int FIRST_MONDAY = 34;

  static final int LAST_SUNDAY = FIRST_MONDAY + 34;
  private static final List<String> WEEKS = List.of("first", "second", "third", "fourth", "last");

  private MonthDays() {}

  /** The codes that name a date by its day of the week: as the last such day, and by its count. */
  public static List<Integer> byWeekday(LocalDate date) {
    int first = FIRST_MONDAY + date.getDayOfWeek().getValue() - 1;
    return List.of(first + 28, first + (date.getDayOfMonth() - 1) / 7 * 7);
  }

  /** Such as "second-tuesday". */
  static String name(int code) {
    return WEEKS.get((code - FIRST_MONDAY) / 7)
        + "-"
        + weekday(code).name().toLowerCase(Locale.ROOT);
  }

  private static DayOfWeek weekday(int code) {
    return DayOfWeek.of((code - FIRST_MONDAY) % 7 + 1);
  }

  static boolean matches(int monthDay, LocalDate date) {
    return dayIn(monthDay, date) == date.getDayOfMonth();
  }

  /** The day that the code stands for in the month of this date. */
  static int dayIn(int monthDay, LocalDate date) {
    int length = date.lengthOfMonth();
    if (monthDay <= LAST) {
      return Math.min(monthDay, length);
    } else if (monthDay >= FIRST_MONDAY) {
      int week = (monthDay - FIRST_MONDAY) / 7 + 1;
      return date.with(
              TemporalAdjusters.dayOfWeekInMonth(
                  week == WEEKS.size() ? -1 : week, weekday(monthDay)))
          .getDayOfMonth();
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
