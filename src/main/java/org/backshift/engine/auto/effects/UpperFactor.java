package org.backshift.engine.auto.effects;

import org.backshift.engine.math.Vectors;

/** The Cholesky factor U of a matrix U'U that is the identity plus a positive semidefinite one. */
final class UpperFactor {
  private final double[][] upper;
  private final double[] weights;
  private double logDeterminant;

  /** Factors in place a matrix of which the upper triangle is given. */
  UpperFactor(double[][] matrix) {
    upper = matrix;
    int size = upper.length;
    weights = new double[size];
    for (int j = 0; j < size; j++) {
      double least = 1e-13 * upper[j][j];
      for (int k = 0; k < j; k++) {
        weights[k] = -upper[k][j];
      }
      RowSums.add(upper[j], j, size, weights, upper, j);
      double pivot = upper[j][j] > least ? upper[j][j] : Double.NaN;
      logDeterminant += Math.log(pivot);
      double scale = 1 / Math.sqrt(pivot);
      for (int k = j; k < size; k++) {
        upper[j][k] *= scale;
      }
    }
  }

  /** It is {@code NaN} if rounding has made the matrix singular. */
  double logDeterminant() {
    return logDeterminant;
  }

  /** Replaces x with U'⁻¹ x. */
  void solveLower(double[] x) {
    for (int j = 0; j < x.length; j++) {
      x[j] /= upper[j][j];
      RowSums.addOne(x, j + 1, x.length, -x[j], upper[j]);
    }
  }

  /** Replaces x with U⁻¹ x. */
  void solveUpper(double[] x) {
    for (int j = x.length - 1; j >= 0; j--) {
      x[j] = (x[j] - Vectors.dot(upper[j], j + 1, x, j + 1, x.length - j - 1)) / upper[j][j];
    }
  }

  /** The rows of U'⁻¹. */
  private double[][] inverseLower() {
    int size = upper.length;
    double[][] inverse = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < j; k++) {
        weights[k] = -upper[k][j] / upper[j][j];
      }
      RowSums.add(inverse[j], 0, j, weights, inverse, j);
      inverse[j][j] = 1 / upper[j][j];
    }
    return inverse;
  }

  /** The diagonal of the matrix's inverse. */
  double[] inverseDiagonal() {
    double[] diagonal = new double[upper.length];
    for (double[] row : inverseLower()) {
      for (int k = 0; k < row.length; k++) {
        diagonal[k] += row[k] * row[k];
      }
    }
    return diagonal;
  }

  /** The matrix's inverse. */
  double[][] inverse() {
    double[][] lower = inverseLower();
    double[][] inverse = new double[lower.length][lower.length];
    for (int j = 0; j < lower.length; j++) {
      for (int k = 0; k < lower.length; k++) {
        weights[k] = lower[k][j];
      }
      RowSums.add(inverse[j], 0, lower.length, weights, lower, lower.length);
    }
    return inverse;
  }
}
