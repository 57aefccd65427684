package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.jspecify.annotations.Nullable;

/** The time column of a table, as ticks by row. */
public final class TimeCells {
  private final Column column;
  private final @Nullable Spelling spelling;
  private long[] ticks = new long[0];
  private ZoneId @Nullable [] zones;

  /** The column has the type of the times, whatever the type of the cells that spell them. */
  public TimeCells(Column column, @Nullable Spelling spelling) {
    this.spelling = spelling;
    this.column = column;
    this.zones = column.type() == ColumnType.ZONED_DATE_TIME ? new ZoneId[0] : null;
  }

  public Column column() {
    return column;
  }

  public int capacity() {
    return ticks.length;
  }

  public void resize(int rows) {
    ticks = Arrays.copyOf(ticks, rows);
    zones = zones == null ? null : Arrays.copyOf(zones, rows);
  }

  public void store(int row, Object cell, Table table) {
    try {
      ticks[row] = Ticks.of(cell);
    } catch (DateTimeException e) {
      throw new InputException(
          "The time "
              + cell
              + " in column '"
              + column.name()
              + "', "
              + table.rowName(row)
              + ", "
              + e.getMessage()
              + ". Correct or round it.",
          e);
    }
    if (zones != null) {
      // Shares the object with the row before, as a parser makes a new one for each cell.
      ZoneId zone = ((ZonedDateTime) cell).getZone();
      zones[row] = row > 0 && zone.equals(zones[row - 1]) ? zones[row - 1] : zone;
    }
  }

  public long tick(int row) {
    return ticks[row];
  }

  /** Sorts rows by time; rows with the same time keep their order. */
  public void sort(int[] rows) {
    boolean sorted = true;
    for (int i = 1; i < rows.length && sorted; i++) {
      sorted = ticks[rows[i - 1]] <= ticks[rows[i]];
    }
    if (sorted) {
      return;
    }
    long[] ascending = new long[rows.length];
    Arrays.setAll(ascending, i -> ticks[rows[i]]);
    Arrays.sort(ascending);
    // A rank and a row fit one long together, which a tick and a row do not.
    long[] ranked = new long[rows.length];
    Arrays.setAll(
        ranked, i -> ((long) Arrays.binarySearch(ascending, ticks[rows[i]]) << 32) | rows[i]);
    Arrays.sort(ranked);
    for (int i = 0; i < ranked.length; i++) {
      rows[i] = (int) ranked[i];
    }
  }

  /** The distinct times of rows that are sorted by time. */
  public Times distinct(int[] rows) {
    long[] distinct = new long[rows.length];
    ZoneId[] distinctZones = new ZoneId[zones == null ? 0 : rows.length];
    int count = 0;
    for (int row : rows) {
      boolean isNew = count == 0 || distinct[count - 1] != ticks[row];
      if (isNew) {
        distinct[count++] = ticks[row];
      }
      // Of two zones for one instant the lesser name wins, whatever the order of the rows.
      if (zones != null
          && (isNew || zones[row].getId().compareTo(distinctZones[count - 1].getId()) < 0)) {
        distinctZones[count - 1] = zones[row];
      }
    }
    return new Times(
        column,
        spelling,
        Arrays.copyOf(distinct, count),
        zones == null ? null : Arrays.copyOf(distinctZones, count));
  }
}
