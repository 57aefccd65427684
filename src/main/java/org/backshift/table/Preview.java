package org.backshift.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a host knows of a table's cells before the table is read. It sharpens the guesses that names
 * and types allow. KNIME has none, as it must fix a node's outputs before it has any rows.
 *
 * @param cells by column name, the first rows as they were typed; empty text for a missing cell
 * @param style the decimal mark that the user gave, or that the table's plain numbers show
 */
public record Preview(Map<String, List<String>> cells, @Nullable NumberStyle style) {
  public static final int ROWS = 2000;
  public static final Preview NONE = new Preview(Map.of(), null);

  public boolean has(Column column) {
    return cells.containsKey(column.name());
  }

  /** The cells of a column by row; none if they are not known. */
  public List<String> of(Column column) {
    return cells.getOrDefault(column.name(), List.of());
  }

  /** Those that are filled. */
  public List<String> filled(Column column) {
    return of(column).stream().filter(cell -> !cell.isEmpty() && !Words.isMissing(cell)).toList();
  }

  /** Whether a column is known to hold such cells for the most part. */
  public boolean mostly(Column column, Predicate<String> test) {
    List<String> filled = filled(column);
    return 2 * filled.stream().filter(test).count() > filled.size();
  }

  /** The number of different rows in these columns. */
  public long distinct(List<Column> columns) {
    int rows = columns.stream().mapToInt(column -> of(column).size()).min().orElse(0);
    return IntStream.range(0, rows)
        .mapToObj(row -> columns.stream().map(column -> of(column).get(row)).toList())
        .distinct()
        .count();
  }
}
