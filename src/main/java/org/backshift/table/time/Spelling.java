package org.backshift.table.time;

import org.backshift.table.ColumnType;
import org.jspecify.annotations.Nullable;

/**
 * How a column spells its times.
 *
 * @param cellType the type of the cells in output tables; a calendar type where the format is only
 *     for reading, because a time of day was added to the dates
 */
public record Spelling(TimeFormat format, ColumnType cellType) {
  /** The cell for a time; throws a date-time or arithmetic exception if there is none. */
  Object cell(Object time) {
    if (cellType.isCalendar()) {
      return time;
    }
    String text = format.write(time);
    try {
      return cellType.isWhole() ? Ticks.cell(Long.parseLong(text), cellType) : text;
    } catch (NumberFormatException e) {
      throw new ArithmeticException(e.getMessage());
    }
  }

  /** The time that a cell stands for. One that needs no reading is returned as it is. */
  @Nullable Object time(Object cell) {
    return cell instanceof String || (cell instanceof Number && cellType.isWhole())
        ? format.read(cell)
        : cell;
  }
}
