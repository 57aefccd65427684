package org.backshift.engine.auto.effects;

/**
 * Sums of scaled rows. The JIT turns these loops into vector instructions, which it may not do with
 * an inner product, so the fits here are written with them.
 */
final class RowSums {
  private RowSums() {}

  /** Adds the first rows, each times its weight, to a stretch of the target. */
  static void add(double[] target, int from, int to, double[] weights, double[][] rows, int count) {
    int k = 0;
    for (; k < count - 3; k += 4) {
      addFour(target, from, to, weights, rows, k);
    }
    for (; k < count; k++) {
      addOne(target, from, to, weights[k], rows[k]);
    }
  }

  private static void addFour(
      double[] target, int from, int to, double[] weights, double[][] rows, int k) {
    double a = weights[k];
    double b = weights[k + 1];
    double c = weights[k + 2];
    double d = weights[k + 3];
    double[] first = rows[k];
    double[] second = rows[k + 1];
    double[] third = rows[k + 2];
    double[] fourth = rows[k + 3];
    for (int j = from; j < to; j++) {
      target[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
    }
  }

  static void addOne(double[] target, int from, int to, double weight, double[] row) {
    for (int j = from; j < to; j++) {
      target[j] += weight * row[j];
    }
  }
}
