package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Row;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.time.TimeCells;
import org.backshift.table.time.TimePart;
import org.jspecify.annotations.Nullable;

/** Says what to do about duplicate times, from the columns that would tell such rows apart. */
final class DuplicateAdvice {
  static final String COMBINE = "set " + SettingNames.DUPLICATES + " to sum, mean, first or last";

  private static final int MOST_ROWS = 20_000;
  private static final int MOST_COLUMNS = 30;
  private static final int MOST_SUGGESTED = 3;

  private final TimeCells times;
  private final int[] rows;
  private final Map<Column, String[]> cells = new HashMap<>();

  private DuplicateAdvice(TimeCells times, int[] rows) {
    this.times = times;
    this.rows = rows;
  }

  /** The sentence for a table, judged by the sorted rows of a group that has duplicates. */
  static String of(Table table, SeriesLayout layout, TimeCells times, int[] groupRows) {
    DuplicateAdvice advice =
        new DuplicateAdvice(times, Arrays.copyOf(groupRows, Math.min(groupRows.length, MOST_ROWS)));
    List<Column> free =
        table.spec().columns().stream()
            .filter(column -> !layout.uses(column.name()))
            .filter(column -> column.type() != ColumnType.NUMBER || ColumnGuess.isClock(column))
            .limit(MOST_COLUMNS)
            .toList();
    advice.read(table, free);
    return advice.sentence(free, !layout.groups().isEmpty())
        + (layout.extras().isEmpty()
            ? ""
            : " If the rows are separate cases for a regression, " + SettingNames.ROW_ORDER + ".");
  }

  private void read(Table table, List<Column> columns) {
    Map<Integer, Integer> places = new HashMap<>();
    IntStream.range(0, rows.length).forEach(i -> places.put(rows[i], i));
    columns.forEach(column -> cells.put(column, new String[rows.length]));
    int[] next = {0};
    table.forEachRow(
        row -> {
          Integer place = places.get(next[0]++);
          if (place != null) {
            cells.forEach(
                (column, texts) -> texts[place] = text(row, table.spec().indexOf(column.name())));
          }
        });
  }

  private static String text(Row row, int position) {
    try {
      return String.valueOf(row.get(position));
    } catch (InputException unreadable) {
      // The column is not in use, so a slip in it is no reason to stop.
      return "";
    }
  }

  private String sentence(List<Column> free, boolean grouped) {
    int distinct = count(List.of(), true);
    if (rows.length - distinct < Math.max(1, distinct / 10)) {
      return times.column().type() == ColumnType.DATE_TIME
          ? "Local times repeat an hour when daylight saving ends; for that, set "
              + SettingNames.DUPLICATES
              + " to mean. Otherwise remove one row, or choose sum, first or last."
          : "Remove one row, or "
              + COMBINE
              + "."
              + (hasYearAndWeek()
                  ? " But if week 1 or 52 has the year of the calendar, give it the year that the week belongs to."
                  : "");
    }
    for (Column column : free) {
      TimePart part = TimePart.named(column.name());
      boolean hasYear =
          TimePart.named(times.column().name()) == TimePart.YEAR
              || times.column().name().contains(",");
      boolean addsToTime =
          hasYear
              ? part.isCalendar() && part != TimePart.DATE
              : part == TimePart.YEAR && times.column().type().isWhole();
      List<String> parts = new ArrayList<>(List.of(times.column().name().split(",")));
      parts.add(column.name());
      boolean isReadable =
          parts.size() == 2 || SplitTime.choices(parts).contains(String.join(",", parts));
      if (addsToTime
          && isReadable
          && !column.type().isCalendar()
          && count(List.of(column), true) > distinct) {
        return "Column '"
            + column.name()
            + "' seems to hold a part of the time: give "
            + times.column().name()
            + ","
            + column.name()
            + " as "
            + SettingNames.TIME
            + ".";
      }
    }
    for (Column column : free) {
      if (times.column().type() == ColumnType.DATE
          && ColumnGuess.isClock(column)
          && count(List.of(column), true) > distinct) {
        return "Column '"
            + column.name()
            + "' seems to hold the time of day: choose it as "
            + SettingNames.CLOCK
            + ". To get one value a day, "
            + COMBINE
            + ".";
      }
    }
    List<Column> keys = keys(free);
    if (keys.isEmpty()) {
      return "If the table holds several series, choose the "
          + SettingNames.GROUP
          + " that tell them apart; otherwise "
          + COMBINE
          + ".";
    }
    return "The table seems to hold a series for each "
        + ColumnNames.list(keys, " and ")
        + (grouped ? ": add " : ": give ")
        + keys.stream().map(Column::name).collect(Collectors.joining(","))
        + (grouped ? " to " : " as ")
        + SettingNames.GROUP
        + ". To combine the rows instead, "
        + COMBINE
        + ".";
  }

  private boolean hasYearAndWeek() {
    return times.column().name().contains(",")
        && Stream.of(times.column().name().split(","))
            .anyMatch(name -> TimePart.named(name) == TimePart.WEEK);
  }

  /** A few columns that leave no duplicates, and whose cells recur over time as names do. */
  private List<Column> keys(List<Column> free) {
    int mostAtOnce =
        Arrays.stream(rows)
            .boxed()
            .collect(Collectors.toMap(times::tick, row -> 1, Integer::sum))
            .values()
            .stream()
            .reduce(1, Math::max);
    List<Column> names =
        free.stream()
            .filter(column -> !column.type().isCalendar() && !ColumnGuess.mayHoldTimes(column))
            .filter(column -> count(List.of(column), false) <= 2 * mostAtOnce)
            .toList();
    List<Column> keys = new ArrayList<>();
    while (keys.size() < MOST_SUGGESTED && count(keys, true) < rows.length) {
      Column best = best(keys, names);
      if (best == null) {
        return List.of();
      }
      keys.add(best);
    }
    return count(keys, true) == rows.length ? keys : List.of();
  }

  /** The column that tells the most further rows apart; of equals, the one with fewest names. */
  private @Nullable Column best(List<Column> keys, List<Column> names) {
    Map<Column, Integer> gains = new HashMap<>();
    for (Column column : names) {
      List<Column> more = new ArrayList<>(keys);
      more.add(column);
      gains.put(column, count(more, true));
    }
    return names.stream()
        .min(
            Comparator.comparing((Column column) -> -gains.getOrDefault(column, 0))
                .thenComparing(column -> count(List.of(column), false)))
        .orElse(null);
  }

  /** The number of distinct rows in these columns, with or without the time. */
  private int count(List<Column> columns, boolean withTime) {
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < rows.length; i++) {
      List<Object> key = new ArrayList<>();
      key.add(withTime ? times.tick(rows[i]) : 0L);
      for (Column column : columns) {
        key.add(Objects.requireNonNull(cells.get(column))[i]);
      }
      seen.add(key);
    }
    return seen.size();
  }
}
