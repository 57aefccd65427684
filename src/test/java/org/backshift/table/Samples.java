package org.backshift.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.series.SeriesRequest;
import org.backshift.table.series.SeriesSet;
import org.backshift.table.time.Duplicates;
import org.jspecify.annotations.Nullable;

/** Small tables with the columns g (group), t (time) and y (value). */
public final class Samples {
  private Samples() {}

  public static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  public static LocalDate date(String text) {
    return LocalDate.parse(text);
  }

  /** A whole number, or an ISO date with or without time and zone. */
  public static Object time(String text) {
    if (text.matches("-?\\d+")) {
      return Long.valueOf(text);
    } else if (!text.contains("T")) {
      return date(text);
    }
    return text.matches(".*T[\\d:.]+") ? LocalDateTime.parse(text) : ZonedDateTime.parse(text);
  }

  public static List<Object> times(String texts) {
    return Arrays.stream(texts.split(" +")).map(Samples::time).toList();
  }

  public static List<Object> times(int count, IntFunction<Object> time) {
    return IntStream.range(0, count).mapToObj(time).toList();
  }

  public static ColumnType typeOf(Object time) {
    if (time instanceof Long) {
      return ColumnType.LONG;
    } else if (time instanceof LocalDate) {
      return ColumnType.DATE;
    }
    return time instanceof LocalDateTime ? ColumnType.DATE_TIME : ColumnType.ZONED_DATE_TIME;
  }

  /** A schema from "name:TYPE" entries. */
  public static Schema schema(String... columns) {
    return new Schema(
        Arrays.stream(columns)
            .map(column -> column.split(":", -1))
            .map(parts -> new Column(parts[0], ColumnType.valueOf(parts[1])))
            .toList());
  }

  public static Table table(ColumnType time, List<List<@Nullable Object>> rows) {
    return new MemoryTable(schema("g:TEXT", "t:" + time, "y:NUMBER"), rows);
  }

  public static SeriesRequest request(Duplicates duplicates, String... extras) {
    return new SeriesRequest(List.of("y"), "t", List.of("g"), 0, List.of(extras), duplicates);
  }

  public static SeriesSet read(Table table, SeriesRequest request) {
    Monitor monitor = new RecordingMonitor();
    return SeriesSet.read(
        table, SeriesLayout.resolve(request, table.spec(), monitor), request, monitor);
  }

  public static SeriesSet read(Table table) {
    return read(table, request(Duplicates.FAIL));
  }

  /** One group for each list of times, with the values 1, 2, 3 and so on. */
  public static SeriesSet groups(List<List<Object>> groups) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (int i = 0; i < groups.get(group).size(); i++) {
        rows.add(row("g" + group, groups.get(group).get(i), i + 1.0));
      }
    }
    return read(table(typeOf(groups.get(0).get(0)), rows));
  }

  public static Series series(List<Object> times) {
    return groups(List.of(times)).series(0);
  }

  public static Series series(String times) {
    return series(times(times));
  }

  public static Object next(Series series) {
    return series.axis().at(series.values().length);
  }

  public static AbstractThrowableAssert<?, ? extends Throwable> assertRefused(
      ThrowingCallable call) {
    return assertThatThrownBy(call).isInstanceOf(InputException.class);
  }
}
