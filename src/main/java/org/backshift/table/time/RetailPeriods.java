package org.backshift.table.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A year of twelve periods of whole weeks, of which one in each quarter has five and the others
 * four. A 53rd week goes to the last period.
 *
 * @param longPeriod which of a quarter's periods has five weeks, from 0
 * @param turn the date of a row at which a year turns
 * @param rule how the turn follows the end of its month from year to year
 * @param opens whether rows are dated by their first day, and not by their last
 */
public record RetailPeriods(int longPeriod, LocalDate turn, Rule rule, boolean opens)
    implements Timetable {
  /** The day on which a year ends. */
  public enum Rule {
    /** The weekday that is nearest to the month's end. */
    NEAREST,
    /** The last such weekday of the month. */
    LAST,
    /** Every year has 52 weeks. */
    FIXED
  }

  private static final int PERIODS = 12;

  public RetailPeriods {
    if (longPeriod < 0 || longPeriod > 2) {
      throw new IllegalArgumentException("A quarter has three periods.");
    }
  }

  static RetailPeriods parse(String text) {
    String[] words = text.split(" ", -1);
    if (words.length != 4) {
      throw new IllegalArgumentException("These are no periods.");
    }
    return new RetailPeriods(
        words[0].indexOf('5') / 2,
        LocalDate.parse(words[1]),
        Rule.valueOf(words[2].toUpperCase(Locale.ROOT)),
        words[3].equals("start"));
  }

  /** The calendars that have a period at this date, the more usual ones first. */
  public static List<RetailPeriods> through(LocalDate date) {
    List<RetailPeriods> all = new ArrayList<>();
    for (int longPeriod = 2; longPeriod >= 0; longPeriod--) {
      for (int period = 0; period < PERIODS; period++) {
        LocalDate turn = date.minusWeeks(weeks(longPeriod, period));
        for (Rule rule : Rule.values()) {
          all.add(new RetailPeriods(longPeriod, turn, rule, false));
          all.add(new RetailPeriods(longPeriod, turn, rule, true));
        }
      }
    }
    all.removeIf(periods -> periods.turn(0) != periods.turn.toEpochDay());
    all.sort(Comparator.comparingInt(RetailPeriods::rarity));
    return all;
  }

  /** Most years end with December or January, and weeks start on a Sunday or Monday. */
  private int rarity() {
    DayOfWeek start = turn.getDayOfWeek().plus(opens ? 0 : 1);
    int month = closingMonth().getMonthValue();
    return (rule == Rule.FIXED ? 8 : 0)
        + (start == DayOfWeek.SUNDAY ? 0 : start == DayOfWeek.MONDAY ? 1 : 4)
        + (month == 12 || month == 1 ? 0 : 2);
  }

  private static int weeks(int longPeriod, int periods) {
    return 4 * periods + (periods + 2 - longPeriod) / 3;
  }

  private YearMonth closingMonth() {
    return YearMonth.from(turn.minusDays(15));
  }

  /** The epoch day of the turn that is so many years after the given one. */
  private long turn(long years) {
    if (rule == Rule.FIXED) {
      return turn.plusWeeks(52 * years).toEpochDay();
    }
    int slack = (rule == Rule.NEAREST ? 3 : 0) + (opens ? 1 : 0);
    LocalDate latest = closingMonth().plusYears(years).atEndOfMonth().plusDays(slack);
    return latest.with(TemporalAdjusters.previousOrSame(turn.getDayOfWeek())).toEpochDay();
  }

  /** Counts like months, so that series with the same periods agree on their place in the year. */
  private long base() {
    return closingMonth().getLong(ChronoField.PROLEPTIC_MONTH) + (opens ? 1 : 0);
  }

  private long day(long ordinal) {
    long periods = ordinal - base();
    return turn(Math.floorDiv(periods, PERIODS))
        + 7L * weeks(longPeriod, Math.floorMod(periods, PERIODS));
  }

  @Override
  public long ordinal(long tick) {
    long day = Ticks.day(tick);
    double length = (rule == Rule.FIXED ? 364 : 365.2425) / PERIODS;
    long ordinal = base() + (long) Math.floor((double) (day - turn.toEpochDay()) / length) + 1;
    while (day(ordinal) > day) {
      ordinal--;
    }
    return ordinal;
  }

  @Override
  public long tick(long ordinal) {
    return Ticks.of(day(ordinal), 0);
  }

  @Override
  public long firstDay(long ordinal) {
    return opens ? day(ordinal) : day(ordinal - 1) + 1;
  }

  @Override
  public long lastDay(long ordinal) {
    return firstDay(ordinal + 1) - 1;
  }

  @Override
  public int period() {
    return PERIODS;
  }

  private String name() {
    return List.of("5-4-4", "4-5-4", "4-4-5").get(longPeriod);
  }

  @Override
  public String description() {
    return "1 period of a " + name() + " year";
  }

  @Override
  public String text() {
    return name()
        + " "
        + turn
        + " "
        + rule.name().toLowerCase(Locale.ROOT)
        + (opens ? " start" : " end");
  }
}
