package org.backshift.engine.auto.effects;

import java.util.Arrays;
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

  private final Design design;
  private final int[] rows;
  private final double[] decays;
  private final double[] gains;
  private final double[] scales;
  private final double[] mean;

  /** X' Σ⁻¹ X, for the covariance Σ of the errors. */
  private final double[][] products;

  private final double[] projections;
  private double squares;
  private double logDeterminant;

  LevelRegression(double[] values, Design design, Level level) {
    this.design = design;
    rows = design.rows;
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
    mean = whitened(Vectors.filled(values.length, 1));
    logDeterminant += Math.log(Vectors.dot(mean, mean));
    Vectors.scale(mean, 1 / Math.sqrt(Vectors.dot(mean, mean)));
    products = new double[design.order.length][design.order.length];
    projections = new double[products.length];
    multiply(weighedCells());
    explain(values);
  }

  /** Σ⁻¹ X, by the filter and its transpose, run on all columns at once. */
  private double[][] weighedCells() {
    int size = products.length;
    double[][] weighed = design.room;
    double[] state = new double[size];
    for (int i = 0; i < rows.length; i++) {
      forward(i, design.cells[i], state, weighed[i]);
    }
    double[] means = new double[size];
    RowSums.add(means, 0, size, mean, weighed, rows.length);
    Arrays.fill(state, 0);
    for (int i = rows.length - 1; i >= 0; i--) {
      backward(i, means, state, weighed[i]);
    }
    return weighed;
  }

  private void forward(int i, double[] cells, double[] levels, double[] white) {
    double decay = decays[i];
    double scale = scales[i];
    double gain = gains[i];
    for (int j = 0; j < white.length; j++) {
      double level = decay * levels[j];
      double error = cells[j] - level;
      white[j] = error * scale;
      levels[j] = level + gain * error;
    }
  }

  /** The unknown mean is projected out on the way. */
  private void backward(int i, double[] means, double[] later, double[] white) {
    double decay = decays[i];
    double scale = scales[i];
    double gain = gains[i];
    double own = mean[i];
    for (int j = 0; j < white.length; j++) {
      double weighed = scale * (white[j] - own * means[j]) + gain * later[j];
      white[j] = weighed;
      later[j] = decay * (later[j] - weighed);
    }
  }

  /** Each pair of columns is summed over the marks of the emptier one. */
  private void multiply(double[][] weighed) {
    double[][] picked = new double[rows.length][];
    for (int place = 0; place < products.length; place++) {
      int[] marked = design.marked[place];
      for (int k = 0; k < marked.length; k++) {
        picked[k] = weighed[marked[k]];
      }
      double[] sums = new double[place + 1];
      RowSums.add(sums, 0, sums.length, design.marks[place], picked, marked.length);
      for (int other = 0; other <= place; other++) {
        products[design.order[place]][design.order[other]] = sums[other];
        products[design.order[other]][design.order[place]] = sums[other];
      }
    }
  }

  /** Takes other values to explain, which have the same gaps. */
  void explain(double[] values) {
    double[] white = whitened(values);
    Vectors.addScaled(white, -Vectors.dot(white, mean), mean);
    squares = Vectors.dot(white, white);
    double later = 0;
    for (int i = rows.length - 1; i >= 0; i--) {
      white[i] = scales[i] * white[i] + gains[i] * later;
      later = decays[i] * (later - white[i]);
    }
    double[] sums = new double[projections.length];
    RowSums.add(sums, 0, sums.length, white, design.cells, rows.length);
    for (int place = 0; place < sums.length; place++) {
      projections[design.order[place]] = sums[place];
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
    private final UpperFactor factor;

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
      for (int j = 0; j < size; j++) {
        roots[j] = Math.sqrt(variances[used[j]]);
        solution[j] = roots[j] * unexplained[used[j]];
      }
      factor = new UpperFactor(scaledPrecision(roots));
      if (Double.isNaN(factor.logDeterminant())) {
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

    private double[][] scaledPrecision(double[] roots) {
      double[][] matrix = new double[roots.length][];
      for (int j = 0; j < roots.length; j++) {
        double[] row = new double[roots.length];
        double[] own = products[used[j]];
        for (int k = j; k < row.length; k++) {
          row[k] = roots[j] * roots[k] * own[used[k]];
        }
        row[j] += 1;
        matrix[j] = row;
      }
      return matrix;
    }

    /**
     * Each coefficient with the variance that noise alone gives it: σ² (A - A²) in units of the
     * prior, for A the inverse of the precision. Of one that the data hardly touch, nothing is
     * known.
     */
    Belief[] estimates(double[] variances) {
      Belief[] estimates = new Belief[coefficients.length];
      Arrays.fill(estimates, Belief.NONE);
      double[][] inverse = factor.inverse();
      for (int j = 0; j < used.length; j++) {
        double share = inverse[j][j] - Vectors.dot(inverse[j], inverse[j]);
        if (share > 0 && variances[used[j]] * products[used[j]][used[j]] > 1) {
          estimates[used[j]] =
              new Belief(coefficients[used[j]], noise * variances[used[j]] * share);
        }
      }
      return estimates;
    }

    /** For each coefficient, the share of its prior variance that the data removed. */
    double[] determined() {
      double[] shares = new double[coefficients.length];
      double[] left = factor.inverseDiagonal();
      for (int j = 0; j < used.length; j++) {
        shares[used[j]] = Math.max(0, 1 - left[j]);
      }
      return shares;
    }
  }
}
