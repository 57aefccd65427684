package org.backshift.engine.math;

import org.backshift.engine.internal.Plumbing;

/**
 * Least squares by modified Gram-Schmidt, X = QR, in the caller's own arrays. It runs once per
 * likelihood evaluation, so it is reusable and allocates nothing.
 *
 * @hidden
 */
@Plumbing
public final class GramSchmidt {
  private final double[][] basis;

  /** Column j of R. */
  private final double[][] triangle;

  private int rank;

  public GramSchmidt(int capacity) {
    basis = new double[capacity][];
    triangle = new double[capacity][capacity];
  }

  public void clear() {
    rank = 0;
  }

  public int rank() {
    return rank;
  }

  /**
   * Turns the column into the next column of Q and keeps it.
   *
   * @return false, leaving it out, if what the earlier columns do not explain is no longer than
   *     {@code minimumNorm}
   */
  public boolean add(double[] column, double minimumNorm) {
    project(column, triangle[rank]);
    double norm = Math.sqrt(Vectors.dot(column, column));
    if (!(norm > minimumNorm)) {
      return false;
    }
    Vectors.scale(column, 1 / norm);
    triangle[rank][rank] = norm;
    basis[rank++] = column;
    return true;
  }

  /** Replaces the target with its residual, and writes Q'target to {@code coordinates}. */
  public void project(double[] target, double[] coordinates) {
    for (int j = 0; j < rank; j++) {
      coordinates[j] = Vectors.dot(basis[j], target);
      Vectors.addScaled(target, -coordinates[j], basis[j]);
    }
  }

  /** Replaces the coordinates from {@link #project} with the regression coefficients. */
  public void solve(double[] coordinates) {
    for (int j = rank - 1; j >= 0; j--) {
      coordinates[j] /= triangle[j][j];
      for (int i = 0; i < j; i++) {
        coordinates[i] -= triangle[j][i] * coordinates[j];
      }
    }
  }

  /** log det(X'X). */
  public double logDeterminant() {
    double sum = 0;
    for (int j = 0; j < rank; j++) {
      sum += 2 * Math.log(triangle[j][j]);
    }
    return sum;
  }

  /** The inverse of X'X. */
  public double[][] unscaledCovariance() {
    double[][] covariance = new double[rank][rank];
    for (int j = 0; j < rank; j++) {
      double[] column = new double[rank];
      column[j] = 1;
      solve(column);
      for (int i = 0; i < rank; i++) {
        Vectors.addScaled(covariance[i], column[i], column);
      }
    }
    return covariance;
  }
}
