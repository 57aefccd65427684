package org.backshift.engine.auto.effects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;

/**
 * A regression whose errors are noise about a wandering level, and whose coefficients have normal
 * priors about zero. One Kalman filter whitens the values and every column, and the scale of the
 * noise is taken out of the likelihood, so priors are compared by a small Cholesky factor each.
 */
final class LevelRegression {
  /**
   * The fit under one prior.
   *
   * @param evidence the log marginal likelihood, up to a constant
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Posterior(double[] coefficients, double evidence) {}

  /**
   * How the level moves.
   *
   * @param wander the variance of its step over that of the noise
   * @param memory the share of it that is left after a step; below 1 it returns to a mean
   */
  record Level(double wander, double memory) {}

  private final double[][] products;
  private final double[] projections;
  private final double squares;
  private final int count;
  private double logDeterminant;

  private final int[] rows;
  private final double[] decays;
  private final double[] gains;
  private final double[] scales;

  LevelRegression(double[] values, List<double[]> columns, Level level) {
    rows = IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).toArray();
    count = rows.length - 1;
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
    // The unknown mean is projected out of the values and every column.
    double[] mean = whitened(Vectors.filled(values.length, 1));
    logDeterminant += Math.log(Vectors.dot(mean, mean));
    Vectors.scale(mean, 1 / Math.sqrt(Vectors.dot(mean, mean)));
    double[] white = less(whitened(values), mean);
    squares = Vectors.dot(white, white);
    double[][] design = new double[columns.size()][];
    products = new double[design.length][design.length];
    projections = new double[design.length];
    for (int j = 0; j < design.length; j++) {
      design[j] = less(whitened(columns.get(j)), mean);
      projections[j] = Vectors.dot(design[j], white);
      for (int k = 0; k <= j; k++) {
        products[j][k] = Vectors.dot(design[j], design[k]);
      }
    }
  }

  private double[] whitened(double[] column) {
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

  private static double[] less(double[] white, double[] unit) {
    Vectors.addScaled(white, -Vectors.dot(white, unit), unit);
    return white;
  }

  /** Fits with each coefficient's prior variance, over that of the noise. Zero leaves it out. */
  Posterior fit(double[] variances) {
    int[] used = IntStream.range(0, variances.length).filter(j -> variances[j] > 0).toArray();
    double[] roots = Arrays.stream(used).mapToDouble(j -> Math.sqrt(variances[j])).toArray();
    double[][] matrix = new double[used.length][used.length];
    double[] solution = new double[used.length];
    for (int j = 0; j < used.length; j++) {
      solution[j] = roots[j] * projections[used[j]];
      for (int k = 0; k <= j; k++) {
        matrix[j][k] = roots[j] * roots[k] * products[used[j]][used[k]];
      }
    }
    double[] coefficients = new double[variances.length];
    Cholesky factor = new Cholesky(used.length);
    if (!factor.factor(matrix, 1)) {
      return new Posterior(coefficients, Double.NEGATIVE_INFINITY);
    }
    factor.solveLower(solution);
    double left = Math.max(1e-14 * squares, squares - Vectors.dot(solution, solution));
    factor.solveUpper(solution);
    for (int j = 0; j < used.length; j++) {
      coefficients[used[j]] = roots[j] * solution[j];
    }
    return new Posterior(
        coefficients, -(count * Math.log(left) + logDeterminant + factor.logDeterminant()) / 2);
  }
}
