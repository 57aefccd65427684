package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;
import org.backshift.table.Table;
import org.backshift.table.series.ColumnRoles.Role;
import org.backshift.table.time.Reading;
import org.backshift.table.time.TimeFormat;
import org.jspecify.annotations.Nullable;

/** The one pass over a table, which copies the layout's columns into primitive arrays. */
final class TableScan {
  private static final int MOST_ROWS = 2_000_000_000;
  private static final int ROWS_PER_CHECK = 1024;

  private final Table table;
  private final Monitor monitor;
  private final long expectedRows;
  private final boolean grouped;
  private final GroupIndex groups;
  private final SeriesLayout layout;
  private final @Nullable TimeColumn times;
  private final UntimedRows untimed;
  private final List<ValueCells> values = new ArrayList<>();
  private final List<ValueCells> extras = new ArrayList<>();
  private List<GroupIndex.Group> found = List.of();
  private List<Reading> readings = List.of();
  private final @Nullable RowOrder rowOrder;
  private int capacity;
  private int rowCount;

  TableScan(Table source, SeriesLayout layout, Monitor monitor) {
    table = layout.inRows(source, monitor);
    this.monitor = monitor;
    expectedRows = table.rowCount();
    grouped = !layout.groups().isEmpty();
    Schema schema = table.spec();
    groups =
        new GroupIndex(
            layout.groups().stream()
                .mapToInt(group -> position(schema, group, Role.GROUP))
                .toArray());
    Column time = layout.time();
    this.layout = layout;
    times =
        time == null
            ? null
            : new TimeColumn(table, time.name(), layout.timeParts(), layout.rules());
    rowOrder = time == null ? new RowOrder(schema, layout) : null;
    untimed = new UntimedRows(table, layout.rules());
    for (Column value : layout.values()) {
      values.add(cells(schema, value, Role.VALUE));
    }
    values.sort(Comparator.comparing(cells -> cells.column().name()));
    for (Column extra : layout.extras()) {
      extras.add(cells(schema, extra, Role.EXTRA));
    }
  }

  /** Checks the column again, as the layout may come from a model and not from this table. */
  private static int position(Schema schema, Column column, Role role) {
    return schema.indexOf(new ColumnRoles(schema).assign(column.name(), role).name());
  }

  private static ValueCells cells(Schema schema, Column column, Role role) {
    int position = position(schema, column, role);
    return new ValueCells(schema.columns().get(position), position, column.type().isNumeric());
  }

  /**
   * Reads the table.
   *
   * @param forModel whether the rows continue a model, which can settle how to read their times
   */
  void run(boolean forModel) {
    resize(expectedRows);
    table.forEachRow(this::store);
    found = groups.groups(rowCount);
    if (times != null && !forModel) {
      times.spellIfCoded(found);
    }
    if (times != null && times.isSpelled() && !found.isEmpty()) {
      readings = times.readings(forModel, monitor);
      if (readings.size() > 1 && !forModel) {
        throw new InputException(
            times.ambiguity(readings) + " Give the right one as " + SettingNames.FORMAT + ".");
      }
      readings.forEach(this::leaveOutUnreadable);
      found = groups.groups(rowCount);
    }
    if (found.isEmpty()) {
      throw new InputException(
          untimed.isEmpty()
              ? "The table is empty. Check the file, or the filters that come before this step."
              : untimed.first() + "No row has both a time and a value. Check that column.");
    }
    untimed.report(monitor);
    for (ValueCells cells : Stream.concat(values.stream(), extras.stream()).toList()) {
      cells.readAmounts(table, groups::isSkipped, monitor);
    }
  }

  private void leaveOutUnreadable(Reading reading) {
    for (int row = 0; row < rowCount; row++) {
      if (timeColumn().isLonger(row)) {
        groups.skip(row);
      }
      UntimedRows.Fault fault = groups.isSkipped(row) ? null : timeColumn().fault(row, reading);
      if (fault != null) {
        untimed.leaveOut(row, fault, hasValue(row) || hasAny(extras, row));
        groups.skip(row);
      }
    }
  }

