package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Preview;
import org.backshift.table.Words;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.YearSpans;
import org.jspecify.annotations.Nullable;

/** Finds the columns that make up a time together with the one that was guessed. */
final class SplitGuess {
  private final List<Column> free;
  private final List<Column> groups;
  private final Preview preview;

  /** The free columns include the guessed one. */
  SplitGuess(List<Column> free, List<Column> groups, Preview preview) {
    this.free = free;
    this.groups = groups;
    this.preview = preview;
  }

  /** A year with its shorter parts, in the order of the table; none if the guess stands alone. */
  List<Column> ofYear(@Nullable Column guess) {
    Column labelled = byCells();
    Column year =
        named(TimePart.YEAR) == null && labelled != null ? yearByCells() : named(TimePart.YEAR);
    if (year == null || (guess != null && !isPart(guess) && !guess.equals(labelled))) {
      return List.of();
    }
    Column month = named(TimePart.MONTH);
    Column day = named(TimePart.DAY);
    Column week = named(TimePart.WEEK);
    boolean hasDays =
        day != null
            && (month != null || week == null)
            && (preview.has(day)
                ? preview.mostly(day, text -> text.matches("\\d+"))
                : day.type().isNumeric());
    boolean hasWeeks =
        week != null
            && (month == null || !preview.has(week) || preview.distinct(List.of(week)) > 6);
    Column hour = named(TimePart.HOUR);
    List<Column> parts =
        hasDays
            ? present(month, day, hour, hour == null ? null : named(TimePart.MINUTE))
            : present(
                hasWeeks ? week : null,
                month,
                named(TimePart.QUARTER),
                named(TimePart.PERIOD),
                labelled);
    if (!hasDays && parts.size() > 1) {
      parts.subList(1, parts.size()).clear();
    }
    if (parts.size() == 1
        && parts.get(0).type().isWhole()
        && runsOn(parts.get(0), year)
        && preview.mostly(parts.get(0), text -> text.matches("\\d{1,3}"))
        && TimePart.named(parts.get(0).name()) == TimePart.PERIOD) {
      return parts;
    }
    parts.add(year);
    boolean isWhole =
        parts.size() > 1
            && !saysNoMore(parts, List.of(year))
            && (guess == null || guess.equals(labelled) || !runsOn(guess, year));
    return isWhole ? free.stream().filter(parts::contains).toList() : List.of();
  }

  /** A date with an hour anywhere in its row, if that tells rows of one date apart. */
  List<Column> ofDate(Column date) {
    for (Column column : free) {
      boolean isHour =
          TimePart.named(column.name()) == TimePart.HOUR
              && TimePart.coreWords(column.name()).size() == 1;
      boolean isClock =
          ColumnGuess.isClock(column) && (preview.has(column) || column.type() == ColumnType.TEXT);
      if ((isHour || isClock)
          && fits(column)
          && !saysNoMore(List.of(date, column), List.of(date))
          && (!preview.has(column)
              || preview.mostly(
                  column, text -> text.matches("(?i)([01]?\\d|2[0-4])(:\\d\\d)*( ?[ap]m)?")))) {
        Column minute = named(TimePart.MINUTE);
        return minute == null ? List.of(date, column) : List.of(date, column, minute);
      }
    }
    return List.of();
  }

  private static List<Column> present(@Nullable Column... columns) {
    List<Column> present = new ArrayList<>();
    for (Column column : columns) {
      if (column != null) {
        present.add(column);
      }
    }
    return present;
  }

  private static boolean isPart(Column column) {
    TimePart part = TimePart.named(column.name());
    return part != TimePart.NONE && part != TimePart.DATE && fits(column);
  }

  private static boolean fits(Column column) {
    return column.type().isNumeric() || column.type() == ColumnType.TEXT;
  }

  private @Nullable Column named(TimePart part) {
    return free.stream()
        .filter(column -> fits(column) && TimePart.named(column.name()) == part)
        .filter(
            column ->
                column.type() != ColumnType.NUMBER
                    || preview.mostly(column, text -> text.matches("\\d+\\.0")))
        .min(Comparator.comparing(column -> TimePart.coreWords(column.name()).size()))
        .orElse(null);
  }

  /** A column of any name that holds months or quarters. */
  private @Nullable Column byCells() {
    return free.stream()
        .filter(
            column ->
                preview.mostly(
                    column, text -> MonthNames.number(text) > 0 || text.matches("Q[1-4]|M[01]\\d")))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Column yearByCells() {
    return free.stream()
        .filter(
            column ->
                fits(column)
                    && !ValueGuess.isNamed(column)
                    && preview.mostly(
                        column, text -> YearSpans.isYear(text) || Words.isTotalOfTimes(text))
                    && 2 * preview.distinct(List.of(column)) < preview.of(column).size())
        .findFirst()
        .orElse(null);
  }

  /** Whether the first rows show that more columns tell no more times apart than fewer do. */
  private boolean saysNoMore(List<Column> more, List<Column> fewer) {
    long apart = preview.distinct(Stream.concat(groups.stream(), fewer.stream()).toList());
    return apart > 1
        && apart == preview.distinct(Stream.concat(groups.stream(), more.stream()).toList())
        && preview.distinct(fewer) > 2;
  }

  /** Months 1 to 36, or months with their year, are a time of their own. */
  private boolean runsOn(Column guess, Column year) {
    return !guess.equals(year)
        && preview.distinct(List.of(year)) > 1
        && preview.distinct(List.of(guess)) == preview.distinct(List.of(guess, year))
        && (preview.mostly(guess, TimePatterns::isTime)
            || SteadyColumn.of(preview.filled(guess)).direction() != 0);
  }
}
