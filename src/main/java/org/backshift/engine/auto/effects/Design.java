package org.backshift.engine.auto.effects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of a regression on the rows that have a value. Most mark a few days each, so they are
 * kept without their zeros, and the fullest come first.
 */
final class Design {
  /** The rows that have a value. */
  final int[] rows;

  /** The caller's number of the column at each place. */
  final int[] order;

  /** By row and place. */
  final double[][] cells;

  /** By place, the positions among the rows where the column is not zero, and its values there. */
  final int[][] marked;

  final double[][] marks;

  Design(double[] values, List<double[]> columns) {
    rows = IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).toArray();
    int size = columns.size();
    int[][] positions = new int[size][];
    double[][] numbers = new double[size][];
    long[] keys = new long[size];
    int[] where = new int[rows.length];
    double[] what = new double[rows.length];
    for (int j = 0; j < size; j++) {
      int count = gather(columns.get(j), where, what);
      positions[j] = Arrays.copyOf(where, count);
      numbers[j] = Arrays.copyOf(what, count);
      keys[j] = (long) (rows.length - count) * size + j;
    }
    Arrays.sort(keys);
    order = new int[size];
    marked = new int[size][];
    marks = new double[size][];
    cells = new double[rows.length][size];
    for (int place = 0; place < size; place++) {
      order[place] = (int) (keys[place] % size);
      marked[place] = positions[order[place]];
      marks[place] = numbers[order[place]];
      spread(place);
    }
  }

  /** The mean is unknown anyway, so a column far from zero is moved there to keep its digits. */
  private int gather(double[] column, int[] where, double[] what) {
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      where[count] = i;
      what[count] = column[rows[i]];
      count += what[count] == 0 ? 0 : 1;
    }
    for (int i = count - 1; i >= 0 && count == rows.length; i--) {
      what[i] -= what[0];
    }
    return count;
  }

  private void spread(int place) {
    for (int k = 0; k < marked[place].length; k++) {
      cells[marked[place][k]][place] = marks[place][k];
    }
  }
}
