package org.backshift.table.shape;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.time.Reading;
import org.backshift.table.time.Readings;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimePart;
import org.jspecify.annotations.Nullable;

/**
 * A time that stands in several columns, such as a year and a month. The cells of a row are joined
 * into one text, which a {@link TimeFormat} reads and writes like any other.
 */
public final class SplitTime {
  public static final String JOINT = " / ";
  private static final Pattern JOINTS = Pattern.compile(JOINT);

  private static final int MOST_WAYS = 4;

  private SplitTime() {}

  /** The column of the joined texts. Its name is what a user would give as the time column. */
  public static Column joined(List<Column> parts) {
    return new Column(
        parts.stream().map(Column::name).collect(Collectors.joining(",")), ColumnType.TEXT);
  }

  /** The columns that a setting such as "Year,Month" names, unless one column has that name. */
  public static List<String> names(String time, Schema schema) {
    if (!time.contains(",") || schema.indexOf(time) >= 0) {
      return time.isEmpty() ? List.of() : List.of(time);
    }
    return Stream.of(time.split(",")).map(String::strip).map(name -> spelt(name, schema)).toList();
  }

  private static String spelt(String name, Schema schema) {
    return schema.indexOf(name) >= 0
        ? name
        : schema.columns().stream()
            .map(Column::name)
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElse(name);
  }

  /** The ways in which columns with these names could hold a time together, for a dialog. */
  public static List<String> choices(List<String> names) {
    List<String> choices = new ArrayList<>();
    for (String letters :
        List.of("yQ", "yP", "yM", "yw", "yd", "yMd", "yMdH", "yMdHm", "DH", "DHm")) {
      List<List<String>> ways = List.of(List.of());
      for (String letter : letters.split("", -1)) {
        TimePart part =
            letter.equals("D")
                ? TimePart.DATE
                : letter.equals("P") ? TimePart.PERIOD : TimePart.ofLetter(letter);
        ways =
            letter.isEmpty()
                ? ways
                : ways.stream()
                    .flatMap(
                        way ->
                            names.stream()
                                .filter(name -> TimePart.named(name) == part)
                                .map(name -> Stream.concat(way.stream(), Stream.of(name)).toList()))
                    .limit(MOST_WAYS)
                    .toList();
      }
      ways.forEach(
          way ->
              choices.add(names.stream().filter(way::contains).collect(Collectors.joining(","))));
    }
    return choices;
  }

  static List<String> split(Object joined) {
    return List.of(JOINTS.split(joined.toString(), -1));
  }

  /** The cell that one of the columns has for a time. */
  public static Object cell(Object joined, int position, Column part) {
    String text = split(joined).get(position);
    return switch (part.type()) {
      case INTEGER, LONG -> Long.valueOf(text);
      case NUMBER -> Double.valueOf(text);
      case DATE -> LocalDate.parse(text);
      default -> text;
    };
  }

  /**
   * The ways to read the joined cells, which are distinct and in the order of the table.
   *
   * @param given the user's format for a column that holds whole dates, or empty
   */
  public static List<Reading> readings(
      List<Column> parts, List<Object> cells, String given, Monitor monitor) {
    PartPatterns patterns = new PartPatterns(parts, cells, given);
    List<Reading> readings = Readings.among(cells, patterns::of, monitor);
    if (readings.size() == 1 && readings.get(0).failures() > 0) {
      List<Reading> inParts = Readings.among(cells, patterns::ofYearParts, monitor);
      if (!inParts.isEmpty()) {
        return inParts;
      }
    }
    if (readings.size() != 1 || !patterns.isYearAndMonth()) {
      return readings;
    }
    Reading fiscal = inFiscalOrder(readings.get(0), cells, monitor);
    String start = "Column '" + patterns.year().name() + "'";
    if (fiscal != null) {
      monitor.inform(start + " holds fiscal years, as the order of the months shows.");
      return List.of(fiscal);
    } else if (patterns.mayBeFiscal() && !startsInJanuary(readings.get(0))) {
      monitor.warn(
          start
              + " seems to hold fiscal years, and each is taken to start in January. If it starts in another month, sort the rows by time.");
    }
    return readings;
  }

  private static boolean startsInJanuary(Reading reading) {
    return reading.times().get(0) instanceof LocalDate first
        && (first.getMonthValue() == 1 || first.getMonthValue() == 12)
        && neighbours(reading) == reading.times().size() - 1;
  }

  /** Rows that go from December to January within one year show when that year starts. */
  private static @Nullable Reading inFiscalOrder(
      Reading plain, List<Object> cells, Monitor monitor) {
    Reading best = null;
    long most = Math.max(neighbours(plain), cells.size() * 3L / 4);
    for (int month = 2; month <= 12; month++) {
      TimeFormat format =
          new TimeFormat(plain.format().pattern() + "#" + month, plain.format().firstYear());
      Reading reading = Reading.of(format, cells, monitor::check);
      if (neighbours(reading) > most) {
        best = reading;
        most = neighbours(reading);
      }
    }
    return best;
  }

  /** How many cells are a month away from the one before. */
  private static long neighbours(Reading reading) {
    List<@Nullable Object> times = reading.times();
    return IntStream.range(1, times.size())
        .filter(
            i ->
                times.get(i - 1) instanceof LocalDate a
                    && times.get(i) instanceof LocalDate b
                    && Math.abs(ChronoUnit.MONTHS.between(a, b)) == 1)
        .count();
  }
}
