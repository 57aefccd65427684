package org.backshift.table.time;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way to count time. Every tick that it {@linkplain #contains contains} has an ordinal, and
 * neighbours in a series are {@code size} ordinals apart.
 *
 * @param unit what the ordinals count
 * @param size the ordinals in one step
 * @param monthDay for months the day, as {@link MonthDays} codes it; otherwise 0
 * @param clock for units of the calendar the time of day; otherwise 0
 * @param timetable the times of the unit of that name; otherwise {@code null}
 */
public record Step(Unit unit, long size, int monthDay, long clock, @Nullable Timetable timetable) {
  public enum Unit {
    NUMBER,
    MICROSECOND,
    DAY,
    WEEKDAY,
    MONTH,
    TIMETABLE;

    /** Whether the unit follows the local calendar, whatever time passes. */
    public boolean isLocal() {
      return this != NUMBER && this != MICROSECOND;
    }
  }

  public static final Step ONE = new Step(Unit.NUMBER, 1, 0, 0);

  /** Day 0 was a Thursday. */
  private static final int DAYS_SINCE_MONDAY = 3;

  /** Five-minute data still take the day as their season; finer data take a shorter cycle. */
  private static final int LONGEST_CLOCK_PERIOD = 288;

  public Step(Unit unit, long size, int monthDay, long clock) {
    this(unit, size, monthDay, clock, null);
  }

  public static Step of(Timetable timetable) {
    return new Step(Unit.TIMETABLE, 1, 0, 0, timetable);
  }

  private Timetable times() {
    return Objects.requireNonNull(timetable);
  }

  public Step withSize(long newSize) {
    return new Step(unit, newSize, monthDay, clock, timetable);
  }

  public static int daysSinceMonday(long epochDay) {
    return Math.floorMod(epochDay + DAYS_SINCE_MONDAY, 7);
  }

  public static boolean isWeekend(long epochDay) {
    return daysSinceMonday(epochDay) >= 5;
  }

  boolean contains(long tick) {
    if (unit.isLocal() && timetable == null && Ticks.clock(tick) != clock) {
      return false;
    }
    return switch (unit) {
      case NUMBER, MICROSECOND, DAY -> true;
      case TIMETABLE -> tick(ordinal(tick)) == tick;
      case WEEKDAY -> !isWeekend(Ticks.day(tick));
      case MONTH -> MonthDays.matches(monthDay, Ticks.date(tick));
    };
  }

  public long ordinal(long tick) {
    long day = Ticks.day(tick);
    return switch (unit) {
      case NUMBER, MICROSECOND -> tick;
      case DAY -> day;
      case TIMETABLE -> times().ordinal(tick);
      case WEEKDAY -> 5 * Math.floorDiv(day + DAYS_SINCE_MONDAY, 7) + daysSinceMonday(day);
      case MONTH -> {
        LocalDate date = LocalDate.ofEpochDay(day);
        yield date.getYear() * 12L + date.getMonthValue() - 1;
      }
    };
  }

  /** Throws an arithmetic or date-time exception if the ordinal is out of range. */
  long tick(long ordinal) {
    return switch (unit) {
      case NUMBER -> ordinal;
      case TIMETABLE -> times().tick(ordinal);
      case MICROSECOND -> Ticks.of(Ticks.day(ordinal), Ticks.clock(ordinal));
      case DAY -> Ticks.of(ordinal, clock);
      case WEEKDAY -> {
        long monday = Math.multiplyExact(Math.floorDiv(ordinal, 5), 7) - DAYS_SINCE_MONDAY;
        yield Ticks.of(monday + Math.floorMod(ordinal, 5), clock);
      }
      case MONTH -> {
        int year = Math.toIntExact(Math.floorDiv(ordinal, 12));
        LocalDate first = LocalDate.of(year, Math.floorMod(ordinal, 12) + 1, 1);
        yield Ticks.of(first.toEpochDay() + MonthDays.dayIn(monthDay, first) - 1, clock);
      }
    };
  }

  public int naturalPeriod() {
    return switch (unit) {
      case NUMBER -> 1;
      case MICROSECOND -> size % Ticks.DAY == 0 ? periodOfDays(size / Ticks.DAY) : clockPeriod();
      case DAY -> periodOfDays(size);
      case WEEKDAY -> 5;
      case TIMETABLE -> times().period();
      case MONTH -> stepsIn(12, size);
    };
  }

  /** Whether people keep records at this step, as they do not every 92 months. */
  public boolean isCommon() {
    return unit == Unit.NUMBER || naturalPeriod() > 1 || (unit == Unit.MONTH && size % 12 == 0);
  }

  private int clockPeriod() {
    for (long cycle : new long[] {Ticks.DAY, Ticks.HOUR, Ticks.MINUTE, Ticks.SECOND}) {
      if (cycle / size <= LONGEST_CLOCK_PERIOD) {
        return stepsIn(cycle, size);
      }
    }
    return 1;
  }

  private static int periodOfDays(long days) {
    if (days == 1) {
      return 7;
    }
    return days % 7 == 0 ? stepsIn(52, days / 7) : 1;
  }

  private static int stepsIn(long cycle, long step) {
    return cycle % step == 0 ? (int) (cycle / step) : 1;
  }

  public String description() {
    return switch (unit) {
      case NUMBER -> Long.toString(size);
      case MICROSECOND -> duration();
      case DAY -> size % 7 == 0 ? count(size / 7, "week") : count(size, "day");
      case WEEKDAY -> count(size, "weekday");
      case MONTH -> months();
      case TIMETABLE -> times().description();
    };
  }

  private String months() {
    if (size == 3) {
      return "1 quarter";
    }
    return size % 12 == 0 ? count(size / 12, "year") : count(size, "month");
  }

  private String duration() {
    if (size % Ticks.HOUR == 0) {
      return count(size / Ticks.HOUR, "hour");
    } else if (size % Ticks.MINUTE == 0) {
      return count(size / Ticks.MINUTE, "minute");
    } else if (size % Ticks.SECOND == 0) {
      return count(size / Ticks.SECOND, "second");
    }
    return size % 1000 == 0 ? count(size / 1000, "millisecond") : count(size, "microsecond");
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
