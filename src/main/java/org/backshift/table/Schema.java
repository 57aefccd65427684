package org.backshift.table;

import java.util.List;
import java.util.Map;

/**
 * The columns of a table, in order.
 *
 * @param unreadTimes for each column of times in a type that only the host knows, how to convert it
 */
public record Schema(List<Column> columns, Map<String, String> unreadTimes) implements PortSpec {
  public Schema {
    columns = List.copyOf(columns);
    unreadTimes = Map.copyOf(unreadTimes);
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
}
