package org.backshift.table.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backshift.table.Column;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.YearSpans;

/** Tells from names and cells what each column of a split time holds, and so its patterns. */
final class PartPatterns {
  private static final Pattern PIECE = Pattern.compile("\\d+|\\p{L}+|[^\\d\\p{L}]+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,8}");
  private static final Pattern LETTERS = Pattern.compile("'[^']*'|[Mw]+");

  /** A number before the name makes a spreadsheet sort the months: 01-Jan. */
  private static final Pattern NUMBERED_MONTH = Pattern.compile("(0?[1-9]|1[0-2])[- .]+\\p{L}{3,}");

  private static final int MOST_JUDGED = 60;

  private final List<Column> columns;
  private final List<List<String>> cells = new ArrayList<>();
  private final List<TimePart> parts = new ArrayList<>();
  private final List<String> letters = new ArrayList<>();
  private final String given;

  PartPatterns(List<Column> columns, List<Object> joined, String given) {
    this.columns = columns;
    this.given = given;
    List<List<String>> rows =
        joined.stream().map(SplitTime::split).filter(row -> row.size() == columns.size()).toList();
    for (int i = 0; i < columns.size(); i++) {
      int position = i;
      cells.add(rows.stream().map(row -> row.get(position)).distinct().toList());
      parts.add(shown(i));
    }
    for (int i = 0; i < columns.size(); i++) {
      parts.set(i, parts.get(i) == TimePart.NONE ? counted(i) : parts.get(i));
    }
    for (int i = 0; i < columns.size(); i++) {
      boolean isDayOfYear =
          parts.get(i) == TimePart.DAY
              && !parts.contains(TimePart.MONTH)
              && !parts.contains(TimePart.DATE);
      boolean endsHour =
          parts.get(i) == TimePart.HOUR && numbers(i).getMax() == 24 && numbers(i).getMin() > 0;
      letters.add(isDayOfYear ? "j" : endsHour ? "k" : parts.get(i).letter());
    }
  }

  /** What the name or the words of a column say. A date is any time that has its own year. */
  private TimePart shown(int i) {
    TimePart named = TimePart.named(columns.get(i).name());
    if (named == TimePart.YEAR || mostly(i, YearSpans::isYear)) {
      return TimePart.YEAR;
    } else if (mostly(i, text -> NUMBERED_MONTH.matcher(text).matches())
        && cells.get(i).size() <= 12
        && named == TimePart.MONTH) {
      return TimePart.MONTH;
    } else if (mostly(i, TimePatterns::isTime) || numbers(i).getMin() > 10_000) {
      return TimePart.DATE;
    } else if (mostly(i, text -> MonthNames.number(text) > 0)) {
      return TimePart.MONTH;
    } else if (!named.letter().isEmpty()) {
      return named;
    }
    for (TimePart part : List.of(TimePart.QUARTER, TimePart.MONTH, TimePart.WEEK)) {
      if (mostly(
          i, text -> TimePatterns.marker(text.replaceAll("\\P{L}", "")).equals(part.letter()))) {
        return part;
      }
    }
    return TimePart.NONE;
  }

  /** Plain numbers are the next shorter part, or the longest that they fit. */
  private TimePart counted(int i) {
    if (mostly(i, text -> text.matches("(?i)(H|HJ|S) ?[12]")) && cells.get(i).size() <= 2) {
      return TimePart.NONE;
    } else if (parts.contains(TimePart.DAY)
        && !parts.contains(TimePart.MONTH)
        && numbers(i).getMax() <= 12) {
      return TimePart.MONTH;
    } else if (parts.contains(TimePart.DATE) || parts.contains(TimePart.DAY)) {
      return parts.contains(TimePart.HOUR) ? TimePart.MINUTE : TimePart.HOUR;
    }
    long most = numbers(i).getMax();
    if (parts.contains(TimePart.MONTH) || most > 53) {
      return TimePart.DAY;
    }
    return most <= 4 && columns.size() == 2
        ? TimePart.QUARTER
        : most <= 16 ? TimePart.MONTH : TimePart.WEEK;
  }

  private boolean mostly(int i, Predicate<String> test) {
    List<String> judged = cells.get(i).stream().limit(MOST_JUDGED).toList();
    return 2 * judged.stream().filter(test).count() > judged.size();
  }

  /** The first number of each cell, and 0 for a cell without one. */
  private LongSummaryStatistics numbers(int i) {
    return cells.get(i).stream().mapToLong(PartPatterns::number).summaryStatistics();
  }

  static long number(String text) {
    Matcher digits = NUMBER.matcher(text);
    return digits.find() ? Long.parseLong(digits.group()) : 0;
  }

  boolean isYearAndMonth() {
    return parts.size() == 2 && parts.contains(TimePart.YEAR) && parts.contains(TimePart.MONTH);
  }

