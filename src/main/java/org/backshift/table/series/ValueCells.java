package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.backshift.table.Column;
import org.backshift.table.Row;

/** A value or extra column of a table, as doubles by row. Text is held as a code. */
final class ValueCells {
  private final Column column;
  private final int position;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private double[] cells = new double[0];

  ValueCells(Column column, int position) {
    this.column = column;
    this.position = position;
  }

  Column column() {
    return column;
  }

  void resize(int rows) {
    cells = Arrays.copyOf(cells, rows);
  }

  void store(int index, Row row) {
    if (column.type().isNumeric()) {
      cells[index] = row.number(position);
      return;
    }
    Object cell = row.get(position);
    if (cell instanceof Boolean flag) {
      cells[index] = flag ? 1 : 0;
    } else {
      cells[index] = cell == null ? Double.NaN : code(cell.toString());
    }
  }

  private int code(String text) {
    Integer known = codes.putIfAbsent(text, texts.size());
    if (known != null) {
      return known;
    }
    texts.add(text);
    return texts.size() - 1;
  }

  double get(int row) {
    return cells[row];
  }

  /** Takes over values of this column, and recodes text to the sorted levels that occur in them. */
  Extra toExtra(double[] values) {
    if (texts.isEmpty()) {
      return new Extra(column, values, List.of());
    }
    TreeSet<String> present = new TreeSet<>();
    for (double code : values) {
      if (!Double.isNaN(code)) {
        present.add(texts.get((int) code));
      }
    }
    String[] levels = present.toArray(String[]::new);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        values[i] = Arrays.binarySearch(levels, texts.get((int) values[i]));
      }
    }
    return new Extra(column, values, List.of(levels));
  }
}
