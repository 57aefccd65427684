package org.backshift.table.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.shape.Amount;
import org.backshift.table.shape.SplitTime;
import org.backshift.table.shape.TimeHeaders;
import org.backshift.table.shape.WideTable;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold a table's series.
 *
 * @param groups the columns that tell the series apart
 * @param time the time column as output tables have it, or {@code null} for row order
 * @param values the value columns; each gives one series per group
 * @param extras the columns carried along each series
 * @param rules how the time cells become steps
 * @param extrasAddUp whether the extras are summed and filled with zeros where the values are
 * @param timeParts the columns that hold the time together, if it is split; {@code time} joins them
 */
public record SeriesLayout(
    List<Column> groups,
    @Nullable Column time,
    List<Column> values,
    List<Column> extras,
    TimeRules rules,
    boolean extrasAddUp,
    List<Column> timeParts) {
  public SeriesLayout {
    timeParts = List.copyOf(timeParts);
    groups = List.copyOf(groups);
    values = List.copyOf(values);
    extras = List.copyOf(extras);
  }

  /** A layout whose time is not split. */
  public SeriesLayout(
      List<Column> groups,
      @Nullable Column time,
      List<Column> values,
      List<Column> extras,
      TimeRules rules,
      boolean extrasAddUp) {
    this(groups, time, values, extras, rules, extrasAddUp, List.of());
  }

  /** A layout under the default rules for times. */
  public SeriesLayout(
      List<Column> groups, @Nullable Column time, List<Column> values, List<Column> extras) {
    this(groups, time, values, extras, TimeRules.DEFAULT, false);
  }

  /**
   * Checks the columns that the request names, and guesses and reports those it leaves open.
   *
   * @throws InputException if a column is absent, has the wrong type or has two roles, or if no
   *     safe guess exists
   */
  public static SeriesLayout resolve(SeriesRequest request, Schema schema, Monitor monitor) {
    return WideGuess.layout(request, schema, monitor)
        .orElseGet(() -> ofColumns(request, schema, monitor));
  }

  /** The layout of a table that has a row for each time. */
  static SeriesLayout ofColumns(SeriesRequest request, Schema schema, Monitor monitor) {
    ColumnRoles roles = new ColumnRoles(schema);
    List<Column> groups = roles.assign(request.groups(), ColumnRoles.Role.GROUP);
    List<Column> values = roles.assign(request.values(), ColumnRoles.Role.VALUE);
    List<Column> extras = roles.assign(request.extras(), ColumnRoles.Role.EXTRA);
    TimeRules rules = request.rules();
    boolean guessClock = rules.clock().equals(TimeRules.GUESS);
    Column clock =
        guessClock || rules.clock().isEmpty()
            ? null
            : roles.assign(rules.clock(), ColumnRoles.Role.CLOCK);
    String timeName = request.time();
    List<Column> times;
    if (timeName == null) {
      // Whoever combines rows wants one value for each date.
      boolean mayAddHour =
          guessClock
              && rules.step().matches("(?i)|.*(hour|min).*")
              && request.duplicates() == Duplicates.FAIL;
      times =
          ColumnGuess.time(
              schema, roles.unassigned(), groups, values.isEmpty(), mayAddHour, monitor);
      times.forEach(column -> roles.assign(column.name(), ColumnRoles.Role.TIME));
      if (times.size() == 1 && guessClock) {
        clock =
            ColumnGuess.clock(times.get(0), schema, roles.unassigned(), values.isEmpty(), monitor);
        if (clock != null) {
          roles.assign(clock.name(), ColumnRoles.Role.CLOCK);
        }
      }
    } else {
      times = roles.assign(SplitTime.names(timeName, schema), ColumnRoles.Role.TIME);
    }
    if (values.isEmpty()) {
      values = List.of(ValueGuess.of(roles.unassigned(), schema.preview(), monitor));
    }
    if (times.size() > 1 && clock != null) {
      times = Stream.concat(times.stream(), Stream.of(clock)).toList();
      clock = null;
    }
    rules = rules.withClock(clock == null ? "" : clock.name());
    boolean isSplit = times.size() > 1;
    Column time = isSplit ? SplitTime.joined(times) : times.isEmpty() ? null : times.get(0);
    return new SeriesLayout(
        groups,
        outputTime(time, rules),
        values.stream().map(SeriesLayout::asNumbers).toList(),
        extras.stream()
            .map(column -> Amount.fill(column, schema.preview()) ? asNumbers(column) : column)
            .toList(),
        rules,
        false,
        isSplit ? times : List.of());
  }

  /** Text is read as numbers where the layout has numbers. */
  private static Column asNumbers(Column column) {
    return column.type().isNumeric() ? column : new Column(column.name(), ColumnType.NUMBER);
  }

  /** A date and its time of day come out as one column. */
  private static @Nullable Column outputTime(@Nullable Column time, TimeRules rules) {
    if (time == null) {
      if (!(rules.format() + rules.clock() + rules.step()).isEmpty()) {
        throw new InputException(
            "A time format, time of day or step is given, but there is no time column. Choose "
                + SettingNames.TIME
                + ", or clear that setting.");
      }
      return null;
    }
    if (rules.clock().isEmpty()) {
      return time.type() == ColumnType.NUMBER ? new Column(time.name(), ColumnType.TEXT) : time;
    }
    if (time.type().isCalendar() && time.type() != ColumnType.DATE) {
      throw TimeColumn.cannotAddClock(time.name(), time.type());
    }
    return new Column(time.name(), ColumnType.DATE_TIME);
  }

  /** The layout in which the extras are amounts of the same kind as the values. */
  public SeriesLayout withExtrasAddingUp() {
    return new SeriesLayout(groups, time, values, extras, rules, true, timeParts);
  }

  /** The layout of rows that continue a model, which are read by the model's rules. */
  public SeriesLayout under(TimeRules stored) {
    return new SeriesLayout(groups, time, values, extras, stored, extrasAddUp, timeParts);
  }

  /** The layout whose time is split into these columns. */
  public SeriesLayout splitInto(List<Column> parts) {
    return new SeriesLayout(groups, time, values, extras, rules, extrasAddUp, parts);
  }

  /** The columns that output tables have for the time; none for row order. */
  public List<Column> timeColumns() {
    return timeParts.isEmpty() && time != null ? List.of(time) : timeParts;
  }

  /** Whether a table has the time column, or all parts of a split one. */
  public boolean hasTimeIn(Schema schema) {
    return time != null
        && (schema.indexOf(time.name()) >= 0
            || timeColumns().stream().allMatch(part -> schema.indexOf(part.name()) >= 0));
  }

  /** The columns across which a table has this layout's times, if it has no row for each. */
  public Optional<TimeHeaders> headersIn(Schema schema) {
    if (time == null || values.size() != 1 || schema.indexOf(values.get(0).name()) >= 0) {
      return Optional.empty();
    }
    return TimeHeaders.find(schema, rules.format(), 1)
        .filter(headers -> headers.rows() != null || headers.kind() != TimeHeaders.Kind.MONTH)
        .filter(
            headers ->
                schema.indexOf(time.name()) < 0
                    || schema.columns().get(schema.indexOf(time.name())).equals(headers.rows()));
  }

  /** The columns of a table once each of its times has a row. */
  public Schema inRows(Schema schema) {
    return headersIn(schema)
        .map(
            headers ->
                WideTable.schema(
                    schema, headers, Objects.requireNonNull(time).name(), values.get(0).name()))
        .orElse(schema);
  }

  /** The table with a row for each time. */
  Table inRows(Table table, Monitor monitor) {
    return headersIn(table.spec())
        .map(
            headers ->
                WideTable.of(
                    table,
                    headers,
                    Objects.requireNonNull(time).name(),
                    values.get(0).name(),
                    rules,
                    monitor))
        .orElse(table);
  }

  boolean uses(String name) {
    return isTaken(name)
        || rules.clock().equals(name)
        || Stream.concat(values.stream(), extras.stream()).anyMatch(c -> c.name().equals(name));
  }

  /** The group columns, then a text column for the value column's name if there are several. */
  public List<Column> keyColumns() {
    if (values.size() < 2) {
      return groups;
    }
    String name = ColumnNames.unique("Column", this::isTaken);
    List<Column> columns = new ArrayList<>(groups);
    columns.add(new Column(name, ColumnType.TEXT));
    return List.copyOf(columns);
  }

  private boolean isTaken(String name) {
    return Stream.concat(groups.stream(), timeColumns().stream())
        .anyMatch(column -> column.name().equals(name));
  }
}
