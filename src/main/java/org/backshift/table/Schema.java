package org.backshift.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, in order.
 *
 * @param unreadTimes for each column of times in a type that only the host knows, how to convert it
 * @param preview what is known of the cells, which is no part of the schema's identity
 */
public record Schema(List<Column> columns, Map<String, String> unreadTimes, Preview preview)
    implements PortSpec {
  public Schema {
    columns = List.copyOf(columns);
    unreadTimes = Map.copyOf(unreadTimes);
  }

  public Schema(List<Column> columns, Map<String, String> unreadTimes) {
    this(columns, unreadTimes, Preview.NONE);
  }

  public Schema(List<Column> columns) {
    this(columns, Map.of());
  }

  /** The position of the column with exactly this name, or -1. */
  public int indexOf(String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema schema
        && columns.equals(schema.columns)
        && unreadTimes.equals(schema.unreadTimes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, unreadTimes);
  }
}
