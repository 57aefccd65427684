package org.backshift.table.time;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The times of the week at which a shop or an office is open. The others are no part of its series.
 *
 * @param size the ticks from one open time to the next, which divide a day
 * @param shift the ticks from midnight to the day's first slot
 * @param slots the open ones, ascending and counted from Monday's first
 */
public record OpenTimes(long size, long shift, List<Integer> slots) implements Timetable {
  static final String PREFIX = "open ";
  private static final long WEEK = 7 * Ticks.DAY;

  /** Day 0 was a Thursday. */
  private static final long MONDAY = -3 * Ticks.DAY;

  public OpenTimes {
    slots = List.copyOf(new TreeSet<>(slots));
    if (size < Ticks.MINUTE
        || Ticks.DAY % size != 0
        || shift < 0
        || shift >= size
        || slots.isEmpty()
        || slots.get(0) < 0
        || slots.get(slots.size() - 1) >= WEEK / size) {
      throw new IllegalArgumentException("These are no times of a week.");
    }
  }

  static OpenTimes parse(String text) {
    List<String> words = List.of(text.substring(PREFIX.length()).split(" "));
    return new OpenTimes(
        Long.parseLong(words.get(0)),
        Long.parseLong(words.get(Math.min(1, words.size() - 1))),
        words.stream().skip(2).map(Integer::valueOf).toList());
  }

  /** The slot of the week that holds a tick. */
  public static int slot(long tick, long size) {
    return (int) (Math.floorMod(tick - MONDAY, WEEK) / size);
  }

  @Override
  public long ordinal(long tick) {
    int found = Collections.binarySearch(slots, slot(tick - shift, size));
    return Math.floorDiv(tick - shift - MONDAY, WEEK) * slots.size()
        + (found >= 0 ? found : -found - 2);
  }

  @Override
  public long tick(long ordinal) {
    long week = Math.multiplyExact(Math.floorDiv(ordinal, slots.size()), WEEK);
    return week + MONDAY + shift + size * slots.get(Math.floorMod(ordinal, slots.size()));
  }

  @Override
  public long firstDay(long ordinal) {
    return Ticks.day(tick(ordinal));
  }

  @Override
  public long lastDay(long ordinal) {
    return firstDay(ordinal);
  }

  /** The day if all open days have the same hours, and otherwise the week. */
  @Override
  public int period() {
    long perDay = Ticks.DAY / size;
    long hours = slots.stream().map(slot -> slot % perDay).distinct().count();

    return hours > 1 && hours * days() == slots.size() ? (int) hours : slots.size();
  }

  /** The days of the week with an open time. */
  public int days() {
    return (int) slots.stream().map(slot -> slot / (Ticks.DAY / size)).distinct().count();
  }

  /** The step that has the closed times too. */
  public Step unbroken() {
    return size == Ticks.DAY
        ? new Step(Step.Unit.DAY, 1, 0, shift)
        : new Step(Step.Unit.MICROSECOND, size, 0, 0);
  }

  @Override
  public String description() {
    return unbroken().description() + " while open";
  }

  /** What is closed, such as "Saturdays, Sundays, some hours of the day". */
  public String closed() {
    long perDay = Ticks.DAY / size;
    List<String> closed = new ArrayList<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      if (slots.stream().noneMatch(slot -> slot / perDay == day.getValue() - 1)) {
        closed.add(day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s");
      }
    }
    if (slots.size() < (7 - closed.size()) * perDay) {
      closed.add("some hours of the day");
    }
    return String.join(", ", closed);
  }

  @Override
  public String text() {
    return PREFIX
        + size
        + " "
        + shift
        + slots.stream().map(slot -> " " + slot).collect(Collectors.joining());
  }
}
