package org.backshift.engine.reconcile;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Vectors;

/**
 * Solves a symmetric positive system that is known only by its products. The library's solver
 * throws on the empty rows and the slow ends that are routine here.
 */
final class ConjugateGradients {
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_ROUNDS = 2000;

  private ConjugateGradients() {}

  /** The diagonal preconditions it. An unknown whose diagonal entry is 0 stays 0. */
  static double[] solve(
      UnaryOperator<double[]> matrix, double[] diagonal, double[] right, Checkpoint checkpoint) {
    double[] solution = new double[right.length];
    double[] rest = right.clone();
    double[] direction = divided(rest, diagonal);
    double size = Vectors.dot(rest, direction);
    double enough = size * TOLERANCE * TOLERANCE;
    for (int round = 0; round < MOST_ROUNDS && size > enough; round++) {
      checkpoint.check();
      double[] image = matrix.apply(direction);
      double curvature = Vectors.dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      Vectors.addScaled(solution, size / curvature, direction);
      Vectors.addScaled(rest, -size / curvature, image);
      double[] next = divided(rest, diagonal);
      double nextSize = Vectors.dot(rest, next);
      Vectors.addScaled(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }
    return solution;
  }

  private static double[] divided(double[] values, double[] diagonal) {
    double[] result = new double[values.length];
    Arrays.setAll(result, i -> diagonal[i] > 0 ? values[i] / diagonal[i] : 0);
    return result;
  }
}
