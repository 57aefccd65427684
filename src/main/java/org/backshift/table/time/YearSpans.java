package org.backshift.table.time;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Fiscal years that are written with both their calendar years, such as 2001-02 or 23/24. */
public final class YearSpans {
  /** Takes the place of the second year while Java reads or writes the rest. */
  static final char SECOND_YEAR = '\1';

  private static final Pattern SPAN =
      Pattern.compile("(?<!\\d)(\\d\\d|\\d{4})([-/\u2013])(\\d\\d|\\d{4})(?!\\d)");

  private static final Pattern YEAR = Pattern.compile("(?i)(FY ?)?(18|19|20|21)\\d\\d|FY ?\\d\\d");

  private YearSpans() {}

  /** The first span of the text, if its second year follows its first. */
  static Optional<MatchResult> find(String text) {
    return SPAN.matcher(text)
        .results()
        .findFirst()
        .filter(
            span ->
                span.group(3)
                    .equals(following(Integer.parseInt(span.group(1)), span.group(3).length())));
  }

  /** Whether the text is a span and no more, but for letters such as FY before it. */
  public static boolean isSpan(String text) {
    return find(text)
        .filter(
            span ->
                span.end() == text.length()
                    && text.substring(0, span.start()).matches("(?i)(FY|GJ)? ?"))
        .isPresent();
  }

  /** Whether the text names a year: 2023, FY23, FY 2023 or a span. */
  public static boolean isYear(String text) {
    return YEAR.matcher(text).matches() || isSpan(text);
  }

  /** The last digits of the next year. */
  static String following(int year, int digits) {
    String next = String.format(Locale.ROOT, "%04d", year + 1);
    return next.substring(next.length() - digits);
  }

  /** The text with {@link #SECOND_YEAR} in its span, if it has one. */
  static String masked(String text) {
    return find(text)
        .map(span -> text.substring(0, span.start(3)) + SECOND_YEAR + text.substring(span.end()))
        .orElse(text);
  }
}
