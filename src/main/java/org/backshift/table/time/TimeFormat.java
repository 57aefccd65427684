package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.jspecify.annotations.Nullable;

/**
 * One way to spell times, such as dd.MM.yyyy. A month, quarter, week or year stands for its first
 * day. The pattern {@link #WHOLE} is for text that holds plain whole numbers, and {@link #SERIAL}
 * for a spreadsheet's count of days.
 *
 * <p>A pattern may end in the language of its months, as in "MMM yyyy#de", and then in the month
 * with which its years start, as in "#4". With "#13" or "#53", j counts the {@link YearParts}. The
 * hours 1 to 24 of the letter k are named by their end.
 */
public final class TimeFormat {
  static final String WHOLE = "#";

  public static final String SERIAL = "excel";
  private static final int DEFAULT_FIRST_YEAR = 2000;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?s)(.*?)(?:#("
              + String.join("|", MonthNames.styles())
              + "))?(?:#([2-9]|1[0-2])|#(13|53))?\\z");

  private final String pattern;
  private final int firstYear;
  private final @Nullable String language;
  private final int firstMonth;
  private final @Nullable YearParts yearParts;
  private final int secondYearDigits;
  private final boolean hoursEnd;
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
    MatchResult parts = ENDINGS.matcher(pattern).results().findFirst().orElseThrow();
    language = parts.group(2);
    firstMonth = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    yearParts = parts.group(4) == null ? null : new YearParts(Integer.parseInt(parts.group(4)));
    String letters = pattern.equals(SERIAL) ? "yyyyMMdd" : parts.group(1);
    tokens = new FormatTokens(language == null ? letters : letters.replace("MMMM", "MMM"));
    secondYearDigits = tokens.secondYearDigits();
    hoursEnd = tokens.has("k");
    parser = tokens.formatter(firstYear, true);
    printer = tokens.formatter(firstYear, false);
    if (pattern.equals(WHOLE)) {
      type = ColumnType.LONG;
    } else if (tokens.has("XxZVzO")) {
      type = ColumnType.ZONED_DATE_TIME;
    } else {
      type = tokens.has("Hhk") ? ColumnType.DATE_TIME : ColumnType.DATE;
    }
  }

  public static TimeFormat of(String pattern) {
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

  @Nullable YearParts yearParts() {
    return yearParts;
  }

  /** Whether it writes each year with the one after it. */
  public boolean spansYears() {
    return secondYearDigits > 0;
  }

  /** Whether the pattern has only what the first version of the model format has. */
  boolean isBasic() {
    return language == null && firstMonth == 1 && !pattern.equals(SERIAL) && !tokens.has("fjk");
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
  public @Nullable Object read(Object cell) {
    String text = cell.toString();
    // A number has lost the leading zero of 01022024.
    if (cell instanceof Number && text.length() == pattern.length() - 1) {
      text = "0" + text;
    }
    try {
      if (pattern.equals(SERIAL)) {
        return SERIAL_ZERO.plusDays(Integer.parseInt(text));
      }
      text = language == null ? text : MonthNames.toEnglish(text);
      text = spansYears() ? YearSpans.masked(text) : text;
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
    date =
        yearParts == null
            ? date.plusYears(yearsAfterName(date))
            : yearParts.start(date.getYear(), date.getDayOfYear());
    LocalTime clock = parsed.query(TemporalQueries.localTime());
    clock = hoursEnd && clock != null ? clock.minusHours(1) : clock;
    return type == ColumnType.DATE
        ? date
        : LocalDateTime.of(date, clock == null ? LocalTime.MIDNIGHT : clock);
  }

  /** Throws {@link DateTimeException} if the time does not fit the pattern. */
  String write(Object time) {
    if (!(time instanceof Temporal actual)) {
      return time.toString();
    } else if (pattern.equals(SERIAL)) {
      return Long.toString(ChronoUnit.DAYS.between(SERIAL_ZERO, actual));
    }
    Temporal named =
        yearParts == null
            ? actual.minus(yearsAfterName(actual), ChronoUnit.YEARS)
            : actual.with(ChronoField.DAY_OF_YEAR, yearParts.part(LocalDate.from(actual)));
    String text = printer.format(hoursEnd ? named.with(LocalTime.from(named).plusHours(1)) : named);
    if (spansYears()) {
      String second = YearSpans.following(named.get(ChronoField.YEAR), secondYearDigits);
      text = text.replace(String.valueOf(YearSpans.SECOND_YEAR), second);
    }
    return language == null ? text : MonthNames.translate(text, language, pattern.contains("MMMM"));
  }

  /** 2023/24 is named by the year in which it starts, and FY24 by that in which it ends. */
  private int yearsAfterName(Temporal time) {
    boolean isLate = time.get(ChronoField.MONTH_OF_YEAR) < firstMonth;
    return firstMonth == 1 ? 0 : (isLate ? 1 : 0) - (spansYears() ? 0 : 1);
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
