package org.backshift.engine.reconcile;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;

/**
 * Parts and the totals over them. A vector of nodes has the parts first, then the totals.
 *
 * @hidden
 */
@Plumbing
public final class Hierarchy {
  private final int parts;
  private final int[][] members;

  /** Takes the parts of each total, and keeps the arrays. */
  public Hierarchy(int parts, int[][] members) {
    this.parts = parts;
    this.members = members;
  }

  public int parts() {
    return parts;
  }

  public int totals() {
    return members.length;
  }

  public int nodes() {
    return parts + members.length;
  }

  /** The parts that make up a node, which for a part is itself. */
  public int[] members(int node) {
    return node < parts ? new int[] {node} : members[node - parts];
  }

  /** The parts' values, followed by their sums. */
  public double[] summed(double[] values) {
    double[] all = Arrays.copyOf(values, nodes());
    System.arraycopy(sums(values), 0, all, parts, totals());
    return all;
  }

  /** For each total, the sum of its parts. */
  double[] sums(double[] values) {
    double[] sums = new double[members.length];
    for (int total = 0; total < sums.length; total++) {
      double sum = 0;
      for (int part : members[total]) {
        sum += values[part];
      }
      sums[total] = sum;
    }
    return sums;
  }

  /** The transpose of {@link #sums}: for each part, the sum over the totals that hold it. */
  double[] spread(double[] byTotal) {
    double[] spread = new double[parts];
    for (int total = 0; total < byTotal.length; total++) {
      for (int part : members[total]) {
        spread[part] += byTotal[total];
      }
    }
    return spread;
  }

  /** By how much each total's own value exceeds the sum of its parts. */
  double[] gaps(double[] values) {
    double[] gaps = sums(values);
    Arrays.setAll(gaps, total -> values[parts + total] - gaps[total]);
    return gaps;
  }
}
