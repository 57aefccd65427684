package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;

/**
 * The parts nearest to given ones, in weighted squares, that reach some sums and stay at or above 0
 * where they must. Newton's method climbs the dual, with a proximal term that keeps it bounded. If
 * the sums contradict each other, what stays unmet are just the ones that take part in that.
 */
final class NearestParts {
  private static final double PROXIMITY = 1e-7;
  private static final double EXACT = 1e-14;
  private static final double DUST = 1e-12;
  private static final double MET = 1e-9;
  private static final int RESTARTS = 8;
  private static final int MOST_STEPS = 40;
  private static final int HALVINGS = 40;

  private final Hierarchy sums;
  private final double[] targets;
  private final double[] weights;
  private final boolean[] neverNegative;
  private final double[] scales;

  /** The parts before they are cut off at 0. */
  private final double[] uncut;

  NearestParts(
      Hierarchy sums,
      double[] targets,
      double[] start,
      double[] weights,
      boolean[] neverNegative,
      Checkpoint checkpoint) {
    this.sums = sums;
    this.targets = targets;
    this.weights = weights;
    this.neverNegative = neverNegative;
    uncut = start.clone();
    scales = sums.sums(weights);
    Arrays.setAll(scales, i -> scales[i] + Math.abs(targets[i]));
    for (int restart = 0;
        restart < RESTARTS && beyond(shortfalls(uncut), EXACT).length > 0;
        restart++) {
      climb(checkpoint);
    }
  }

  /** What rounding leaves of a part that was taken to 0 is cleared away. */
  double[] parts() {
    double[] parts = cut(uncut);
    Arrays.setAll(parts, i -> Math.abs(parts[i]) < DUST * weights[i] ? 0 : parts[i]);
    return parts;
  }

  /** The positions of the sums that were not reached. */
  int[] unmet() {
    return beyond(shortfalls(uncut), MET);
  }

  private int[] beyond(double[] shortfalls, double tolerance) {
    return IntStream.range(0, scales.length)
        .filter(i -> Math.abs(shortfalls[i]) > tolerance * scales[i])
        .toArray();
  }

  private double[] cut(double[] values) {
    double[] parts = new double[values.length];
    Arrays.setAll(parts, i -> neverNegative[i] ? Math.max(0, values[i]) : values[i]);
    return parts;
  }

  private double[] shortfalls(double[] values) {
    return Vectors.minus(targets, sums.sums(cut(values)));
  }

  private void climb(Checkpoint checkpoint) {
    double[] multipliers = new double[targets.length];
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gradient = gradient(uncut, multipliers);
      if (beyond(gradient, EXACT).length == 0) {
        return;
      }
      double[] free = new double[uncut.length];
      Arrays.setAll(free, i -> neverNegative[i] && uncut[i] < 0 ? 0 : weights[i]);
      double[] diagonal = withProximity(sums.sums(free), 1, Vectors.filled(targets.length, 1));
      double[] direction =
          ConjugateGradients.solve(
              x -> withProximity(sums.sums(moves(x, free)), 1, x), diagonal, gradient, checkpoint);
      double[] moves = moves(direction, weights);
      double length = length(multipliers, direction, moves);
      boolean[] wasCut = new boolean[uncut.length];
      for (int i = 0; i < uncut.length; i++) {
        wasCut[i] = uncut[i] < 0;
      }
      Vectors.addScaled(multipliers, length, direction);
      Vectors.addScaled(uncut, length, moves);
      // The dual is quadratic as long as the same parts are cut off, so the step was exact.
      if (IntStream.range(0, uncut.length)
          .noneMatch(i -> neverNegative[i] && wasCut[i] != (uncut[i] < 0))) {
        return;
      }
    }
  }

  private double[] gradient(double[] values, double[] multipliers) {
    return withProximity(shortfalls(values), -1, multipliers);
  }

  private double[] withProximity(double[] values, int sign, double[] multipliers) {
    Arrays.setAll(values, i -> values[i] + sign * PROXIMITY * scales[i] * multipliers[i]);
    return values;
  }

  private double[] moves(double[] multipliers, double[] by) {
    double[] moves = sums.spread(multipliers);
    Arrays.setAll(moves, i -> moves[i] * by[i]);
    return moves;
  }

  /** How much of a step to take: just past where the dual stops rising, or all of it. */
  private double length(double[] multipliers, double[] direction, double[] moves) {
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < HALVINGS && low < high; halving++) {
      double length = halving == 0 ? 1 : (low + high) / 2;
      double[] values = uncut.clone();
      double[] moved = multipliers.clone();
      Vectors.addScaled(values, length, moves);
      Vectors.addScaled(moved, length, direction);
      if (Vectors.dot(direction, gradient(values, moved)) >= 0) {
        low = length;
      } else {
        high = length;
      }
    }
    return high;
  }
}
