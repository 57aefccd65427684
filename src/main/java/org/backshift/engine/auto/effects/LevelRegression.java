package org.backshift.engine.auto.effects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;

/**
 * A regression whose errors are noise about a moving level, and whose coefficients have normal
 * priors. One Kalman filter whitens the values and every column, and the scale of the noise is
 * taken out of the likelihood, so priors are compared by a small Cholesky factor each.
 */
final class LevelRegression {
  /**
   * How the level moves.
   *
   * @param wander the variance of its step over that of the noise
   * @param memory the share of it that is left after a step; below 1 it returns to a mean
   */
  record Level(double wander, double memory) {}

  /** A column whose prior lets it explain less than this is held at its prior mean. */
  private static final double NEGLIGIBLE = 1e-3;

  private final int[] rows;
  private final double[] decays;
  private final double[] gains;
  private final double[] scales;
  private final double[] mean;
  private final double[][] design;
  private final double[][] products;
  private final double[] projections;
  private double squares;
  private double logDeterminant;

  LevelRegression(double[] values, List<double[]> columns, Level level) {
    rows = IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).toArray();
    decays = new double[rows.length];
    gains = new double[rows.length];
    scales = new double[rows.length];
    double settled = level.memory < 1 ? level.wander / (1 - level.memory * level.memory) : 0;
    double uncertainty = settled;
    for (int i = 0; i < rows.length; i++) {
      int steps = i == 0 ? 0 : rows[i] - rows[i - 1];
      decays[i] = steps == 1 ? level.memory : Math.pow(level.memory, steps);
      uncertainty =
          level.memory < 1
              ? settled + decays[i] * decays[i] * (uncertainty - settled)
              : uncertainty + level.wander * steps;
      gains[i] = uncertainty / (uncertainty + 1);
      scales[i] = 1 / Math.sqrt(uncertainty + 1);
      logDeterminant += Math.log(uncertainty + 1);
      uncertainty = gains[i];
    }
    mean = filtered(Vectors.filled(values.length, 1));
    logDeterminant += Math.log(Vectors.dot(mean, mean));
    Vectors.scale(mean, 1 / Math.sqrt(Vectors.dot(mean, mean)));
    design = new double[columns.size()][];
    products = new double[design.length][design.length];
    projections = new double[design.length];
    for (int j = 0; j < design.length; j++) {
      design[j] = whitened(columns.get(j));
      for (int k = 0; k <= j; k++) {
        products[j][k] = Vectors.dot(design[j], design[k]);
        products[k][j] = products[j][k];
      }
    }
    explain(values);
  }

  /** Takes other values to explain, which have the same gaps. */
  void explain(double[] values) {
    double[] white = whitened(values);
    squares = Vectors.dot(white, white);
    Arrays.setAll(projections, j -> Vectors.dot(design[j], white));
  }

  private double[] filtered(double[] column) {
    double[] white = new double[rows.length];
    double level = 0;
    for (int i = 0; i < white.length; i++) {
      level *= decays[i];
      double error = column[rows[i]] - level;
      white[i] = error * scales[i];
      level += gains[i] * error;
    }
    return white;
  }

  /** The unknown mean is projected out too. */
  private double[] whitened(double[] column) {
    double[] white = filtered(column);
    Vectors.addScaled(white, -Vectors.dot(white, mean), mean);
    return white;
  }

  /** Fits with each coefficient's prior mean, and its prior variance over that of the noise. */
  Posterior fit(double[] means, double[] variances) {
    return new Posterior(means, variances);
  }

  /** The fit under one prior. */
  final class Posterior {
    final double[] coefficients;

    /** The log marginal likelihood, up to a constant. */
    final double evidence;

    /** The variance of the noise. */
    final double noise;

    private final int[] used;
    private final Cholesky factor;

    private Posterior(double[] means, double[] variances) {
      coefficients = means.clone();
      double[] unexplained = projections.clone();
      double left = squares;
      for (int j = 0; j < means.length; j++) {
        if (means[j] != 0) {
          left -= means[j] * (2 * unexplained[j] - means[j] * products[j][j]);
          Vectors.addScaled(unexplained, -means[j], products[j]);
        }
      }
      int[] columns = new int[variances.length];
      int size = 0;
      for (int j = 0; j < variances.length; j++) {
        columns[size] = j;
        size += variances[j] * products[j][j] > NEGLIGIBLE ? 1 : 0;
      }
      used = Arrays.copyOf(columns, size);
      double[] roots = new double[size];
      double[] solution = new double[size];
      double[][] matrix = new double[size][];
      for (int j = 0; j < size; j++) {
        roots[j] = Math.sqrt(variances[used[j]]);
        solution[j] = roots[j] * unexplained[used[j]];
        matrix[j] = new double[j + 1];
        for (int k = 0; k <= j; k++) {
          matrix[j][k] = roots[j] * roots[k] * products[used[j]][used[k]];
        }
      }
      factor = new Cholesky(size);
      if (!factor.factor(matrix, 1)) {
        evidence = Double.NEGATIVE_INFINITY;
        noise = Double.NaN;
        return;
      }
      factor.solveLower(solution);
      left = Math.max(1e-14 * squares + Double.MIN_NORMAL, left - Vectors.dot(solution, solution));
      factor.solveUpper(solution);
      for (int j = 0; j < size; j++) {
        coefficients[used[j]] += roots[j] * solution[j];
      }
      noise = left / (rows.length - 1);
      evidence =
          -((rows.length - 1) * Math.log(left) + logDeterminant + factor.logDeterminant()) / 2;
    }

    /** For each coefficient, the share of its prior variance that the data removed. */
    double[] determined() {
      double[] shares = new double[coefficients.length];
      double[] column = new double[used.length];
      for (int j = 0; j < used.length; j++) {
        // The squares of column j of the factor's inverse sum to the diagonal of the matrix's.
        Arrays.fill(column, 0);
        column[j] = 1;
        factor.solveLower(column, j);
        shares[used[j]] = Math.max(0, 1 - Vectors.dot(column, column));
      }
      return shares;
    }
  }
}
