package org.backshift.table.series;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Words;
import org.backshift.table.shape.Amount;
import org.backshift.table.shape.TimeHeaders;
import org.backshift.table.shape.WideTable;

/** Takes a table whose times run across its columns for the series that it holds. */
final class WideGuess {
  private static final String VALUE = "Value";

  private WideGuess() {}

  /** The layout, if the names of the columns show it and the request does not say otherwise. */
  static Optional<SeriesLayout> layout(SeriesRequest request, Schema schema, Monitor monitor) {
    String value = ColumnNames.unique(VALUE, name -> schema.indexOf(name) >= 0);
    if (!request.values().isEmpty() && !request.values().equals(List.of(value))) {
      return Optional.empty();
    }
    TimeHeaders headers =
        TimeHeaders.find(schema, request.rules().format(), 2)
            .filter(found -> found.convinces(schema))
            .orElse(null);
    if (headers == null || (request.values().isEmpty() && hasOwnValues(schema, headers))) {
      return Optional.empty();
    }
    String time = headers.timeColumn(schema).name();
    Column rows = headers.rows();
    if (request.time() != null
        && !time.equals(request.time())
        && !(rows != null && rows.name().equals(request.time()))) {
      return Optional.empty();
    }
    if (headers.kind() == TimeHeaders.Kind.MONTH && rows == null) {
      throw new InputException(
          "The table has "
              + headers.description(schema)
              + ", but no year for them. Add a column named Year, or name them like Jan 2024; or to take one column as a series, choose it with "
              + SettingNames.VALUE
              + ".");
    }
    List<Column> keys = request.groups().isEmpty() ? keys(schema, headers, request) : List.of();
    monitor.inform(
        "Reading "
            + headers.description(schema)
            + (rows == null ? "" : " with '" + rows.name() + "'")
            + " as the times of "
            + (!keys.isEmpty()
                ? "a series for each " + ColumnNames.list(keys, " and ")
                : request.groups().isEmpty() ? "one series" : "each group")
            + ". To take columns as series instead, choose them with "
            + SettingNames.VALUE
            + ".");
    warnOfOthers(schema, headers, request, monitor);
    List<String> groups =
        keys.isEmpty() ? request.groups() : keys.stream().map(Column::name).toList();
    return Optional.of(
        SeriesLayout.ofColumns(
            new SeriesRequest(
                List.of(value),
                time,
                groups,
                request.period(),
                request.extras(),
                request.duplicates(),
                request.rules()),
            WideTable.schema(schema, headers, time, value),
            monitor));
  }

  /**
   * Beside a column such as Sales, a few such as Budget 2023 and Budget 2024 are only more columns.
   */
  private static boolean hasOwnValues(Schema schema, TimeHeaders headers) {
    List<Column> others =
        IntStream.range(0, schema.columns().size())
            .filter(i -> !headers.times().containsKey(i))
            .mapToObj(schema.columns()::get)
            .toList();
    boolean areLabelled =
        headers.times().entrySet().stream()
            .noneMatch(
                time -> schema.columns().get(time.getKey()).name().strip().equals(time.getValue()));
    return areLabelled
        && headers.times().size() < 2 * TimeHeaders.FEWEST
        && ValueGuess.candidates(others, schema.preview()).stream()
            .anyMatch(column -> ValueGuess.isNamed(column) && !Words.isTotalOfTimes(column.name()));
  }

  /** The names and codes that stand before the times, or else the names after them. */
  private static List<Column> keys(Schema schema, TimeHeaders headers, SeriesRequest request) {
    List<Column> leading =
        schema.columns().subList(0, Collections.min(headers.times().keySet())).stream()
            .filter(
                column ->
                    !column.equals(headers.rows()) && !request.extras().contains(column.name()))
            .filter(
                column ->
                    column.type() != ColumnType.NUMBER && !Amount.fill(column, schema.preview()))
            .toList();
    if (leading.isEmpty() && headers.rows() == null) {
      return schema.columns().stream()
          .skip(Collections.max(headers.times().keySet()) + 1L)
          .filter(
              column ->
                  column.type() == ColumnType.TEXT
                      && !Amount.fill(column, schema.preview())
                      && !Words.isTotal(column.name()))
          .filter(column -> !request.extras().contains(column.name()))
          .toList();
    }
    boolean hasNames =
        headers.rows() != null
            || leading.stream().anyMatch(column -> column.type() == ColumnType.TEXT);
    return leading.stream()
        .filter(
            column ->
                column.type() == ColumnType.TEXT
                    || ValueGuess.isCode(column)
                    || (!hasNames && column.equals(leading.get(0))))
        .toList();
  }

  /** A second family of names, such as the costs beside the sales, is another thing to forecast. */
  private static void warnOfOthers(
      Schema schema, TimeHeaders headers, SeriesRequest request, Monitor monitor) {
    Schema rest = WideTable.schema(schema, headers, "", "");
    TimeHeaders.find(rest, request.rules().format(), headers.times().size())
        .ifPresent(
            others ->
                monitor.warn(
                    "Using "
                        + headers.description(schema)
                        + ", but it could also be "
                        + others.description(rest)
                        + ". Remove those that are not wanted."));
  }
}
