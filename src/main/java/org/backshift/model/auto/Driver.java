package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Terms;
import org.backshift.model.store.Stored;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;

/**
 * One column that may move a series, and how to work it out for any row. Stored models rely on
 * these definitions, so another definition needs another kind.
 *
 * @param subject the name of an occasion or a column, or empty
 * @param level a level of a text column, or empty
 * @param at a number whose meaning the kind gives
 */
record Driver(Kind kind, String subject, String level, double at) {
  /** What a driver measures. */
  enum Kind {
    /** The sine of a harmonic of the year, or for a negative one the cosine. */
    YEAR_WAVE(Aspect.SEASON),
    /** 1 at a day of the year, falling to 0 a week to either side. */
    YEAR_BUMP(Aspect.SEASON),
    /** 1 at a day of the year. */
    DATE(Aspect.SEASON),
    /** 1 at a day of the month; -1 is the last. */
    MONTH_DAY(Aspect.SEASON),
    /** 1 on the first day of the month from Monday to Friday, or for -1 the last. */
    MONTH_WEEKDAY(Aspect.SEASON),
    /** The sine or cosine of a harmonic of the month. */
    MONTH_WAVE(Aspect.SEASON),
    /** How many of a row's days are this day of the month. */
    MONTH_DAYS_IN_ROW(Aspect.SEASON),
    /** How many of a row's days fall from Monday to Friday and are no holiday. */
    WORKING_DAYS(Aspect.SEASON),
    /** How many are Fridays or Saturdays. */
    SHOPPING_DAYS(Aspect.SEASON),
    /** How many days a row has. */
    DAYS(Aspect.SEASON),
    /** An occasion, moved by some days. */
    OCCASION(Aspect.OCCASION),
    /** The day off that stands in for a holiday. */
    DAY_OFF(Aspect.OCCASION),
    /** Any holiday, moved by some days. */
    HOLIDAY(Aspect.OCCASION),
    /** Any holiday on a Saturday or Sunday. */
    WEEKEND_HOLIDAY(Aspect.OCCASION),
    /** A Monday or Friday between a holiday and the weekend. */
    BRIDGE(Aspect.OCCASION),
    /** A column's number. */
    NUMBER(Aspect.COLUMN),
    /** How far it is above a knot. */
    ABOVE(Aspect.COLUMN),
    /** 1 where a column has a level, or a number. */
    EQUALS(Aspect.COLUMN);

    final Aspect aspect;

    Kind(Aspect aspect) {
      this.aspect = aspect;
    }
  }

  /** Where a driver's values come from. */
  enum Aspect {
    SEASON,
    OCCASION,
    COLUMN
  }

  private static final int BUMP_REACH = 7;
  private static final double[] SINES =
      IntStream.range(0, 4 * Dates.YEAR)
          .mapToDouble(i -> StrictMath.sin(Math.PI * i / (2 * Dates.YEAR)))
          .toArray();

  static Driver of(Kind kind, double at) {
    return new Driver(kind, "", "", at);
  }

  /** Its values from the series' first row; {@code NaN} where a column has none. */
  double[] values(Series series, Dates dates) {
    int whole = (int) at;
    return switch (kind) {
      case YEAR_WAVE ->
          dates.each(
              t ->
                  SINES[
                      (4 * Math.abs(whole) * dates.dayOfYear(t) + (whole < 0 ? Dates.YEAR : 0))
                          % SINES.length]);
      case YEAR_BUMP ->
          dates.each(
              t -> Math.max(0, 1 - Dates.apart(dates.dayOfYear(t), whole) / (double) BUMP_REACH));
      case DATE -> dates.each(t -> dates.dayOfYear(t) == whole ? 1 : 0);
      case MONTH_DAY -> dates.each(t -> dates.isMonthDay(t, whole) ? 1 : 0);
      case MONTH_WEEKDAY -> dates.each(t -> dates.isOuterWeekday(t, whole) ? 1 : 0);
      case MONTH_WAVE ->
          dates.each(
              t ->
                  SINES[
                      ((int) (SINES.length * Math.abs(whole) * dates.shareOfMonth(t))
                              + (whole < 0 ? Dates.YEAR : 0))
                          % SINES.length]);
      case MONTH_DAYS_IN_ROW ->
          dates.count(day -> LocalDate.ofEpochDay(day).getDayOfMonth() == whole);
      case WORKING_DAYS ->
          dates.count(day -> !Step.isWeekend(day) && !series.occasions().isHoliday(day));
      case SHOPPING_DAYS ->
          dates.count(day -> Step.daysSinceMonday(day) == 4 || Step.daysSinceMonday(day) == 5);
      case DAYS -> dates.count(day -> true);
      case OCCASION -> series.occasions().column(occasion(series), dates.days(), whole);
      case DAY_OFF -> series.occasions().column(occasion(series).onlyMoved(), dates.days(), 0);
      case HOLIDAY ->
          dates.count(
              day ->
                  series.occasions().isHoliday(day - whole)
                      && (whole == 0 || !series.occasions().isHoliday(day)));
      case WEEKEND_HOLIDAY ->
          dates.count(day -> series.occasions().isHoliday(day) && Step.isWeekend(day));
      case BRIDGE -> dates.count(day -> isBridge(series.occasions(), day));
      case NUMBER, ABOVE, EQUALS -> cells(Terms.extra(series, subject), dates.rows);
    };
  }

  private Occasion occasion(Series series) {
    return series
        .occasions()
        .find(subject)
        .orElseThrow(
            () -> new IllegalArgumentException("an effect does not match the holidays and events"));
  }

  private static boolean isBridge(Occasions occasions, long day) {
    int weekday = Step.daysSinceMonday(day);
    return !occasions.isHoliday(day)
        && ((weekday == 0 && occasions.isHoliday(day + 1))
            || (weekday == 4 && occasions.isHoliday(day - 1)));
  }

  private double[] cells(Extra extra, int rows) {
    double wanted = extra.levels().isEmpty() ? at : extra.levels().indexOf(level);
    return Arrays.stream(Vectors.resized(extra.values(), rows))
        .map(
            cell ->
                Double.isNaN(cell) || kind == Kind.NUMBER
                    ? cell
                    : kind == Kind.ABOVE ? Math.max(0, cell - at) : cell == wanted ? 1 : 0)
        .toArray();
  }

  void write(ObjectNode target) {
    Stored.put(target, "kind", kind);
    Stored.put(target, "at", at);
    if (!subject.isEmpty()) {
      target.put("of", subject).put("level", level);
    }
  }

  static Driver read(Stored stored) {
    boolean named = stored.has("of");
    Driver driver =
        new Driver(
            stored.choice("kind", Kind.class),
            named ? stored.text("of") : "",
            named ? stored.text("level") : "",
            stored.number("at"));
    Stored.require(
        Math.abs(driver.at)
            <= (driver.kind.aspect == Aspect.COLUMN ? Double.MAX_VALUE : Dates.YEAR),
        "an effect is out of range");
    return driver;
  }
}
