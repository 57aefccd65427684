package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.backshift.model.Failures;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.shape.SplitTime;
import org.jspecify.annotations.Nullable;

/**
 * An output table with a block of rows for each series: the key columns, the time if its rows are
 * points in time, then its own columns. Rows are made when they are read, so that a large result is
 * never held as cells.
 */
public final class SeriesTable {
  private final List<Column> columns;
  private final int keyWidth;
  private final boolean timed;
  private final boolean hasTimeColumn;

  /** The columns that share a block's first cell, if the time is split. */
  private final List<Column> timeParts;

  private final SourceColumns source;

  /** Where the columns of {@link #followedBy} start among those after the keys. */
  private final int appendedFrom;

  /** The cells of one series' rows, by their position in its block. */
  @FunctionalInterface
  public interface Block {
    @Nullable Object[] row(int position);
  }

  private SeriesTable(SeriesLayout layout, boolean timed, List<Column> own, SourceColumns source) {
    this.source = source;
    columns = new ArrayList<>(layout.keyColumns());
    keyWidth = columns.size();
    this.timed = timed;
    Column time = layout.time();
    hasTimeColumn = time != null;
    timeParts = timed ? layout.timeParts() : List.of();
    if (timed) {
      columns.addAll(layout.timeColumns());
    }
    own.forEach(column -> addUniquely(columns, column));
    if (timed && time == null) {
      addUniquely(columns, new Column("Row", ColumnType.LONG));
    }
    appendedFrom = columns.size() - keyWidth;
  }

  private SeriesTable(SeriesTable base, List<Column> appended) {
    source = base.source;
    columns = new ArrayList<>(base.columns);
    keyWidth = base.keyWidth;
    timed = base.timed;
    hasTimeColumn = base.hasTimeColumn;
    timeParts = base.timeParts;
    appendedFrom = base.appendedFrom;
    appended.forEach(column -> addUniquely(columns, column));
  }

  public static SeriesTable of(SeriesLayout layout, List<Column> own) {
    return new SeriesTable(layout, false, own, new SourceColumns(layout, own));
  }

  /** A table for {@link #summary}. Its own columns start with Status and Message. */
  public static SeriesTable ofSummary(SeriesLayout layout, List<Column> own) {
    SourceColumns source = new SourceColumns(layout, own);
    return new SeriesTable(
        layout, false, Stream.concat(own.stream(), source.columns().stream()).toList(), source);
  }

  /** A table whose blocks give the time as their first cell. Row numbers go in the last column. */
  public static SeriesTable timed(SeriesLayout layout, List<Column> own) {
    return new SeriesTable(layout, true, own, new SourceColumns(layout, own));
  }

  /**
   * This table with further columns that move no other: they follow even the row numbers and a
   * summary's source columns. Their cells are the last of a block's row or of a summary's details.
   */
  public SeriesTable followedBy(List<Column> appended) {
    return new SeriesTable(this, appended);
  }

  /** Adds a column of ours under another name if one of the user's has taken its own. */
  public static void addUniquely(List<Column> columns, Column column) {
    Schema taken = new Schema(columns);
    String name = ColumnNames.unique(column.name(), own -> taken.indexOf(own) >= 0);
    columns.add(new Column(name, column.type()));
  }

