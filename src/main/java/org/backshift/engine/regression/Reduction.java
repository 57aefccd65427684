package org.backshift.engine.regression;

import java.util.Arrays;
import java.util.BitSet;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * The factors X = QR of a regression's weighted columns, without those that the earlier ones
 * explain. An intercept is taken out by centring, which keeps the digits of columns such as a year.
 *
 * <p>Discounted rows count as (Σd)² / Σd² observations, and the discounts d are scaled to that sum.
 * Counting every row would shrink the variance with each old row that has no say.
 */
final class Reduction {
  /** The share of a column that must be its own, as in R's {@code lm}. */
  static final double COLLINEAR = 1e-7;

  /** The share of a column's size that rounding can account for. */
  private static final double ROUNDING = 1e-14;

  /** No row is discounted further, lest a term that only old rows have underflow. */
  private static final double FADED = 1e-100;

  final RegressionData data;
  final int[] rows;
  final int observations;

  /** Precision times discount, for each of the rows. */
  final double[] weights;

  final GramSchmidt basis;
  final BitSet kept = new BitSet();

  /** Q'y. */
  final double[] coordinates;

  /** Those of the rows, times the roots of their weights. */
  final double[] residuals;

  final double totalSquares;

  /** A sum of squares up to this is an exact fit. */
  final double negligible;

  private final double logWeights;

  Reduction(RegressionData data, Checkpoint checkpoint) {
    this.data = data;
    rows = data.completeRows();
    Samples.requireRoom(rows.length, data.columns().size(), "regressor terms");
    weights = new double[rows.length];
    Arrays.setAll(
        weights, i -> Math.max(FADED, Math.pow(data.discount(), rows[rows.length - 1] - rows[i])));
    double sum = Arrays.stream(weights).sum();
    observations = (int) Math.round(sum * sum / Vectors.dot(weights, weights));
    double logs = 0;
    for (int i = 0; i < rows.length; i++) {
      weights[i] *= observations / sum;
      logs += weights[i] * Math.log(data.weights()[rows[i]]);
      weights[i] *= data.weights()[rows[i]];
    }
    logWeights = logs;
    basis = new GramSchmidt(data.columns().size());
    for (int j = 0; j < data.columns().size() && size() < rows.length; j++) {
      checkpoint.check();
      Regressor regressor = data.columns().get(j);
      double[] column = centred(regressor.values());
      Samples.requireOrdinarySize(column, "The term '" + regressor.name() + "'");
      double least = Math.max(COLLINEAR * length(column), rounding(regressor.values()));
      kept.set(j, basis.add(column, least));
    }
    residuals = centred(data.values());
    Samples.requireOrdinarySize(residuals, "The weighted series");
    totalSquares = Vectors.dot(residuals, residuals);
    negligible = Math.max(Math.pow(rounding(data.values()), 2), Double.MIN_NORMAL);
    coordinates = project(residuals);
  }

  /** The number of coefficients, with any intercept. */
  int size() {
    return basis.rank() + intercepts();
  }

  int intercepts() {
    return data.constant() ? 1 : 0;
  }

  /** Whether no observation is left to tell the errors' size by. */
  boolean isSaturated() {
    return observations <= size();
  }

  /** Refuses too few rows for a model of so many coefficients. */
  void requireRowsFor(int coefficients, String remedy) {
    if (observations <= coefficients) {
      throw new FitException(
          "The regression needs at least "
              + (coefficients + 1)
              + " rows with a value and every term, and has "
              + rows.length
              + (observations < rows.length
                  ? ", which count as " + observations + " after discounting. Discount less"
                  : ". Supply more rows")
              + (coefficients > 1 ? remedy : "")
              + ".");
    }
  }

  /** The weighted mean, or 0 without an intercept. */
  double centre(double[] column) {
    if (!data.constant() || rows.length == 0) {
      return 0;
    }
    double last = column[rows[rows.length - 1]];
    double sum = 0;
    double total = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += weights[i] * (column[rows[i]] - last);
      total += weights[i];
    }
    return last + sum / total;
  }

  /** A column's rows as they enter the factors. */
  double[] centred(double[] column) {
    return weighted(column, centre(column));
  }

  private double[] weighted(double[] column, double centre) {
    double[] cells = new double[rows.length];
    Arrays.setAll(cells, i -> (column[rows[i]] - centre) * Math.sqrt(weights[i]));
    return cells;
  }

  /** The length that a centred column may have from rounding alone. */
  double rounding(double[] column) {
    return ROUNDING * length(weighted(column, 0));
  }

  /** Replaces the target with its residual, and returns Q'target. */
  double[] project(double[] target) {
    double[] first = new double[basis.rank()];
    double[] second = new double[basis.rank()];
    basis.project(target, first);
    // A second pass removes what rounding left.
    basis.project(target, second);
    Vectors.addScaled(first, 1, second);
    return first;
  }

  /** The figures of a model of these rows. */
  Squares squares(int coefficients, double residual) {
    return new Squares(
        observations,
        coefficients,
        data.constant(),
        residual > negligible ? residual : 0,
        totalSquares > negligible ? totalSquares : 0,
        logWeights);
  }

  /** The columns of the inverse of R. */
  static double[][] inverseTriangle(GramSchmidt factors) {
    double[][] inverse = new double[factors.rank()][factors.rank()];
    for (int j = 0; j < inverse.length; j++) {
      inverse[j][j] = 1;
      factors.solve(inverse[j]);
    }
    return inverse;
  }

  static double[] row(double[][] columns, int row) {
    return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
  }

  static double length(double[] vector) {
    return Math.sqrt(Vectors.dot(vector, vector));
  }
}
