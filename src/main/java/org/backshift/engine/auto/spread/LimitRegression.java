package org.backshift.engine.auto.spread;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;

/**
 * Finds the log of the factor with which 80% limits would have held their share, as a sum of terms:
 * a quantile regression of the logs of the misses, with each coefficient shrunk towards 0.
 */
final class LimitRegression {
  private static final double LEVEL = 0.8;

  /** A miss of less than this share of the way to the limit counts as so much. */
  private static final double NEAREST = 0.01;

  /** Rounds the corner of the loss, so that no outcome gets an endless weight. */
  private static final double CORNER = 0.02;

  private static final int ROUNDS = 40;

  /** Later steps count less, as each says little that the one before has not. */
  private static final double FADING = 0.75;

  /** The price of a coefficient's square. docs/methods/accuracy.md says how it was set. */
  private static final double RIDGE = 20;

  /** The outcomes that one event could have moved together. */
  private record Moment(int turn, int step) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Miss(Rehearsal of, int step, double weight, double log, double[] terms) {}

  private final List<Miss> misses = new ArrayList<>();
  private final int size;

  /** Takes the number of terms. */
  LimitRegression(int size) {
    this.size = size;
  }

  /** Adds an error, given in distances to its limit, unless it is unknown. */
  void add(Rehearsal one, int step, double miss, double... terms) {
    if (Double.isFinite(miss) && one.weight() > 0) {
      misses.add(
          new Miss(
              one,
              step,
              one.weight() * Math.pow(step + 1.0, -FADING),
              Math.log(Math.max(NEAREST, miss)),
              terms));
    }
  }

  /**
   * The steps of a series that miss together are fewer witnesses. So are series that do, and they
   * count against the lesson twice, as they also show a table whose future may differ from its
   * past.
   */
  double[] coefficients() {
    double[] first = fit(RIDGE);
    double ofSteps = clustering(first, new IdentityHashMap<>(), Miss::of);
    double ofSeries =
        clustering(first, new HashMap<>(), miss -> new Moment(miss.of.turn(), miss.step));
    return fit(RIDGE * ofSteps * ofSeries * ofSeries);
  }

  /**
   * The variance of the clusters' counts of misses over that of independent outcomes; at least 1.
   */
  private <K> double clustering(
      double[] coefficients, Map<K, double[]> sums, Function<Miss, K> cluster) {
    double apart = 0;
    double together = 0;
    for (Miss miss : misses) {
      boolean outside = miss.log > Vectors.dot(miss.terms, coefficients);
      double surprise = miss.weight * (outside ? LEVEL : LEVEL - 1);
      double[] sum = sums.computeIfAbsent(cluster.apply(miss), unused -> new double[1]);
      together += surprise * (surprise + 2 * sum[0]);
      sum[0] += surprise;
      apart += surprise * surprise;
    }
    return together > apart ? together / apart : 1;
  }

  /** Each round minimises a parabola that lies above the loss (Hunter and Lange, 2000). */
  private double[] fit(double ridge) {
    double[] coefficients = new double[size];
    Cholesky solver = new Cholesky(size);
    for (int round = 0; round < ROUNDS; round++) {
      double[][] squares = new double[size][size];
      double[] sums = new double[size];
      for (Miss miss : misses) {
        double left = miss.log - Vectors.dot(miss.terms, coefficients);
        double curvature = miss.weight / (2 * Math.sqrt(left * left + CORNER * CORNER));
        for (int i = 0; i < size; i++) {
          Vectors.addScaled(squares[i], curvature * miss.terms[i], miss.terms);
        }
        Vectors.addScaled(sums, curvature * miss.log + miss.weight * (LEVEL - 0.5), miss.terms);
      }
      solver.factor(squares, ridge);
      solver.solve(sums);
      coefficients = sums;
    }
    return coefficients;
  }
}
