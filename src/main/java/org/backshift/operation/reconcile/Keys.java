package org.backshift.operation.reconcile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.Words;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** Keys as the output has them: text, with a mark in the columns that a total sums over. */
final class Keys {
  static final String ALL = "(all)";

  private Keys() {}

  /** The layout of the output tables. */
  static SeriesLayout asText(SeriesLayout layout) {
    return new SeriesLayout(
        layout.groups().stream().map(column -> new Column(column.name(), ColumnType.TEXT)).toList(),
        layout.time(),
        layout.values(),
        layout.extras(),
        layout.rules(),
        layout.extrasAddUp(),
        layout.timeParts());
  }

  /** A cell as text. A part that is called like a total gets another name. */
  static String text(@Nullable Object cell) {
    return ColumnNames.unique(label(cell), ALL::equals);
  }

  static String label(@Nullable Object cell) {
    return new SeriesKey(Collections.singletonList(cell)).label();
  }

  /** The key of the series that holds a part at a level. */
  static SeriesKey shown(SeriesKey part, BitSet level) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Object cell : part.cells()) {
      cells.add(level.get(cells.size()) ? text(cell) : ALL);
    }
    return new SeriesKey(cells);
  }

  /** Only the cells of a level, in their own types. */
  static SeriesKey within(SeriesKey part, BitSet level) {
    List<@Nullable Object> cells = new ArrayList<>();
    level.stream().forEach(column -> cells.add(part.cells().get(column)));
    return new SeriesKey(cells);
  }

  static boolean isBlank(@Nullable Object cell) {
    return cell == null || cell.toString().isBlank();
  }

  /** Whether people write this in a total's row. */
  static boolean isTotalWord(@Nullable Object cell) {
    return cell instanceof String text
        && (text.strip().matches("(?i)\\(?alle?\\)?|\\*") || Words.isTotalOfTimes(text.strip()));
  }
}
