package org.backshift.table.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.table.ColumnNames;
import org.backshift.table.Monitor;
import org.backshift.table.Row;
import org.jspecify.annotations.Nullable;

/** Notes the group of each row while a table is read, and then lists the rows by group. */
final class GroupIndex {
  /** A group's key and its rows, as positions in the table. */
  record Group(SeriesKey key, int[] rows) {}

  private static final int NO_GROUP = -1;

  private final int[] columns;
  private final List<@Nullable Object> cells = new ArrayList<>();
  private final Map<SeriesKey, Integer> numbers = new HashMap<>();
  private int current = NO_GROUP;
  private int[] groupOfRow = new int[0];

  GroupIndex(int[] columns) {
    this.columns = columns;
    for (int i = 0; i < columns.length; i++) {
      cells.add(null);
    }
  }

  void resize(int rows) {
    groupOfRow = Arrays.copyOf(groupOfRow, rows);
  }

  void skip(int index) {
    groupOfRow[index] = NO_GROUP;
  }

  boolean isSkipped(int index) {
    return groupOfRow[index] == NO_GROUP;
  }

  void store(int index, Row row) {
    // Rows mostly come group by group, which saves the look-up.
    boolean changed = current == NO_GROUP;
    for (int i = 0; i < columns.length; i++) {
      Object cell = row.get(columns[i]);
      changed |= !Objects.equals(cells.set(i, cell), cell);
    }
    if (changed) {
      current = numbers.computeIfAbsent(new SeriesKey(cells), key -> numbers.size());
    }
    groupOfRow[index] = current;
  }

  /** The groups in key order, each with its rows in table order. */
  List<Group> groups(int rowCount) {
    int[] unplaced = new int[numbers.size()];
    for (int row = 0; row < rowCount; row++) {
      if (groupOfRow[row] != NO_GROUP) {
        unplaced[groupOfRow[row]]++;
      }
    }
    Group[] groups = new Group[numbers.size()];
    numbers.forEach((key, number) -> groups[number] = new Group(key, new int[unplaced[number]]));
    for (int row = rowCount - 1; row >= 0; row--) {
      int number = groupOfRow[row];
      if (number != NO_GROUP) {
        groups[number].rows()[--unplaced[number]] = row;
      }
    }
    Arrays.sort(groups, (a, b) -> a.key().compareTo(b.key()));
    return Arrays.stream(groups).filter(group -> group.rows().length > 0).toList();
  }

  /** Warns of keys that were probably meant to be one. */
  static void reportLookalikes(List<Group> groups, Monitor monitor) {
    Map<List<String>, SeriesKey> firsts = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (Group group : groups) {
      SeriesKey first = firsts.putIfAbsent(group.key().plain(), group.key());
      if (first != null) {
        pairs.add("'" + first.label() + "' and '" + group.key().label() + "'");
      }
    }
    if (!pairs.isEmpty()) {
      monitor.warn(
          "Some groups differ only in letter case or spaces: "
              + ColumnNames.some(pairs)
              + ". Each is a series of its own. If they are one, spell them alike.");
    }
  }
}
