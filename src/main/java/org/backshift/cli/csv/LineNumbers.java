package org.backshift.cli.csv;

import java.util.Arrays;

/**
 * The line of a file on which each row starts. Most follow the row before, so only jumps are held.
 */
final class LineNumbers {
  private int[] rows = new int[1];
  private int[] lines = new int[1];
  private int jumps;
  private int size;

  void add(int line) {
    if (jumps == 0 || line - lines[jumps - 1] != size - rows[jumps - 1]) {
      if (jumps == rows.length) {
        rows = Arrays.copyOf(rows, 2 * jumps);
        lines = Arrays.copyOf(lines, 2 * jumps);
      }
      rows[jumps] = size;
      lines[jumps++] = line;
    }
    size++;
  }

  int of(int row) {
    int found = Arrays.binarySearch(rows, 0, jumps, row);
    int jump = found >= 0 ? found : -found - 2;
    return lines[jump] + row - rows[jump];
  }

  int size() {
    return size;
  }
}
