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
 * @param centreVariance the variance of the equation's value there, over σ²
 * @param root the columns of an upper triangle T, where σ² TT' is the covariance of the slopes
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record LinearModel(
    double intercept, double[] slopes, double[] centres, double centreVariance, double[][] root) {

  public LinearModel {
    Arguments.complete("slopes", slopes);
    Arguments.complete("centres", centres);
    Arguments.sameLength("centres", centres, "slopes", slopes);
    Arguments.notNegative("centreVariance", centreVariance);
    Arguments.within("The size of root", root.length, slopes.length, slopes.length);
    for (int j = 0; j < root.length; j++) {
      Arguments.complete("root", root[j]);
      Arguments.within("The length of a column of root", root[j].length, j + 1, j + 1);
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
    double[] centred = terms.clone();
    Vectors.addScaled(centred, -1, centres);
    double[] loadings = new double[1 + root.length];
    loadings[0] = Math.sqrt(centreVariance);
    for (int j = 0; j < root.length; j++) {
      loadings[1 + j] = Vectors.dot(root[j], centred);
    }
    return loadings;
  }
}
