package org.backshift.engine.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * Ordinary least squares over the rows in which nothing is missing.
 *
 * @hidden
 */
@Plumbing
public final class LeastSquares {
  private static final double COLLINEAR = 1e-9;

  private final GramSchmidt regression;
  private final double[] coefficients;
  private final double[] coordinates;
  private final double[] residuals;
  private final double sumOfSquares;
  private final int rows;

  /** Fits the series on the columns, passing over any column that the earlier ones explain. */
  public LeastSquares(double[] series, List<double[]> columns) {
    this(series, columns, Checkpoint.NONE);
  }

  /** The same, for work that may be long enough to cancel. */
  public LeastSquares(double[] series, List<double[]> columns, Checkpoint checkpoint) {
    int[] used =
        IntStream.range(0, series.length)
            .filter(t -> !Double.isNaN(series[t]) && isComplete(columns, t))
            .toArray();
    rows = used.length;
    regression = new GramSchmidt(columns.size());
    for (double[] column : columns) {
      checkpoint.check();
      double[] cells = pick(column, used);
      regression.add(cells, COLLINEAR * Math.sqrt(Vectors.dot(cells, cells)));
    }
    double[] left = pick(series, used);
    coefficients = new double[regression.rank()];
    regression.project(left, coefficients);
    // A second pass removes what rounding left of a large level.
    double[] rest = new double[coefficients.length];
    regression.project(left, rest);
    Vectors.addScaled(coefficients, 1, rest);
    coordinates = coefficients.clone();
    regression.solve(coefficients);
    sumOfSquares = Vectors.dot(left, left);
    residuals = Vectors.missing(series.length);
    for (int i = 0; i < rows; i++) {
      residuals[used[i]] = left[i];
    }
  }

  /** The columns of a constant and, if asked for, the time from 1. */
  public static List<double[]> columns(Deterministic deterministic, int length) {
    List<double[]> columns = new ArrayList<>();
    if (deterministic != Deterministic.NONE) {
      columns.add(Vectors.filled(length, 1));
    }
    if (deterministic == Deterministic.TREND) {
      columns.add(IntStream.rangeClosed(1, length).asDoubleStream().toArray());
    }
    return columns;
  }

  private static boolean isComplete(List<double[]> columns, int t) {
    for (double[] column : columns) {
      if (Double.isNaN(column[t])) {
        return false;
      }
    }
    return true;
  }

  private static double[] pick(double[] values, int[] positions) {
    double[] picked = new double[positions.length];
    Arrays.setAll(picked, i -> values[positions[i]]);
    return picked;
  }

  /** The number of rows used. */
  public int rows() {
    return rows;
  }

  /** The number of columns used. Coefficients are numbered among these. */
  public int rank() {
    return coefficients.length;
  }

  public double coefficient(int column) {
    return coefficients[column];
  }

  public double standardError(int column) {
    return Math.sqrt(
        sumOfSquares / (rows - rank()) * regression.unscaledCovariance()[column][column]);
  }

  public double sumOfSquares() {
    return sumOfSquares;
  }

  /** The sum of squares that the first columns alone would leave, on the same rows. */
  public double sumOfSquares(int columns) {
    double sum = sumOfSquares;
    for (int j = columns; j < coordinates.length; j++) {
      sum += coordinates[j] * coordinates[j];
    }
    return sum;
  }

  /** One for each row of the series, missing where the row was not used. */
  public double[] residuals() {
    return residuals;
  }
}
