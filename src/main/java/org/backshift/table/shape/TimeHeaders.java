package org.backshift.table.shape;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.Preview;
import org.backshift.table.Schema;
import org.backshift.table.time.MixedPeriods;
import org.backshift.table.time.MonthNames;
import org.backshift.table.time.TimeFormat;
import org.backshift.table.time.TimePart;
import org.backshift.table.time.TimePatterns;
import org.backshift.table.time.YearSpans;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that are named after times, as in a row for each product and a column for
 * each month.
 *
 * @param times by the position of its column, each time without the label that all names share
 * @param rows the column with the rest of the time, such as the year beside Jan to Dec
 */
public record TimeHeaders(Kind kind, Map<Integer, String> times, @Nullable Column rows) {
  /** What the names are. A name can be of several kinds, and the earlier wins a tie. */
  public enum Kind {
    YEAR,
    TIME,
    MONTH,
    QUARTER,
    WEEK,
    CLOCK,
    COUNT
  }

  /** Fewer such names are no sign of the layout, unless a model says so. */
  public static final int FEWEST = 3;

  /** A word before or after the time, as in "Sales 2023", "X2023" and "2023 [YR2023]". */
  private static final List<Pattern> LABELS =
      Stream.of(
              "()(.+)()",
              "(\\p{L}[\\p{L} ]*?[ _.:-]+|X(?=\\d))(.+)()",
              "()(.+?)([ _]+\\(?\\p{L}+\\)?)",
              "()(\\d+)() \\[YR\\d+]")
          .map(Pattern::compile)
          .toList();

  /** Between years, or between a spreadsheet's counts of days. */
  private static final Set<Long> USUAL_GAPS = Set.of(1L, 5L, 7L, 30L, 31L);

  private record Family(Kind kind, String label) {}

  /** The largest family of such names, if it has enough of them and tells whole times. */
  public static Optional<TimeHeaders> find(Schema schema, String format, int fewest) {
    return families(schema.columns().stream().map(Column::name).toList(), format)
        .entrySet()
        .stream()
        .filter(family -> family.getValue().size() >= fewest)
        .map(
            family ->
                new TimeHeaders(
                    family.getKey().kind, family.getValue(), rowsOf(family.getKey().kind, schema)))
        .filter(
            headers ->
                headers.rows != null
                    || List.of(Kind.YEAR, Kind.TIME, Kind.COUNT, Kind.MONTH).contains(headers.kind))
        .min(
            Comparator.comparing((TimeHeaders headers) -> -headers.times.size())
                .thenComparing(TimeHeaders::kind));
  }

  /** The positions of the most names that are times of one kind. */
  public static Set<Integer> among(List<String> names) {
    return families(names, "").values().stream()
        .max(Comparator.comparing(Map::size))
        .map(Map::keySet)
        .orElse(Set.of());
  }

  /**
   * Whether the times among the cells of a line are more than values that pass for them by chance.
   * Bare numbers must follow each other, and no other number may stand beside them but a year.
   */
  public static boolean areNoValues(List<String> times, List<String> line) {
    if (line.stream()
        .anyMatch(
            cell -> !times.contains(cell) && Amount.of(cell) != null && !YearSpans.isYear(cell))) {
      return false;
    } else if (!times.stream().allMatch(time -> time.matches("\\d+"))) {
      return true;
    }
    long[] numbers = times.stream().mapToLong(Long::parseLong).toArray();
    long[] gaps =
        IntStream.range(1, numbers.length).mapToLong(i -> numbers[i] - numbers[i - 1]).toArray();
    boolean areSorted =
        Arrays.stream(gaps).allMatch(gap -> gap > 0)
            || Arrays.stream(gaps).allMatch(gap -> gap < 0);
    long median =
        gaps.length == 0
            ? 1
            : Arrays.stream(gaps).map(Math::abs).sorted().toArray()[gaps.length / 2];

    return areSorted && numbers[0] > 12 && (USUAL_GAPS.contains(median) || numbers[0] > 99_999);
  }

  private static Map<Family, Map<Integer, String>> families(List<String> names, String format) {
    TimeFormat given = format.isEmpty() ? null : TimeFormat.given(format);
    Map<Family, Map<Integer, String>> families = new LinkedHashMap<>();
    for (int position = 0; position < names.size(); position++) {
      for (Pattern label : LABELS) {
        Matcher parts = label.matcher(names.get(position).strip());
        for (Kind kind : parts.matches() ? Kind.values() : new Kind[0]) {
          if (isOf(kind, parts.group(2))
              || (kind == Kind.TIME && given != null && given.read(parts.group(2)) != null)) {
            families
                .computeIfAbsent(
                    new Family(kind, parts.group(1) + "*" + parts.group(3)), key -> new TreeMap<>())
                .put(position, parts.group(2));
          }
        }
      }
    }
    // Quarters and years between the months are their totals.
    families.forEach(
        (family, times) -> {
          if (family.kind == Kind.TIME) {
            times
                .values()
                .removeAll(new MixedPeriods(List.<Object>copyOf(times.values())).longer());
          }
        });
    return families;
  }

