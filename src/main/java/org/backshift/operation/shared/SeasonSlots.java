package org.backshift.operation.shared;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;

/**
 * The places in a season, such as the months of the year, in the calendar's order and words.
 *
 * @param offset the place of the series' first row, from 0
 * @param cycle what the season is called, such as "year"
 * @param unit what a place is called, such as "month"
 */
public record SeasonSlots(
    int period, int offset, String cycle, String unit, IntFunction<String> labels) {
  private static final long MINUTE = 60_000;
  private static final long DAY = 1440 * MINUTE;

  /** Day 0 was a Thursday. */
  private static final long SINCE_MONDAY = 3 * DAY;

  /** Where the calendar has no such season, its places are numbered from the first row. */
  public static SeasonSlots of(TimeAxis axis, int period) {
    IntFunction<String> numbers = slot -> String.valueOf(slot + 1);
    Step step = axis.step();
    if (!axis.isCalendar()) {
      return new SeasonSlots(period, 0, "season", "season", numbers);
    }
    LocalDate first = LocalDate.ofEpochDay(axis.firstDay(0));
    if (step.timetable() instanceof OpenTimes open
        && period == open.days()
        && period == open.slots().size()) {
      int perDay = (int) (1000 * DAY / open.size());
      List<Integer> days = open.slots().stream().map(slot -> slot / perDay).toList();
      return new SeasonSlots(
          period,
          days.indexOf(first.getDayOfWeek().getValue() - 1),
          "week",
          "weekday",
          slot -> weekday(days.get(slot)));
    }
    long span = step.size() * period;
    if (step.unit() == Step.Unit.MONTH && span == 12) {
      int offset = (first.getMonthValue() - 1) / (int) step.size();
      return period == 12
          ? new SeasonSlots(period, offset, "year", "month", SeasonSlots::month)
          : new SeasonSlots(period, offset, "year", period == 4 ? "quarter" : "season", numbers);
    }
    if (step.size() == 1
        && span == (step.unit() == Step.Unit.WEEKDAY ? 5 : step.unit() == Step.Unit.DAY ? 7 : 0)) {
      return new SeasonSlots(
          period, first.getDayOfWeek().getValue() - 1, "week", "weekday", SeasonSlots::weekday);
    }
    if (step.unit() == Step.Unit.DAY && span >= 364 && span <= 366) {
      int offset = (int) ((first.getDayOfYear() - 1) / step.size() % period);
      String unit = step.size() == 1 ? "day" : step.size() == 7 ? "week" : "season";
      return new SeasonSlots(period, offset, "year", unit, numbers);
    }
    long length = step.size() / 1000;
    boolean ofClock = step.unit() == Step.Unit.MICROSECOND && step.size() % (1000 * MINUTE) == 0;
    return ofClock && (length * period == DAY || length * period == 7 * DAY)
        ? ofClock((long) axis.position(0), length, period)
        : new SeasonSlots(period, 0, "season", "season", numbers);
  }

  private static SeasonSlots ofClock(long first, long length, int period) {
    boolean daily = length * period == DAY;
    long into = Math.floorMod(first + SINCE_MONDAY, length * period);
    IntFunction<String> labels =
        slot -> {
          long at = slot * length + into % length;
          return (daily ? "" : weekday((int) (at / DAY)) + " ")
              + LocalTime.MIN.plusMinutes(at / MINUTE);
        };
    return new SeasonSlots(period, (int) (into / length), daily ? "day" : "week", "time", labels);
  }

  /** "Jan" for 0. */
  public static String month(int index) {
    return Month.of(index + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  /** "Mon" for 0. */
  public static String weekday(int index) {
    return DayOfWeek.of(index + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  public int slotOf(int row) {
    return (row + offset) % period;
  }

  public String label(int slot) {
    return labels.apply(slot);
  }
}
