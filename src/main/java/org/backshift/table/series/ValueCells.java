package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.Monitor;
import org.backshift.table.Row;
import org.backshift.table.Table;
import org.backshift.table.Words;
import org.backshift.table.shape.Amount;
import org.backshift.table.shape.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * A value or extra column of a table, as doubles by row. Text is held as a code, until it is read
 * as amounts where numbers are wanted.
 */
final class ValueCells {
  private final Column column;
  private final int position;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private double[] cells = new double[0];

  /** The rows whose text is still to be read as an amount; {@code null} unless that is wanted. */
  private final @Nullable BitSet unread;

  ValueCells(Column column, int position, boolean asNumbers) {
    unread = asNumbers && column.type() == ColumnType.TEXT ? new BitSet() : null;
    this.column = unread == null ? column : new Column(column.name(), ColumnType.NUMBER);
    this.position = position;
  }

  Column column() {
    return column;
  }

  void resize(int rows) {
    cells = Arrays.copyOf(cells, rows);
  }

  void store(int index, Row row) {
    if (column.type().isNumeric() && unread == null) {
      cells[index] = row.number(position);
      return;
    }
    Object cell = row.get(position);
    if (unread != null && cell instanceof String typed) {
      String text = typed.strip();
      unread.set(index, !text.isEmpty() && !Words.isMissing(text));
      cells[index] = unread.get(index) ? code(text) : Double.NaN;
    } else if (cell instanceof Number number) {
      cells[index] = number.doubleValue();
    } else if (cell instanceof Boolean flag) {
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

  /** Turns the codes into numbers, once it is known which rows are totals or notes. */
  void readAmounts(Table table, IntPredicate isSkipped, Monitor monitor) {
    BitSet wasText = unread;
    if (wasText == null) {
      if (texts.size() > 2 && texts.stream().allMatch(Amount::isDressed)) {
        monitor.warn(
            "Column '"
                + column.name()
                + "' is text such as "
                + ColumnNames.quoted(texts.get(0))
                + ", so each amount counts as a category of its own. Convert it to numbers.");
      }
      return;
    }
    int[] rows = wasText.stream().filter(isSkipped.negate()).toArray();
    int[] places = new int[texts.size()];
    List<Integer> firstRows = new ArrayList<>();
    for (int row : rows) {
      if (places[(int) cells[row]] == 0) {
        firstRows.add(row);
        places[(int) cells[row]] = firstRows.size();
      }
    }
    boolean hasZeros =
        IntStream.range(0, (int) table.rowCount())
            .anyMatch(row -> cells[row] == 0 && !wasText.get(row) && !isSkipped.test(row));
    double[] amounts =
        new Amounts(
                column.name(),
                firstRows.stream().map(row -> texts.get((int) cells[row])).toList(),
                i -> table.rowName(firstRows.get(i)),
                monitor)
            .values(table.spec().preview().style(), hasZeros);
    for (int row : rows) {
      cells[row] = amounts[places[(int) cells[row]] - 1];
    }
    texts.clear();
    codes.clear();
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
