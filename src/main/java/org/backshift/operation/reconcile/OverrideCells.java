package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.List;
import org.backshift.model.shared.Numbers;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.InputException;
import org.backshift.table.MemoryTable;
import org.backshift.table.Monitor;
import org.backshift.table.Placeholders;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesLayout;

/** Finds the cells among the overrides that would be misread or lost if they were read as sales. */
final class OverrideCells {
  private OverrideCells() {}

  /**
   * Checks the columns of figures.
   *
   * @param cells a copy of the table
   * @throws InputException if one holds a percentage
   */
  static void check(
      Table table, MemoryTable cells, SeriesLayout model, SeriesLayout layout, Monitor monitor) {
    List<Column> columns = new ArrayList<>(cells.spec().columns());
    boolean isWide = model.headersIn(cells.spec()).isPresent();
    columns.removeIf(
        column ->
            isWide
                ? layout.groups().contains(column)
                : layout.values().stream().noneMatch(value -> value.name().equals(column.name())));
    columns.forEach(column -> refuseShares(cells, column));
    warnOfPlaceholders(table, columns, monitor);
  }

  /** +10% would be read as the figure 10. */
  private static void refuseShares(MemoryTable cells, Column column) {
    for (Object cell : cells.column(column.name())) {
      if (cell instanceof String text && text.strip().endsWith("%")) {
        throw new InputException(
            "The override "
                + ColumnNames.quoted(text)
                + " is a percentage, but an override is the figure itself. Give the amount, without the % sign.");
      }
    }
  }

  /** A spreadsheet leaves #N/A where the formula for a figure has failed. */
  private static void warnOfPlaceholders(Table table, List<Column> columns, Monitor monitor) {
    long count = 0;
    String first = "";
    for (Column column : columns) {
      Placeholders found = table.placeholders(table.spec().indexOf(column.name()));
      if (count == 0 && found.count() > 0) {
        first =
            "Column '"
                + column.name()
                + "' of the overrides has "
                + ColumnNames.quoted(found.firstText())
                + " in "
                + table.rowName(found.firstRow());
      }
      count += found.count();
    }
    if (count > 0) {
      monitor.warn(
          first
              + ", which is not a number and overrides nothing."
              + (count > 1
                  ? " The same goes for " + Numbers.count(count - 1, "more cell") + "."
                  : "")
              + " Give the figure, or leave the cell empty.");
    }
  }
}
