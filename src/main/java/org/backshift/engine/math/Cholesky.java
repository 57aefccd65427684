package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * A reusable Cholesky factor for the small systems inside an optimiser's loop, where the library's
 * decomposition would allocate, and throw on the indefinite matrices that are routine there.
 *
 * @hidden
 */
@Plumbing
public final class Cholesky {
  private final double[][] lower;

  public Cholesky(int size) {
    lower = new double[size][size];
  }

  /** Factors {@code matrix + ridge * I}; false if that is not positive definite. */
  public boolean factor(double[][] matrix, double ridge) {
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = matrix[i][j] + (i == j ? ridge : 0) - Vectors.dot(lower[i], 0, lower[j], 0, j);
        if (j < i) {
          lower[i][j] = sum / lower[j][j];
        } else if (sum > 1e-13 * Math.abs(matrix[i][i])) {
          lower[i][i] = Math.sqrt(sum);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  /** Replaces the right-hand side with the solution. */
  public void solve(double[] x) {
    solveLower(x);
    solveUpper(x);
  }

  /** Replaces x with L⁻¹ x. */
  public void solveLower(double[] x) {
    for (int i = 0; i < lower.length; i++) {
      x[i] = (x[i] - Vectors.dot(lower[i], 0, x, 0, i)) / lower[i][i];
    }
  }

  /** Replaces x with L'⁻¹ x. */
  public void solveUpper(double[] x) {
    for (int i = lower.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < lower.length; k++) {
        x[i] -= lower[k][i] * x[k];
      }
      x[i] /= lower[i][i];
    }
  }

  public double lower(int row, int column) {
    return lower[row][column];
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * Math.log(lower[i][i]);
    }
    return sum;
  }

  public double[][] inverse() {
    double[][] inverse = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      inverse[i][i] = 1;
      solve(inverse[i]);
    }
    return inverse;
  }
}
