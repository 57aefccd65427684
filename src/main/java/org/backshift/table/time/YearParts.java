package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;

/**
 * Years of thirteen periods, or of 53 weeks as a spreadsheet counts them. The first starts on 1
 * January, and the last takes the days that are left.
 */
public record YearParts(int period) implements Timetable {
  static final String PREFIX = "parts ";

  public YearParts {
    if (period != 13 && period != 53) {
      throw new IllegalArgumentException("A year has 13 periods or 53 weeks.");
    }
  }

  private int days() {
    return period == 13 ? 28 : 7;
  }

  /** The first day of a part, from 1. */
  LocalDate start(int year, int part) {
    if (part > period) {
      throw new DateTimeException("The year has no such part.");
    }
    return LocalDate.ofYearDay(year, 1 + (part - 1) * days());
  }

  int part(LocalDate date) {
    return Math.min(period, (date.getDayOfYear() - 1) / days() + 1);
  }

  @Override
  public long ordinal(long tick) {
    LocalDate date = Ticks.date(tick);
    return (long) date.getYear() * period + part(date) - 1;
  }

  @Override
  public long tick(long ordinal) {
    return Ticks.of(
        start(Math.toIntExact(Math.floorDiv(ordinal, period)), Math.floorMod(ordinal, period) + 1));
  }

  @Override
  public long firstDay(long ordinal) {
    return Ticks.day(tick(ordinal));
  }

  @Override
  public long lastDay(long ordinal) {
    return firstDay(ordinal + 1) - 1;
  }

  @Override
  public String description() {
    return "1 of the year's " + period + (period == 13 ? " periods" : " weeks");
  }

  @Override
  public String text() {
    return PREFIX + period;
  }
}
