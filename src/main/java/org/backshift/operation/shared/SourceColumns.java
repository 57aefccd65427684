package org.backshift.operation.shared;

import java.util.List;
import org.backshift.table.Column;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a summary that say what a series was read from, and with which step and season.
 */
public final class SourceColumns {
  private static final List<Column> ALL =
      SeriesTable.columns(
          "Time Step:text", "Period:integer", "Value Column:text", "Time Column:text");

  private final SeriesLayout layout;
  private final List<Column> added;

  /** Those that are not among a table's own columns yet. They go after them. */
  public SourceColumns(SeriesLayout layout, List<Column> own) {
    this.layout = layout;
    added = ALL.stream().filter(column -> !own.contains(column)).toList();
  }

  public List<Column> columns() {
    return added;
  }

  /** A series that failed has only the columns' names. */
  public @Nullable Object[] cells(SeriesKey key, @Nullable Series series) {
    Column time = layout.time();
    List<Column> values = layout.values();
    @Nullable Object[] all =
        SeriesTable.cells(
            series == null ? null : series.axis().stepDescription(),
            series == null ? null : series.period(),
            values.size() > 1
                ? key.cells().get(key.cells().size() - 1)
                : values.stream().map(Column::name).findFirst().orElse(null),
            time == null ? null : time.name());
    return added.stream().map(column -> all[ALL.indexOf(column)]).toArray();
  }
}
