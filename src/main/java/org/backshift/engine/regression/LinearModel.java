package org.backshift.engine.regression;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Regressor;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * A fitted equation, with what it takes to tell how uncertain its value is.
 *
 * @param centres the terms' weighted means; zeros without an intercept
 * @param root the columns of a square T, where σ² TT' is the covariance of the equation's value at
 *     the centres and of the slopes
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record LinearModel(double intercept, double[] slopes, double[] centres, double[][] root) {

  public LinearModel {
    Arguments.complete("slopes", slopes);
    Arguments.complete("centres", centres);
    Arguments.sameLength("centres", centres, "slopes", slopes);
    for (double[] column : root) {
      Arguments.complete("root", column);
      Arguments.within(
          "The length of a column of root", column.length, slopes.length + 1, slopes.length + 1);
    }
  }

  /** The terms of one row. */
  public static double[] row(List<Regressor> columns, int t) {
    double[] terms = new double[columns.size()];
    Arrays.setAll(terms, j -> columns.get(j).values()[t]);
    return terms;
  }

  public double valueAt(double[] terms) {
    return intercept + Vectors.dot(slopes, terms);
  }

  /** The variance of that value, over σ². */
  public double varianceAt(double[] terms) {
    double[] loadings = loadings(terms);
    return Vectors.dot(loadings, loadings);
  }

  /** The value's error as a sum of independent errors of variance σ², the same for all rows. */
  double[] loadings(double[] terms) {
    double[] centred = new double[1 + terms.length];
    Arrays.setAll(centred, j -> j == 0 ? 1 : terms[j - 1] - centres[j - 1]);
    double[] loadings = new double[root.length];
    Arrays.setAll(loadings, j -> Vectors.dot(root[j], centred));
    return loadings;
  }

  /** The standard error of a slope, over σ. */
  double spread(int slope) {
    return Reduction.length(Reduction.row(root, 1 + slope));
  }
}
