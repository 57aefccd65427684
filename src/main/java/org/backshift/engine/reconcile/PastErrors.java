package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The one-step errors of every node's own model, at common times.
 *
 * @hidden
 */
@Plumbing
public final class PastErrors {
  /** Fewer errors say too little of their size. */
  public static final int FEWEST = 4;

  /** Keeps the covariance regular when two series have the very same errors. */
  private static final double LEAST_SHRINKAGE = 1e-4;

  private final Hierarchy hierarchy;
  private final double[][] byNode;
  private final double[] variances;

  /**
   * Keeps the arrays.
   *
   * @param byNode rows of one length, with NaN where a node has no error
   * @param variances of each node's error, and no less than the mean square of its row
   */
  public PastErrors(Hierarchy hierarchy, double[][] byNode, double[] variances) {
    this.hierarchy = hierarchy;
    this.byNode = byNode;
    this.variances = variances;
  }

  /** The mean square of the errors that are there; NaN if there are none. */
  public static double meanSquare(double[] errors) {
    return Arrays.stream(errors)
        .filter(e -> !Double.isNaN(e))
        .map(e -> e * e)
        .average()
        .orElse(Double.NaN);
  }

  double[] variances() {
    return variances;
  }

  boolean has(int node, int time) {
    return !Double.isNaN(byNode[node][time]);
  }

  /** For each time at which some node has an error, its position in the rows. */
  int[] times() {
    return IntStream.range(0, byNode[0].length)
        .filter(time -> IntStream.range(0, byNode.length).anyMatch(node -> has(node, time)))
        .toArray();
  }

  /** All nodes' errors at a time. A missing one is 0 for a part, and its parts' sum for a total. */
  double[] at(int time) {
    double[] errors = new double[hierarchy.parts()];
    Arrays.setAll(errors, part -> has(part, time) ? byNode[part][time] : 0);
    double[] all = hierarchy.summed(errors);
    Arrays.setAll(all, node -> has(node, time) ? byNode[node][time] : all[node]);
    return all;
  }

  /**
   * How far to shrink the correlations to 0, by Schäfer and Strimmer (2005): the sum of their
   * variances over the sum of their squares. Sums over pairs of nodes are taken as sums over pairs
   * of times, so the work is linear in the nodes.
   */
  static double shrinkage(double[][] byTime, Checkpoint checkpoint) {
    int times = byTime.length;
    if (times < FEWEST) {
      return 1;
    }
    double[][] gram = new double[times][times];
    double[] row = new double[times];
    double fourthPowers = 0;
    int varying = 0;
    for (int node = 0; node < byTime[0].length; node++) {
      checkpoint.check();
      for (int t = 0; t < times; t++) {
        row[t] = byTime[t][node];
      }
      double size = Math.sqrt(Vectors.dot(row, row) / times);
      if (size > 0) {
        varying++;
        Vectors.scale(row, 1 / size);
        for (int t = 0; t < times; t++) {
          fourthPowers += row[t] * row[t] * row[t] * row[t];
          Vectors.addScaled(gram[t], row[t], row);
        }
      }
    }
    double squaredProducts = -fourthPowers;
    double squaredSums = -(double) varying * times * times;
    for (int t = 0; t < times; t++) {
      squaredProducts += gram[t][t] * gram[t][t];
      squaredSums += Vectors.dot(gram[t], gram[t]);
    }
    double noise = (squaredProducts - squaredSums / times) * times / (times - 1);
    return squaredSums > 0 ? Math.max(LEAST_SHRINKAGE, Math.min(1, noise / squaredSums)) : 1;
  }
}
