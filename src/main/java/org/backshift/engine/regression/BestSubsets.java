package org.backshift.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.regression.Selection.Candidate;

/**
 * The best model of each size, by branch and bound. A node of the search is a triangular factor,
 * which gives the fit of each leading set of its groups at once. Its children each drop one group
 * and hold those before it. No subset fits better than its node, which rules out most children when
 * the strongest groups come first.
 */
final class BestSubsets {
  private final Subsets subsets;
  private final Checkpoint checkpoint;

  /** The groups from the strongest on. The search knows them by their place here. */
  private final int[] order;

  private final int[] widths;
  private final int size;

  /** By depth: a triangle with Q'y as its last column, and the groups that it has. */
  private final double[][][] triangles;

  private final int[][] groups;

  /**
   * By the number of columns: the least excess of up to so many, and the groups of exactly so many.
   */
  private final double[] least;

  private final long[] best;
  private int visits;

  BestSubsets(Subsets subsets, Checkpoint checkpoint) {
    this.subsets = subsets;
    this.checkpoint = checkpoint;
    BitSet usable = subsets.usable();
    if (usable.cardinality() > Selection.MOST_FOR_BEST) {
      throw new FitException(
          "Best subsets takes up to "
              + Selection.MOST_FOR_BEST
              + " terms, and there are "
              + usable.cardinality()
              + ". Use fewer, or select them stepwise.");
    }
    Subsets.Fit whole = subsets.new Fit(usable);
    order =
        usable.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(g -> -whole.toggled(g).squares().residual()))
            .mapToInt(g -> g)
            .toArray();
    widths = Arrays.stream(order).map(g -> subsets.columns(g).size()).toArray();
    size = Arrays.stream(widths).sum();
    triangles = new double[order.length + 1][size][size + 1];
    groups = new int[order.length + 1][order.length];
    least = Vectors.filled(size + 1, Double.POSITIVE_INFINITY);
    best = new long[size + 1];
  }

  /** The models from the smallest on, without those that a smaller one beats. */
  List<Candidate> search() {
    fillRoot();
    double[] target = subsets.target();
    record(0, 0, Vectors.dot(target, target));
    visit(0, order.length, size, 0, 0, 0);
    List<Candidate> found = new ArrayList<>();
    for (int columns = 0; columns <= size; columns++) {
      if (columns == 0 || least[columns] < least[columns - 1]) {
        BitSet members = new BitSet();
        BitSet.valueOf(new long[] {best[columns]}).stream().forEach(i -> members.set(order[i]));
        found.add(subsets.candidate(members, columns, least[columns]));
      }
    }
    Candidate winner = Collections.min(found, Comparator.comparingDouble(subsets::score));
    found.set(found.indexOf(winner), winner.asTaken());
    return found;
  }

  private void fillRoot() {
    List<double[]> columns = new ArrayList<>();
    Arrays.stream(order).forEach(group -> columns.addAll(subsets.columns(group)));
    columns.add(subsets.target());
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= size; column++) {
        triangles[0][row][column] = columns.get(column)[row];
      }
    }
    triangulate(triangles[0], size, size, size);
    Arrays.setAll(groups[0], i -> i);
  }

  /**
   * Searches below a node.
   *
   * @param count its free groups, which have so many {@code columns}
   * @param held the groups that all its models have, with so many {@code heldColumns}
   * @param excess what the model with all its groups leaves
   */
  private void visit(int depth, int count, int columns, long held, int heldColumns, double excess) {
    if (visits++ % 4096 == 0) {
      checkpoint.check();
    }
    double[][] triangle = triangles[depth];
    int[] own = groups[depth];
    long members = held;
    for (int i = 0; i < count; i++) {
      members |= 1L << own[i];
    }
    long leading = members;
    double left = excess;
    for (int i = count - 1, end = columns; i >= 0; i--) {
      record(leading, heldColumns + end, left);
      leading &= ~(1L << own[i]);
      for (int k = 0; k < widths[own[i]]; k++) {
        end--;
        left += triangle[end][columns] * triangle[end][columns];
      }
    }
    // The children that drop a weak group come first, as they soon give good bounds.
    leading = members;
    for (int i = count - 1, start = columns; i >= 0; i--) {
      int width = widths[own[i]];
      start -= width;
      leading &= ~(1L << own[i]);
      if (i < count - 1 && excess < least[heldColumns + start + 1]) {
        double more = excess + drop(depth, columns, start, width);
        if (more < least[heldColumns + start + 1]) {
          System.arraycopy(own, i + 1, groups[depth + 1], 0, count - i - 1);
          visit(
              depth + 1,
              count - i - 1,
              columns - start - width,
              leading,
              heldColumns + start,
              more);
        }
      }
    }
  }

  private void record(long members, int columns, double excess) {
    if (excess < least[columns]) {
      best[columns] = members;
      for (int k = columns; k <= size && excess < least[k]; k++) {
        least[k] = excess;
      }
    }
  }

  /** Makes the child's triangle, and returns what the dropped columns explained. */
  private double drop(int depth, int columns, int start, int width) {
    double[][] child = triangles[depth + 1];
    int rows = columns - start;
    int remaining = rows - width;
    for (int row = 0; row < rows; row++) {
      System.arraycopy(triangles[depth][start + row], start + width, child[row], 0, remaining + 1);
    }
    triangulate(child, rows, remaining, width);
    double lost = 0;
    for (int row = remaining; row < rows; row++) {
      lost += child[row][remaining] * child[row][remaining];
    }
    return lost;
  }

  /** Clears so many diagonals below the main one by Givens rotations, which also turn Q'y. */
  private static void triangulate(double[][] matrix, int rows, int columns, int diagonals) {
    for (int j = 0; j < columns; j++) {
      double[] upper = matrix[j];
      for (int row = j + 1; row <= Math.min(rows - 1, j + diagonals); row++) {
        double[] lower = matrix[row];
        if (lower[j] != 0) {
          double length = Math.sqrt(upper[j] * upper[j] + lower[j] * lower[j]);
          double cosine = upper[j] / length;
          double sine = lower[j] / length;
          for (int k = j; k <= columns; k++) {
            double turned = cosine * upper[k] + sine * lower[k];
            lower[k] = cosine * lower[k] - sine * upper[k];
            upper[k] = turned;
          }
          lower[j] = 0;
        }
      }
    }
  }
}
