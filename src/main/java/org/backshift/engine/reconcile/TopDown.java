package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Hands the top forecast down, level by level, in the proportions of the forecasts below it
 * (Athanasopoulos, Ahmed and Hyndman, 2009). It shares out the gap by absolute size, which is the
 * same for positive forecasts and still works for others.
 */
final class TopDown {
  private final int nodes;
  private final int[][] path;

  /** The path has, for each level from the top to the parts, the node that holds each part. */
  TopDown(Hierarchy hierarchy, int[][] path) {
    nodes = hierarchy.nodes();
    this.path = path;
  }

  /** The parts' values, with the shares that these sizes give. */
  double[] parts(double[] values, double[] sizes) {
    double[] result = values.clone();
    for (int level = 1; level < path.length; level++) {
      int[] parents = new int[nodes];
      Arrays.fill(parents, -1);
      for (int part = 0; part < path[level].length; part++) {
        parents[path[level][part]] = path[level - 1][part];
      }
      shareOut(result, sizes, parents);
    }
    return Arrays.copyOf(result, path[0].length);
  }

  private void shareOut(double[] values, double[] sizes, int[] parents) {
    int[] children =
        IntStream.range(0, nodes)
            .filter(node -> parents[node] >= 0 && parents[node] != node)
            .toArray();
    double[] gaps = values.clone();
    double[] size = new double[nodes];

    for (int child : children) {
      gaps[parents[child]] -= values[child];
      size[parents[child]] += sizes[child];
    }
    for (int child : children) {
      int parent = parents[child];
      values[child] += size[parent] > 0 ? gaps[parent] * (sizes[child] / size[parent]) : 0;
    }
  }
}