  private static boolean isOf(Kind kind, String text) {
    return switch (kind) {
      case YEAR -> YearSpans.isYear(text);
      case TIME ->
          text.matches("(19|20)\\d\\d(0[1-9]|[1-4]\\d|5[0-3])([0-3]\\d)?|[34]\\d{4}")
              || (text.chars().anyMatch(Character::isDigit) && TimePatterns.isTime(text));
      case MONTH -> MonthNames.number(text) > 0;
      case QUARTER -> text.matches("(?i)(Q|Qtr|Quarter|Quartal) ?[1-4]");
      case WEEK -> text.matches("(?i)(W|Wk|Week|KW|CW) ?\\d\\d?");
      case CLOCK -> text.matches("(?i)\\d\\d?:\\d\\d(:00)?|(H|HE|Hour) ?\\d\\d?");
      case COUNT ->
          text.matches("(?i)(W|Wk|Week|KW|CW|Month|Period|Day|d_)[ _]?\\d{1,5}|0?[1-9]|1[0-2]");
    };
  }

  private static @Nullable Column rowsOf(Kind kind, Schema schema) {
    Preview preview = schema.preview();
    Predicate<Column> holds =
        switch (kind) {
          case TIME -> column -> false;
          case YEAR ->
              column ->
                  (List.of(TimePart.QUARTER, TimePart.MONTH, TimePart.WEEK)
                              .contains(TimePart.named(column.name()))
                          && !preview.mostly(column, TimePatterns::isTime))
                      || preview.mostly(
                          column, text -> isOf(Kind.MONTH, text) || isOf(Kind.QUARTER, text));
          case CLOCK ->
              column ->
                  column.type() == ColumnType.DATE
                      || TimePart.named(column.name()) == TimePart.DATE;
          case MONTH, QUARTER, WEEK, COUNT ->
              column ->
                  TimePart.named(column.name()) == TimePart.YEAR
                      || (schema.columns().get(0).equals(column)
                          && preview.mostly(column, text -> isOf(Kind.YEAR, text)));
        };
    return schema.columns().stream()
        .filter(column -> Stream.of(Kind.values()).noneMatch(any -> isOf(any, column.name())))
        .filter(holds)
        .findFirst()
        .orElse(null);
  }

  /** Whether the names are enough to take the table for a wide one, when nothing else says so. */
  public boolean convinces(Schema schema) {
    boolean hasDates =
        schema.columns().stream()
            .anyMatch(
                column ->
                    column.type().isCalendar() || TimePart.named(column.name()) == TimePart.DATE);
    boolean areBare = times.values().stream().allMatch(text -> text.matches("\\d+"));
    return switch (kind) {
      case TIME -> times.size() >= (hasDates ? 2 : 1) * FEWEST;
      case CLOCK -> times.size() >= 2 * FEWEST;
      case COUNT ->
          !hasDates && (areBare ? rows != null && times.size() == 12 : times.size() >= 2 * FEWEST);
      case YEAR -> !hasDates && (rows != null || times.size() >= FEWEST);
      case MONTH -> !hasDates && times.size() >= (rows != null ? 1 : 2) * FEWEST;
      case QUARTER, WEEK -> !hasDates && times.size() >= FEWEST;
    };
  }

  /** Such as "the 24 columns 'Jan-21' to 'Dec-22'". */
  public String description(Schema schema) {
    return "the "
        + times.size()
        + " columns '"
        + schema.columns().get(Collections.min(times.keySet())).name()
        + "' to '"
        + schema.columns().get(Collections.max(times.keySet())).name()
        + "'";
  }

  /** The part of the year that each time is, where a row and a column make it up together. */
  TimePart part(Preview preview) {
    if (kind == Kind.YEAR && rows != null) {
      TimePart named = TimePart.named(rows.name());
      boolean hasQuarters = preview.mostly(rows, text -> isOf(Kind.QUARTER, text));
      return hasQuarters
          ? TimePart.QUARTER
          : named == TimePart.QUARTER || named == TimePart.WEEK ? named : TimePart.MONTH;
    }
    return kind == Kind.QUARTER
        ? TimePart.QUARTER
        : kind == Kind.WEEK ? TimePart.WEEK : TimePart.MONTH;
  }

  /** The column that holds the times once each has a row. */
  public Column timeColumn(Schema schema) {
    boolean areWhole =
        rows == null
            && (kind == Kind.COUNT
                || times.values().stream().allMatch(text -> text.matches("\\d{1,9}")));
    String name =
        rows != null && kind != Kind.CLOCK
            ? part(schema.preview()).name()
            : kind == Kind.YEAR
                ? "YEAR"
                : kind == Kind.TIME ? grain() : kind == Kind.COUNT ? "PERIOD" : "TIME";
    String title = name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    return new Column(
        ColumnNames.unique(
            title,
            taken -> schema.indexOf(taken) >= 0 && !(rows != null && rows.name().equals(taken))),
        areWhole ? ColumnType.INTEGER : ColumnType.TEXT);
  }

  private String grain() {
    List<String> orders =
        times.values().stream()
            .limit(1)
            .flatMap(text -> TimePatterns.of(text).stream())
            .map(pattern -> TimeFormat.of(pattern).order())
            .filter(order -> order.contains("y"))
            .toList();
    String last = orders.isEmpty() ? "d" : orders.get(0).replace("y", "");
    return last.length() == 1 && !last.equals("d") ? TimePart.ofLetter(last).name() : "DATE";
  }
}
