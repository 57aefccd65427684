package org.backshift.table.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The patterns that one text could follow, judged by its shape alone. */
public final class TimePatterns {
  private static final int LONGEST_TIME = 80;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<date>.*\\d)(?<lead>T|,? +)(?<hour>\\d\\d?)(?<mark>[:.])\\d\\d"
              + "(?<second>\\k<mark>\\d\\d(?<fraction>[.,]\\d{1,9})?)?(?<half> ?[AaPp][Mm])?"
              + "(?<offset> ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?))?(?<zone>\\[.+])?");
  private static final Pattern PIECE = Pattern.compile("\\d+|[A-Za-z]+|[-/., _]+|'");
  private static final Set<String> FISCAL_WORDS = Set.of("fy", "gj");

  private TimePatterns() {}

  /** The patterns that a text could follow. Whether its date exists is not checked. */
  public static List<String> of(String text) {
    if (text.length() > LONGEST_TIME) {
      return List.of();
    }
    List<String> patterns = new ArrayList<>(inAnyLanguage(text, TimePatterns::inEnglish));
    YearSpans.find(text).ifPresent(span -> patterns.addAll(ofSpan(text, span)));
    return patterns;
  }

  /** The patterns of a text, given those of texts whose months are English. */
  public static List<String> inAnyLanguage(String text, Function<String, List<String>> english) {
    List<String> patterns = new ArrayList<>(english.apply(text));
    String translated = MonthNames.toEnglish(text);
    if (!patterns.isEmpty() && translated.equals(text)) {
      return patterns;
    }
    List<String> plain = english.apply(translated);
    for (String style : plain.isEmpty() ? List.<String>of() : MonthNames.styles()) {
      for (String month : List.of("MMM", "MMMM")) {
        boolean writesIt =
            MonthNames.translate(text, style, month.length() > 3).equalsIgnoreCase(text);
        if (writesIt || style.equals("en")) {
          plain.forEach(pattern -> patterns.add(pattern.replace("MMM", month) + "#" + style));
        }
      }
    }
    return patterns;
  }

  /** The pattern of a year and a number that is known to be a week, as in 08.2024; or none. */
  public static List<String> ofWeek(String text) {
    return text.matches("\\d\\d?[-./]\\d{4}|\\d{4}[-./]\\d\\d?")
        ? List.of(text.replaceAll("\\d{4}", "yyyy").replaceAll("\\d", "w"))
        : List.of();
  }

  /** A span stands alone, or with a quarter or period that is marked as one. */
  private static List<String> ofSpan(String text, MatchResult span) {
    String rest = text.substring(0, span.end(1)) + text.substring(span.end());
    String year = "y".repeat(span.group(1).length());
    String both = year + span.group(2) + "f".repeat(span.group(3).length());
    return (rest.equals(span.group(1)) ? List.of(year) : ofDate(rest))
        .stream()
            .filter(pattern -> pattern.equals(year) || pattern.contains("'"))
            .map(
                pattern ->
                    pattern.replaceFirst(
                        "(?<!y)" + year + "(?![y])(?=([^']*'[^']*')*[^']*$)", both))
            .toList();
  }

  /** Whether the text is a time of the calendar, and more than a number. */
  public static boolean isTime(String text) {
    return of(text).stream()
        .map(TimeFormat::of)
        .anyMatch(format -> format.order().contains("y") && format.read(text) != null);
  }

  private static List<String> inEnglish(String text) {
    if (text.matches("-?\\d+")) {
      return List.of(TimeFormat.WHOLE);
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return ofDate(text);
    }
    List<String> patterns = new ArrayList<>();
    for (String date : ofDate(clock.group("date"))) {
      if (date.contains("d")) {
        patterns.add(date + ofClock(clock, "", ""));
        patterns.add(date + ofClock(clock, "", "").replace("hh", "h"));
        // Programs leave out seconds that are zero, and the time of midnight.
        patterns.add(date + ofClock(clock, "[", "]"));
      }
    }
    return patterns;
  }

  /** Whether the text has the shape of a date with its year in full. */
  public static boolean looksLikeDate(String text) {
    return of(text.strip()).stream().anyMatch(pattern -> pattern.contains("yyyy"));
  }

  private static String ofClock(Matcher clock, String open, String close) {
    String mark = clock.group("mark");
    String half = clock.group("half");
    String fraction = clock.group("fraction");
    String offset = clock.group("offset");
    StringBuilder pattern = new StringBuilder(open + clock.group("lead").replace("T", "'T'"));
    pattern.append((half == null ? "H" : "h").repeat(clock.group("hour").length()));
    pattern.append(mark).append("mm");
    if (clock.group("second") != null) {
      pattern.append(open).append(mark).append("ss");
      pattern.append(fraction == null ? "" : open + fraction.replaceAll("\\d", "S") + close);
      pattern.append(close);
    }
    pattern.append(half == null ? "" : half.replaceAll("\\S+", "a"));
    pattern.append(offset == null ? "" : offset.replace(offset.strip(), ofOffset(offset.strip())));
    return pattern + (clock.group("zone") == null ? "" : "'['VV']'") + close;
  }

  private static String ofOffset(String offset) {
    return switch (offset.replaceAll("[-+\\d]", "0")) {
      case "Z" -> "XXX";
      case "UTC" -> "VV";
      case "000" -> "x";
      case "00000" -> "xx";
      default -> "xxx";
    };
  }

  private static List<String> ofDate(String text) {
    List<String> pieces = PIECE.matcher(text).results().map(MatchResult::group).toList();
    if (!String.join("", pieces).equals(text)) {
      return List.of();
    }
    List<String> patterns = new ArrayList<>();
    for (String order : orders(pieces)) {
      String pattern = spelled(pieces, order);
      if (pattern != null) {
        patterns.add(pattern);
        // One part without a leading zero speaks for the other, until a cell shows one.
        if (order.length() == 3 && pattern.matches("(.*[^dM])?[dM]([^dM].*)?")) {
          patterns.add(pattern.replace("dd", "d").replaceAll("(?<!M)MM(?!M)", "M"));
        }
      }
    }
    return patterns;
  }

  /** The orders in which people write so many parts. */
  private static List<String> orders(List<String> pieces) {
    long parts = pieces.stream().filter(TimePatterns::isPart).count();
    if (parts == 3) {
      // Nobody starts with a short year before dots or a month's name.
      boolean yearMayLead =
          pieces.get(0).length() == 4
              || pieces.stream().noneMatch(piece -> isMonth(piece) || piece.equals("."));
      return yearMayLead ? List.of("yMd", "dMy", "Mdy") : List.of("dMy", "Mdy");
    }
    if (parts == 1 && pieces.stream().anyMatch(TimePatterns::isFiscal)) {
      return List.of("y");
    } else if (parts != 2) {
      return List.of();
    }
    String marked = String.join("", pieces.stream().map(TimePatterns::marker).toList());
    return marked.isEmpty()
        ? List.of("yM", "My", "yQ", "Qy", "Md", "dM")
        : List.of("y" + marked, marked + "y");
  }

  private static @Nullable String spelled(List<String> pieces, String order) {
    StringBuilder pattern = new StringBuilder();
    int parts = 0;
    String announced = "";
    for (String piece : pieces) {
      String spelling;
      if (isPart(piece)) {
        String letter = order.substring(parts, ++parts);
        // In 1Q24 the letter follows its number; a week's or month's comes first.
        boolean fits = announced.isEmpty() || announced.equals("Q") || announced.equals(letter);
        spelling = fits ? part(piece, letter, order) : null;
        announced = "";
      } else {
        spelling = between(piece);
        announced += marker(piece);
      }
      if (spelling == null) {
        return null;
      }
      pattern.append(spelling);
    }
    return pattern.toString();
  }

  private static @Nullable String part(String piece, String letter, String order) {
    int width = piece.length();
    if (isMonth(piece)) {
      return letter.equals("M") ? letter.repeat(width == 3 ? 3 : 4) : null;
    }
    if (width == 3 && piece.startsWith("0") && letter.equals("M") && order.matches("yM|My")) {
      // SAP gives its periods three digits.
      return "'0'MM";
    }
    boolean fits =
        letter.equals("y")
            ? width == 4 || width == 2 || (width == 1 && order.matches("yM|My"))
            : width <= 2;
    return fits ? letter.repeat(width) : null;
  }

  private static @Nullable String between(String piece) {
    if (!Character.isLetter(piece.charAt(0))) {
      return piece.replace("'", "''");
    }
    if (isName(piece, DayOfWeek.values())) {
      return piece.length() == 3 ? "EEE" : "EEEE";
    }
    boolean isKnown = !marker(piece).isEmpty() || isFiscal(piece) || piece.equals("de");
    return isKnown ? "'" + piece + "'" : null;
  }

  private static boolean isFiscal(String piece) {
    return FISCAL_WORDS.contains(piece.toLowerCase(Locale.ROOT));
  }

  /** The pattern letter of the number that a word such as Q or KW goes with; else empty. */
  public static String marker(String piece) {
    return switch (piece.toLowerCase(Locale.ROOT)) {
      case "q", "qtr", "quarter", "quartal", "t", "trim" -> "Q";
      case "w", "wk", "week", "kw", "cw" -> "w";
      case "m", "p", "period" -> "M";
      default -> "";
    };
  }

  private static boolean isPart(String piece) {
    return Character.isDigit(piece.charAt(0)) || isMonth(piece);
  }

  /** Whether it is an English month, in full or in three letters. */
  public static boolean isMonth(String piece) {
    return isName(piece, Month.values());
  }

  private static boolean isName(String piece, Enum<?>[] names) {
    return Arrays.stream(names)
        .map(Enum::name)
        .anyMatch(
            name -> piece.equalsIgnoreCase(name) || piece.equalsIgnoreCase(name.substring(0, 3)));
  }
}