  Table table() {
    return table;
  }

  SeriesLayout layout() {
    return layout;
  }

  /** The groups in key order, each with its rows in table order. */
  List<GroupIndex.Group> groups() {
    return found;
  }

  TimeColumn timeColumn() {
    return Objects.requireNonNull(times);
  }

  /** The ways to read the times; none if they need no reading. */
  List<Reading> readings() {
    return readings;
  }

  /** The reading by a model's format, which every row must follow. */
  Reading reading(TimeFormat format) {
    timeColumn().spell(found);
    Reading reading = timeColumn().reading(format);
    for (int row = 0; row < rowCount; row++) {
      UntimedRows.Fault fault = groups.isSkipped(row) ? null : timeColumn().fault(row, reading);
      if (fault != null) {
        throw new InputException(
            fault.sentence(table, row) + "Write the times as they were for the learner.");
      }
    }
    return reading;
  }

  private boolean hasValue(int row) {
    return hasAny(values, row);
  }

  /** Tells the rows that have a value, without keeping a whole scan alive. */
  static IntPredicate anyOf(List<ValueCells> columns) {
    return row -> hasAny(columns, row);
  }

  private static boolean hasAny(List<ValueCells> columns, int row) {
    return columns.stream().anyMatch(cells -> !Double.isNaN(cells.get(row)));
  }

  /** The value columns in the order of their names, which is the order of their keys. */
  List<ValueCells> values() {
    return values;
  }

  List<ValueCells> extras() {
    return extras;
  }

  private void resize(long rows) {
    if (rows > MOST_ROWS) {
      throw new InputException(
          "The table has too many rows to hold at once. Split it by group, or aggregate it.");
    }
    capacity = (int) rows;
    try {
      groups.resize(capacity);
      if (times != null) {
        times.resize(capacity);
      }
      values.forEach(cells -> cells.resize(capacity));
      extras.forEach(cells -> cells.resize(capacity));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "The table's rows do not fit in memory. Allow Java more with -Xmx, in knime.ini or JAVA_OPTS, or split the table by group.",
          e);
    }
  }

  private void store(Row row) {
    int index = rowCount++;
    if (index % ROWS_PER_CHECK == 0) {
      monitor.check();
      monitor.progress(
          Monitor.READING_SHARE * index / Math.max(index + 1.0, (double) expectedRows),
          "Reading the table");
    }
    if (index == capacity) {
      resize(capacity * 3L / 2 + ROWS_PER_CHECK);
    }
    if (rowOrder != null) {
      rowOrder.store(index, row);
    }
    // In a lone series in row order an empty row is a missing value, and must keep its place.
    UntimedRows.Fault fault = times == null ? null : times.store(index, row);
    if ((times == null ? grouped : fault != null) && isEmpty(row)) {
      groups.skip(index);
      return;
    }
    for (ValueCells cells : values) {
      cells.store(index, row);
    }
    for (ValueCells cells : extras) {
      cells.store(index, row);
    }
    if (fault == null) {
      groups.store(index, row);
    } else {
      untimed.leaveOut(index, fault, hasValue(index) || hasAny(extras, index));
      groups.skip(index);
    }
  }

  /** Checks rows without a time against their other columns, which a guess from names cannot. */
  void checkRowOrder(boolean isChosen) {
    if (rowOrder != null) {
      int[] rows =
          found.stream()
              .map(GroupIndex.Group::rows)
              .min(Comparator.comparing(first -> first[0]))
              .orElseThrow();
      rowOrder.check(rows, isChosen, monitor);
    }
  }

  private boolean isEmpty(Row row) {
    int width = table.spec().columns().size();
    for (int column = 0; column < width; column++) {
      Object cell = row.get(column);
      if (cell != null && !(cell instanceof String text && text.isBlank())) {
        return false;
      }
    }
    return true;
  }
}
