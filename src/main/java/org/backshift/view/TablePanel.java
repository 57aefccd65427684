package org.backshift.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small table.
 *
 * @param rows cells that are numbers or text; a missing cell is empty text
 * @param omittedRows how many rows came after the last that fits
 */
public record TablePanel(
    String title, List<String> headers, List<List<Object>> rows, int omittedRows, boolean halfWidth)
    implements Panel {
  static final int MAX_ROWS = 200;

  public TablePanel {
    headers = List.copyOf(headers);
    rows = List.copyOf(rows);
  }

  public static TablePanel of(String title, String... headers) {
    return new TablePanel(title, List.of(headers), List.of(), 0, false);
  }

  /** Adds a row. The page rounds numbers for display; null and NaN are left blank. */
  public TablePanel row(@Nullable Object... cells) {
    if (cells.length != headers.size()) {
      throw new IllegalArgumentException(cells.length + " cells under the headers " + headers);
    }
    if (rows.size() >= MAX_ROWS) {
      return new TablePanel(title, headers, rows, omittedRows + 1, halfWidth);
    }
    List<Object> row = new ArrayList<>();
    for (Object cell : cells) {
      row.add(shown(cell));
    }
    List<List<Object>> extended = new ArrayList<>(rows);
    extended.add(List.copyOf(row));
    return new TablePanel(title, headers, extended, omittedRows, halfWidth);
  }

  public TablePanel half() {
    return new TablePanel(title, headers, rows, omittedRows, true);
  }

  private static Object shown(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number : "";
    }
    return cell == null ? "" : cell.toString();
  }
}
