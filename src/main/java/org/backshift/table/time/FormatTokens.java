package org.backshift.table.time;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a time pattern. They are Java's, as in KNIME, except that weeks are ISO weeks, Y and
 * D mean y and d, and reading does not insist on leading zeros. Further, j is the day of the year,
 * and f the year after y.
 */
final class FormatTokens {
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|([A-Za-z])\\1*|.");
  private static final int LEAP_YEAR = 2000;

  private final List<String> tokens;

  FormatTokens(String pattern) {
    tokens =
        TOKEN.matcher(pattern).results().map(MatchResult::group).map(FormatTokens::usual).toList();
  }

  private static String usual(String token) {
    if (token.startsWith("'")) {
      return token;
    }
    return token.equals("T") ? "'T'" : token.replaceAll("[Yu]", "y").replace('D', 'd');
  }

  /** Whether any of these pattern letters occurs. */
  boolean has(String letters) {
    return tokens.stream().anyMatch(token -> letters.indexOf(token.charAt(0)) >= 0);
  }

  /** The digits of the second year of a span; 0 without one. */
  int secondYearDigits() {
    return tokens.stream().filter(token -> token.startsWith("f")).mapToInt(String::length).sum();
  }

  boolean hasShortYear() {
    return tokens.contains("yy");
  }

  String order() {
    return String.join("", tokens.stream().map(token -> token.substring(0, 1)).toList())
        .replace("j", "Md")
        .replaceAll("[^yQMwd]", "");
  }

  /** Refuses slips such as yyyy-mm, which would read the month as minutes. */
  boolean isComplete() {
    return has("y")
        && !has("kKBLqWFecAnNgp")
        && (!has("d") || has("M"))
        && (!has("Hh") || has("dj"))
        && has("h") == has("a")
        && (!has("mXxZVzO") || has("Hh"))
        && (!has("s") || has("m"));
  }

  DateTimeFormatter formatter(int firstYear, boolean forReading) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      TemporalField field = field(i);
      boolean standsAlone = field(i - 1) == null && field(i + 1) == null;
      if (field == null) {
        appendOther(builder, token, forReading);
      } else if (token.equals("yy")) {
        builder.appendValueReduced(field, 2, 2, firstYear);
      } else if (token.equals("y")) {
        builder.appendValue(field, 1, 4, SignStyle.NOT_NEGATIVE);
      } else if (token.startsWith("y")) {
        builder.appendValue(field, 4);
      } else {
        int least = forReading && standsAlone ? 1 : token.length();
        int most = token.equals("Q") && !standsAlone ? 1 : 2;
        builder.appendValue(field, least, token.startsWith("j") ? 3 : most, SignStyle.NOT_NEGATIVE);
      }
    }
    addDefaults(builder);
    return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  private static void appendOther(
      DateTimeFormatterBuilder builder, String token, boolean forReading) {
    if (token.startsWith("S") && forReading) {
      builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
    } else if (token.startsWith("f")) {
      builder.appendLiteral(YearSpans.SECOND_YEAR);
    } else if (token.equals(TimeFormat.WHOLE)) {
      builder.appendLiteral(token);
    } else {
      builder.appendPattern(token);
    }
  }

  private void addDefaults(DateTimeFormatterBuilder builder) {
    if (!has("y")) {
      builder.parseDefaulting(ChronoField.YEAR, LEAP_YEAR);
    }
    if (has("Hhk") && !has("m")) {
      builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
    }
    if (has("dj")) {
      return;
    }
    if (has("w")) {
      builder.parseDefaulting(ChronoField.DAY_OF_WEEK, 1);
    } else if (has("M")) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
    } else {
      builder.parseDefaulting(has("Q") ? IsoFields.DAY_OF_QUARTER : ChronoField.DAY_OF_YEAR, 1);
    }
  }

  /** The field that a token gives in digits, if it does. */
  private @Nullable TemporalField field(int position) {
    if (position < 0 || position >= tokens.size()) {
      return null;
    }
    String token = tokens.get(position);
    if (token.startsWith("y")) {
      return has("w") && !has("d") ? IsoFields.WEEK_BASED_YEAR : ChronoField.YEAR;
    }
    return switch (token) {
      case "Q", "QQ" -> IsoFields.QUARTER_OF_YEAR;
      case "M", "MM" -> ChronoField.MONTH_OF_YEAR;
      case "w", "ww" -> IsoFields.WEEK_OF_WEEK_BASED_YEAR;
      case "d", "dd" -> ChronoField.DAY_OF_MONTH;
      case "j", "jj", "jjj" -> ChronoField.DAY_OF_YEAR;
      case "k", "kk" -> ChronoField.CLOCK_HOUR_OF_DAY;
      case "H", "HH" -> ChronoField.HOUR_OF_DAY;
      case "h", "hh" -> ChronoField.CLOCK_HOUR_OF_AMPM;
      case "m", "mm" -> ChronoField.MINUTE_OF_HOUR;
      case "s", "ss" -> ChronoField.SECOND_OF_MINUTE;
      default -> null;
    };
  }
}
