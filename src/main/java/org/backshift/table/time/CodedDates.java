package org.backshift.table.time;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.jspecify.annotations.Nullable;

/**
 * Recognises dates written as numbers, such as 202412. Taken as numbers they would have 88 empty
 * steps after each December, and forecasts for month 13.
 */
public final class CodedDates {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  /** A spreadsheet's counts of the days from 1949 to 2064. */
  private static final int FIRST_SERIAL = 18_000;

  private static final int LAST_SERIAL = 60_000;

  /** Fewer plain numbers could look like dates by chance. */
  private static final int FEWEST_TIMES = 4;

  private static final Pattern DECIMAL_MONTH =
      Pattern.compile(
          "(19|20)\\d\\d\\.(0[1-9]|1[0-2])|0?(0?[1-9]|[1-4]\\d|5[0-3])\\.(19|20)\\d\\d");

  private CodedDates() {}

  /**
   * The format of whole numbers that stand for dates.
   *
   * @param numbers distinct and ascending
   * @param part what the column's name says that they are
   */
  public static Optional<TimeFormat> format(long[] numbers, TimePart part) {
    if (numbers.length < (part.isCalendar() ? 2 : FEWEST_TIMES)) {
      return Optional.empty();
    }
    return Optional.ofNullable(pattern(numbers, part)).map(TimeFormat::of);
  }

  private static @Nullable String pattern(long[] numbers, TimePart part) {
    long first = numbers[0];
    long last = numbers[numbers.length - 1];
    if (areCoded(numbers, 10_000, 1231)
        && Arrays.stream(numbers).allMatch(CodedDates::hasMonthAndDay)) {
      return "yyyyMMdd";
    } else if (areCoded(numbers, 1000, 12)) {
      return "yyyy'0'MM";
    } else if (areCoded(numbers, 100, 12) && part != TimePart.WEEK) {
      return "yyyyMM";
    } else if (areCoded(numbers, 100, 53) && (part == TimePart.WEEK || spanWeeks(numbers))) {
      return "yyyyww";
    } else if (areCoded(numbers, 10, 4) && (part == TimePart.QUARTER || first / 10 != last / 10)) {
      return "yyyyQ";
    }
    boolean inRange = first >= FIRST_SERIAL && last <= LAST_SERIAL;
    return inRange && (part.isCalendar() || areMonthsApart(numbers)) ? TimeFormat.SERIAL : null;
  }

  /** Times that differ only in the year are evenly spaced as numbers too, and so are let pass. */
  private static boolean areCoded(long[] numbers, int scale, int most) {
    return Arrays.stream(numbers)
            .allMatch(n -> isYear(n / scale) && n % scale >= 1 && n % scale <= most)
        && Arrays.stream(numbers).anyMatch(n -> n % scale != numbers[0] % scale);
  }

  private static boolean hasMonthAndDay(long number) {
    return number % 10_000 > 100 && number % 100 >= 1 && number % 100 <= 31;
  }

  /** A year of thirteen periods, or a thirteenth month for closing entries, has no weeks. */
  private static boolean spanWeeks(long[] numbers) {
    return Arrays.stream(numbers).anyMatch(number -> number % 100 > 16);
  }

  private static boolean areMonthsApart(long[] numbers) {
    LongSummaryStatistics gaps =
        IntStream.range(1, numbers.length)
            .mapToLong(i -> numbers[i] - numbers[i - 1])
            .summaryStatistics();
    return gaps.getMin() >= 28 && gaps.getMin() < 31 && gaps.getMax() == 31;
  }

  public static boolean isYear(long number) {
    return number >= FIRST_YEAR && number <= LAST_YEAR;
  }

  /**
   * Whether the text is a month or week that passes for a decimal number, as 2024.10 and 10.2024
   * do.
   */
  public static boolean isDecimalMonth(String text) {
    return DECIMAL_MONTH.matcher(text).matches();
  }

  /** The text that a decimal number was read from, with the zeros that 01.2020 has lost. */
  public static String text(double number) {
    String month = String.format(Locale.ROOT, number < 54 ? "%07.4f" : "%.2f", number);
    return isDecimalMonth(month) && Double.parseDouble(month) == number
        ? month
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Refuses numbers that start with a year and jump at its end, but follow no known format. */
  public static void refuse(Times times) {
    if (!times.column().type().isWhole() || times.size() < FEWEST_TIMES) {
      return;
    }
    long[] numbers = times.readings(Step.ONE);
    int scale = numbers[0] > 1_000_000 ? 1000 : 100;
    if (areCoded(numbers, scale, 53) && numbers[0] / scale != numbers[numbers.length - 1] / scale) {
      throw new InputException(
          "The numbers in the time column '"
              + times.column().name()
              + "', such as "
              + times.label(0)
              + ", look like a year and a period, and are not evenly spaced as numbers. Set "
              + SettingNames.FORMAT
              + " to yyyyMM or yyyyww if they are months or weeks; or sort the rows with the oldest first, and "
              + SettingNames.ROW_ORDER
              + ".");
    }
  }
}