  Column year() {
    return columns.get(parts.indexOf(TimePart.YEAR));
  }

  /** Whether years that need not start in January come with months that have their names. */
  boolean mayBeFiscal() {
    boolean isFiscal =
        year().name().matches("(?i).*(fiscal|financial|fy).*")
            || mostly(parts.indexOf(TimePart.YEAR), text -> !text.matches("\\d+"));
    return isFiscal && mostly(parts.indexOf(TimePart.MONTH), text -> MonthNames.number(text) > 0);
  }

  /** The patterns of a year of 13 periods or 53 weeks, if the numbers go up to that. */
  List<String> ofYearParts(String joined) {
    int other = 1 - parts.indexOf(TimePart.YEAR);
    long most = parts.size() == 2 && other < 2 ? numbers(other).getMax() : 0;
    // A thirteenth month holds closing entries or the year's mean.
    boolean isMonth = most == 13 && TimePart.named(columns.get(other).name()) == TimePart.MONTH;
    if ((most != 13 && most != 53) || isMonth) {
      return List.of();
    }
    return inEnglish(joined).stream()
        .map(
            pattern ->
                LETTERS
                        .matcher(pattern)
                        .replaceAll(
                            run ->
                                run.group().startsWith("'")
                                    ? run.group()
                                    : "j".repeat(run.group().length()))
                    + "#"
                    + most)
        .toList();
  }

  /** The patterns that one joined text could follow. */
  List<String> of(String joined) {
    return given.contains(SplitTime.JOINT)
        ? List.of(given)
        : TimePatterns.inAnyLanguage(joined, this::inEnglish);
  }

  private List<String> inEnglish(String joined) {
    List<String> texts = SplitTime.split(joined);
    List<String> patterns = texts.size() == parts.size() ? List.of("") : List.of();
    for (int i = 0; i < texts.size() && !patterns.isEmpty(); i++) {
      String joint = i == 0 ? "" : SplitTime.JOINT;
      List<String> own =
          parts.get(i) == TimePart.DATE
              ? ofDate(texts.get(i), i)
              : ofPart(texts.get(i), letters.get(i));
      patterns =
          patterns.stream().flatMap(start -> own.stream().map(end -> start + joint + end)).toList();
    }
    return patterns;
  }

  private List<String> ofDate(String text, int i) {
    if (!given.isEmpty()) {
      return List.of(given);
    } else if (text.matches("\\d+")) {
      long[] numbers = cells.get(i).stream().mapToLong(PartPatterns::number).sorted().toArray();
      return CodedDates.format(numbers, TimePart.named(columns.get(i).name()))
          .map(TimeFormat::pattern)
          .stream()
          .toList();
    }
    return TimePatterns.of(text).stream()
        .filter(
            pattern ->
                pattern.contains("y")
                    && !pattern.contains("#")
                    && !TimeFormat.of(pattern).spansYears())
        .toList();
  }

  /** The first number is the part itself. A further one is the next year, or a shorter part. */
  private static List<String> ofPart(String text, String letter) {
    String rest =
        letter.equals("y")
            ? "yf"
            : letter.matches("[Hk]")
                ? letter + "ms"
                : letter.equals("M") && NUMBERED_MONTH.matcher(text).matches() ? "MM" : letter;
    boolean hasHalves = letter.equals("H") && text.matches("(?i).*[ap]m");
    StringBuilder pattern = new StringBuilder();
    int used = 0;
    for (String piece : PIECE.matcher(text).results().map(MatchResult::group).toList()) {
      boolean isMonth = letter.equals("M") && MonthNames.number(piece) > 0;
      if (!isMonth && !Character.isDigit(piece.charAt(0))) {
        pattern.append(
            hasHalves && piece.matches("(?i)[ap]m") ? "a" : "'" + piece.replace("'", "") + "'");
      } else if (used == rest.length() || (isMonth && !TimePatterns.isMonth(piece))) {
        return List.of();
      } else {
        String own = hasHalves && used == 0 ? "h" : rest.substring(used, used + 1);
        used++;
        pattern.append(isMonth ? (piece.length() == 3 ? "MMM" : "MMMM") : digits(own, piece));
      }
    }
    return used == 0 || pattern.indexOf("?") >= 0 ? List.of() : List.of(pattern.toString());
  }

  /** The letters for a number, or a question mark if it is too long or short for its part. */
  private static String digits(String letter, String number) {
    int width = number.length();
    if (letter.equals("M") && number.matches("0\\d\\d")) {
      return "'0'MM";
    }
    boolean fits =
        letter.matches("[yf]") ? width == 2 || width == 4 : width <= (letter.equals("j") ? 3 : 2);
    return fits ? letter.repeat(width) : "?";
  }
}
