package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;

/**
 * What the values before a series add to its first r = max(p, q) rows: φ(B) w = θ(B) a + u, with
 * both filters started from zeros. In the residuals that is H u, for H the shifts of ξ = 1 / θ(B).
 * With H'H = LL' and Ω the covariance of u, the residuals' covariance is the identity, except that
 * it is M = I + L'ΩL on the orthonormal basis H L'⁻¹.
 */
final class Presample {
  private final Arma arma;
  private final int size;
  private final double[] covariances;
  private final double[][] prior;
  private final double[][] matrix;
  private final double[][] columnsOfL;
  private final Cholesky basis;
  private final Cholesky spread;

  Presample(Arma arma) {
    this.arma = arma;
    size = arma.memory();
    covariances = new double[size];
    prior = new double[size + 1][size + 1];
    matrix = new double[size][size];
    columnsOfL = new double[size][size];
    basis = new Cholesky(size);
    spread = new Cholesky(size);
  }

  /**
   * Moves to the present coefficients; false if they are not admissible.
   *
   * @param lagged the sums of ξ(t) ξ(t - lag)
   */
  boolean set(double[] xi, double[] lagged) {
    for (int i = 0; i < size; i++) {
      matrix[i][0] = lagged[i];
      for (int j = 1; j <= i; j++) {
        matrix[i][j] = matrix[i - 1][j - 1] - xi[xi.length - i] * xi[xi.length - j];
      }
    }
    if (!arma.autocovariances(covariances) || !basis.factor(matrix, 0)) {
      return false;
    }
    fillPrior();
    double[] product = new double[size];
    for (int i = 0; i < size; i++) {
      for (int k = i; k < size; k++) {
        columnsOfL[i][k] = basis.lower(k, i);
      }
      for (int k = 0; k < size; k++) {
        product[k] = Vectors.dot(prior[k], i, columnsOfL[i], i, size - i);
      }
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = Vectors.dot(product, j, columnsOfL[j], j, size - j);
      }
    }
    return spread.factor(matrix, 1);
  }

  /** Ω, from its first row and u(i) at t + 1 = φ(i) w - θ(i) a + u(i + 1), where w = u(0) + a. */
  private void fillPrior() {
    double[] ar = Arrays.copyOf(arma.ar.dense, size);
    double[] ma = Arrays.copyOf(arma.ma.dense, size);
    double[] first = new double[size + 1];
    arma.ar.multiply(covariances, first);
    for (int j = 1; j < size; j++) {
      first[j] += ma[j - 1];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i; j < size; j++) {
        prior[i][j] =
            prior[i + 1][j + 1]
                + ar[i] * (ar[j] * covariances[0] - ma[j] + first[j + 1])
                + ar[j] * (first[i + 1] - ma[i])
                + ma[i] * ma[j];
        prior[j][i] = prior[i][j];
      }
    }
  }

  double logDeterminant() {
    return spread.logDeterminant();
  }

  /** Turns the products H'e into coordinates on the basis, and writes those whitened by M. */
  void split(double[] loading, double[] remainder) {
    basis.solveLower(loading);
    System.arraycopy(loading, 0, remainder, 0, size);
    spread.solveLower(remainder);
  }

  /** Changes the first rows of φ(B) w so that its residuals have the whitened coordinates. */
  void remove(double[] loading, double[] remainder, double[] series) {
    Vectors.addScaled(loading, -1, remainder);
    basis.solveUpper(loading);
    for (int t = 0; t < size; t++) {
      series[t] -= loading[t];
    }
  }
}
