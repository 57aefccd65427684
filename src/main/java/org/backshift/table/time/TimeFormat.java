package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.jspecify.annotations.Nullable;

/**
 * One way to spell times, such as dd.MM.yyyy. A month, quarter, week or year stands for its first
 * day. The pattern {@link #WHOLE} is for text that holds plain whole numbers.
 */
public final class TimeFormat {
  static final String WHOLE = "#";

  private static final int DEFAULT_FIRST_YEAR = 2000;

  private final String pattern;
  private final int firstYear;
  private final FormatTokens tokens;
  private final DateTimeFormatter parser;
  private final DateTimeFormatter printer;
  private final ColumnType type;

  /**
   * Throws {@link IllegalArgumentException} for a malformed pattern.
   *
   * @param firstYear the first of the hundred years that two digits stand for
   */
  public TimeFormat(String pattern, int firstYear) {
    this.pattern = pattern;
    this.firstYear = firstYear;
    tokens = new FormatTokens(pattern);
    parser = tokens.formatter(firstYear, true);
    printer = tokens.formatter(firstYear, false);
    if (pattern.equals(WHOLE)) {
      type = ColumnType.LONG;
    } else if (tokens.has("XxZVzO")) {
      type = ColumnType.ZONED_DATE_TIME;
    } else {
      type = tokens.has("Hh") ? ColumnType.DATE_TIME : ColumnType.DATE;
    }
  }

  static TimeFormat of(String pattern) {
    return new TimeFormat(pattern, DEFAULT_FIRST_YEAR);
  }

  /** The user's format, which must spell out every part from the year down to its finest. */
  public static TimeFormat given(String pattern) {
    String refusal =
        "The setting "
            + SettingNames.FORMAT
            + " cannot be '"
            + pattern
            + "'. Give a pattern such as dd.MM.yyyy, MMM-yy or yyyy-MM-dd HH:mm, where y is the"
            + " year, Q the quarter, M the month, w the week, d the day, H the hour and m the minute.";
    try {
      TimeFormat format = of(pattern);
      if (format.tokens.isComplete()) {
        return format;
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(refusal, e);
    }
    throw new InputException(refusal);
  }

  public String pattern() {
    return pattern;
  }

  public int firstYear() {
    return firstYear;
  }

  public boolean hasShortYear() {
    return tokens.hasShortYear();
  }

  /** The parts of the date in their order, such as "dMy". */
  public String order() {
    return tokens.order();
  }

  /** The type of the times that it reads. */
  public ColumnType type() {
    return type;
  }

  /** The time that a text or whole-number cell spells, or {@code null} if it spells none. */
  @Nullable Object read(Object cell) {
    String text = cell.toString();
    // A number has lost the leading zero of 01022024.
    if (cell instanceof Number && text.length() == pattern.length() - 1) {
      text = "0" + text;
    }
    try {
      return type == ColumnType.LONG ? Long.valueOf(text) : time(parser.parse(text));
    } catch (DateTimeException | NumberFormatException notATime) {
      return null;
    }
  }

  private Object time(TemporalAccessor parsed) {
    if (type == ColumnType.ZONED_DATE_TIME) {
      return ZonedDateTime.from(parsed);
    }
    LocalDate date = LocalDate.from(parsed);
    LocalTime clock = parsed.query(TemporalQueries.localTime());
    return type == ColumnType.DATE
        ? date
        : LocalDateTime.of(date, clock == null ? LocalTime.MIDNIGHT : clock);
  }

  /** Throws {@link DateTimeException} if the time does not fit the pattern. */
  String write(Object time) {
    return time instanceof TemporalAccessor calendar ? printer.format(calendar) : time.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeFormat format
        && pattern.equals(format.pattern)
        && firstYear == format.firstYear;
  }

  @Override
  public int hashCode() {
    return Objects.hash(pattern, firstYear);
  }
}