  /** Columns from names: "name" is a number, "name:text", "name:integer" and so on are typed. */
  public static List<Column> columns(String... names) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      int colon = name.indexOf(':');
      columns.add(
          colon < 0
              ? new Column(name, ColumnType.NUMBER)
              : new Column(
                  name.substring(0, colon),
                  ColumnType.valueOf(name.substring(colon + 1).toUpperCase(Locale.ROOT))));
    }
    return columns;
  }

  public static @Nullable Object[] cells(@Nullable Object... cells) {
    return cells;
  }

  public Schema schema() {
    return new Schema(columns);
  }

  /** The rows of the series that have a result. */
  public <T> Table rows(
      List<Outcome<T>> outcomes,
      ToIntFunction<T> count,
      Function<T, Block> block,
      Monitor monitor) {
    return new Rows<>(
        outcomes,
        outcome -> outcome.value() != null ? count.applyAsInt(valueOf(outcome)) : 0,
        outcome -> block.apply(valueOf(outcome)),
        reason -> ownCells(),
        monitor);
  }

  /** One row for every series. One that failed has no details. */
  public <T> Table summary(
      List<Outcome<T>> outcomes,
      Function<T, @Nullable Series> series,
      Function<T, @Nullable Object[]> details,
      Monitor monitor) {
    return summaryOfOutcomes(outcomes, series, (value, status) -> details.apply(value), monitor);
  }

  /** The same with details that depend on the status. */
  <T> Table summaryOfOutcomes(
      List<Outcome<T>> outcomes,
      Function<T, @Nullable Series> series,
      BiFunction<T, Outcome.Status, @Nullable Object[]> details,
      Monitor monitor) {
    return new Rows<>(
        outcomes,
        outcome -> 1,
        outcome -> {
          @Nullable Object[] row = status(outcome.status(), outcome.message());
          T value = outcome.value();
          @Nullable Object[] last =
              source.cells(outcome.key(), value == null ? null : series.apply(value));
          System.arraycopy(last, 0, row, appendedFrom - last.length, last.length);
          if (value != null) {
            @Nullable Object[] cells = details.apply(value, outcome.status());
            int leading = appendedFrom - last.length - 2;
            System.arraycopy(cells, 0, row, 2, leading);
            System.arraycopy(cells, leading, row, appendedFrom, row.length - appendedFrom);
          }
          return position -> row;
        },
        reason -> status(Outcome.Status.FAILED, reason),
        monitor);
  }

  private @Nullable Object[] status(Outcome.Status status, String message) {
    @Nullable Object[] row = ownCells();
    row[0] = status.word();
    row[1] = message.isEmpty() ? null : message;
    return row;
  }

  private @Nullable Object[] ownCells() {
    return new @Nullable Object[columns.size() - keyWidth];
  }

  /** The cell of a block's row that a column after the keys shows. A row number is the first. */
  private @Nullable Object cellOf(@Nullable Object[] own, int column) {
    if (column < timeParts.size()) {
      return own[0] == null ? null : SplitTime.cell(own[0], column, timeParts.get(column));
    }
    boolean isRotated = timed && !hasTimeColumn && column < appendedFrom;
    return cell(
        own[isRotated ? (column + 1) % appendedFrom : column - Math.max(0, timeParts.size() - 1)]);
  }

  private static <T> T valueOf(Outcome<T> outcome) {
    return Objects.requireNonNull(outcome.value());
  }

  /** A block's cell as the table interface has it: whole numbers as Long, and never NaN. */
  static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    return value instanceof Integer whole ? Long.valueOf(whole) : value;
  }

  /** A series whose rows cannot be made gets substitutes and a warning, and the others go on. */
  private final class Rows<T> implements Table {
    private final List<Outcome<T>> outcomes;
    private final ToIntFunction<Outcome<T>> count;
    private final Function<Outcome<T>, Block> block;
    private final Function<String, @Nullable Object[]> substitute;
    private final Monitor monitor;
    private final Schema schema = schema();

    Rows(
        List<Outcome<T>> outcomes,
        ToIntFunction<Outcome<T>> count,
        Function<Outcome<T>, Block> block,
        Function<String, @Nullable Object[]> substitute,
        Monitor monitor) {
      this.outcomes = outcomes;
      this.count = count;
      this.block = block;
      this.substitute = substitute;
      this.monitor = monitor;
    }

    @Override
    public Schema spec() {
      return schema;
    }

    @Override
    public long rowCount() {
      Map<SeriesKey, String> reportedWithTheRows = new HashMap<>();
      return outcomes.stream().mapToLong(outcome -> count(outcome, reportedWithTheRows)).sum();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      Map<SeriesKey, String> failures = new LinkedHashMap<>();
      for (Outcome<T> outcome : outcomes) {
        int rows = count(outcome, failures);
        if (rows == 0) {
          continue;
        }
        Block cells = guarded(outcome, failures);
        List<@Nullable Object> key = outcome.key().cells();
        for (int position = 0; position < rows; position++) {
          @Nullable Object[] own = cells.row(position);
          action.accept(
              column -> column < keyWidth ? key.get(column) : cellOf(own, column - keyWidth));
        }
      }
      failures.entrySet().stream()
          .findFirst()
          .ifPresent(
              first ->
                  monitor.warn(
                      "An output is left empty for "
                          + Numbers.count(failures.size(), "series")
                          + (failures.size() > 1 ? SeriesRun.names(failures.keySet()) : "")
                          + ". "
                          + SeriesRun.about(first.getKey(), first.getValue())));
    }

    private int count(Outcome<T> outcome, Map<SeriesKey, String> failures) {
      try {
        return count.applyAsInt(outcome);
      } catch (RuntimeException e) {
        failures.put(outcome.key(), Failures.reason(e));
        return 0;
      }
    }

    private Block guarded(Outcome<T> outcome, Map<SeriesKey, String> failures) {
      Function<RuntimeException, @Nullable Object[]> failed =
          e -> {
            String reason = Failures.reason(e);
            failures.putIfAbsent(outcome.key(), reason);
            return substitute.apply(reason);
          };
      try {
        Block cells = block.apply(outcome);
        return position -> {
          try {
            return cells.row(position);
          } catch (RuntimeException e) {
            return failed.apply(e);
          }
        };
      } catch (RuntimeException e) {
        return position -> failed.apply(e);
      }
    }
  }
}
