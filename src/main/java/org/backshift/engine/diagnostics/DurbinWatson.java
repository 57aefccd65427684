package org.backshift.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * d = Σ (e(t) - e(t - 1))² / Σ e(t)², which is near 2 without autocorrelation at lag 1.
 *
 * <p>The p-value is one-sided, against positive autocorrelation, and depends on the regressors. As
 * in R's {@code dwtest}, it is exact for fewer than 100 residuals, and otherwise the normal
 * approximation with the exact mean and variance of d. With gaps the sum runs over adjacent pairs,
 * and is scaled up to n - 1 of them.
 */
public final class DurbinWatson {
  private static final int EXACT_BELOW = 100;

  /** On the scale of d, and of a column's length, anything smaller is rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** More than any eigenvalue of A - dI, which lie between -4 and 4. */
  private static final double SHIFT = 5;

  private DurbinWatson() {}

  /**
   * For a regression whose regressors are not known: a constant and the fitted values stand in for
   * them. The fitted values may all be missing.
   */
  public static TestResult of(double[] residuals, double[] fitted) {
    Arguments.series("residuals", residuals);
    Arguments.sameLength("fitted", fitted, "residuals", residuals);
    return ofRegression(
        residuals, List.of(Vectors.filled(residuals.length, 1), Standardised.centred(fitted)));
  }

  /**
   * For the residuals of a least squares regression.
   *
   * @param design its columns, with a column of ones if it has an intercept. One that repeats the
   *     others, or is missing where a residual is not, is left out. After weighted least squares,
   *     multiply each row and its residual by the square root of the weight.
   */
  public static TestResult ofRegression(double[] residuals, List<double[]> design) {
    Arguments.series("residuals", residuals);
    Arguments.allGiven("design", design);
    design.forEach(column -> Arguments.sameLength("design", column, "residuals", residuals));
    double[] e = Standardised.scaled(residuals);
    int[] rows = IntStream.range(0, e.length).filter(t -> !Double.isNaN(e[t])).toArray();
    int n = rows.length;
    long pairs = IntStream.range(0, n).filter(i -> follows(rows, i)).count();
    if (pairs == 0) {
      return TestResult.UNDEFINED;
    }
    double[] seen = Standardised.observed(e);
    double d = Vectors.dot(seen, secondDifferences(seen, rows)) / Vectors.dot(seen, seen);
    List<double[]> basis = basis(design, rows);
    double p =
        n - basis.size() < 2
            ? Double.NaN
            : n < EXACT_BELOW ? exact(d, basis, rows) : approximate(d, basis, rows);
    return new TestResult(d * (n - 1) / pairs, Double.NaN, p);
  }

  /** Orthonormal columns Q that span the design in these rows. The residual maker is I - QQ'. */
  private static List<double[]> basis(List<double[]> design, int[] rows) {
    GramSchmidt orthogonal = new GramSchmidt(design.size());
    List<double[]> basis = new ArrayList<>();
    for (double[] column : design) {
      double[] x = Standardised.scaled(Arrays.stream(rows).mapToDouble(t -> column[t]).toArray());
      double length = Math.sqrt(Vectors.dot(x, x));
      // Projecting twice keeps nearly collinear columns orthogonal.
      orthogonal.project(x, new double[design.size()]);
      if (orthogonal.add(x, NEGLIGIBLE * length)) {
        basis.add(x);
      }
    }
    return basis;
  }

  /** P(z'M(A - dI)Mz < 0), for M the residual maker. */
  private static double exact(double d, List<double[]> basis, int[] rows) {
    int n = rows.length;
    // Without gaps and regressors, as for most models, A's eigenvalues are known; a mean takes the
    // 0.
    boolean plain =
        rows[n - 1] - rows[0] == n - 1 && basis.stream().allMatch(q -> Vectors.variance(q) == 0);
    DoubleStream weights =
        plain
            ? IntStream.range(basis.size(), n)
                .mapToDouble(j -> 2 - 2 * Math.cos(Math.PI * j / n) - d)
            : eigenvalues(d, basis, rows);
    return QuadraticForm.probabilityBelowZero(
        weights.filter(w -> Math.abs(w) > NEGLIGIBLE).toArray());
  }

  private static DoubleStream eigenvalues(double d, List<double[]> basis, int[] rows) {
    int n = rows.length;
    double[][] form = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] unit = new double[n];
      unit[j] = 1;
      basis.forEach(q -> Vectors.addScaled(unit, -Vectors.dot(q, unit), q));
      double[] column = secondDifferences(unit, rows);
      Vectors.addScaled(column, -d, unit);
      basis.forEach(q -> Vectors.addScaled(column, -Vectors.dot(q, column), q));
      // The shift keeps the eigenvalues from 0, where the solver's relative test may never pass.
      column[j] += SHIFT;
      for (int i = j; i < n; i++) {
        form[i][j] = column[i];
        form[j][i] = column[i];
      }
    }
    double[] shifted =
        new EigenDecomposition(new Array2DRowRealMatrix(form, false)).getRealEigenvalues();
    return Arrays.stream(shifted).map(w -> w - SHIFT);
  }

  /** The moments of d need the traces of MA and (MA)². */
  private static double approximate(double d, List<double[]> basis, int[] rows) {
    double trace = 0;
    double squareTrace = 0;
    for (int i = 1; i < rows.length; i++) {
      if (follows(rows, i)) {
        trace += 2;
        squareTrace += follows(rows, i - 1) ? 6 : 4;
      }
    }
    for (double[] q : basis) {
      double[] aq = secondDifferences(q, rows);
      trace -= Vectors.dot(q, aq);
      squareTrace -= 2 * Vectors.dot(aq, aq);
      for (double[] other : basis) {
        squareTrace += Math.pow(Vectors.dot(other, aq), 2);
      }
    }
    int freedom = rows.length - basis.size();
    double mean = trace / freedom;
    double variance = 2 * (squareTrace - trace * mean) / (freedom * (freedom + 2.0));
    return variance > 0 ? Distributions.normalProbability(d, mean, variance) : Double.NaN;
  }

  /** Ax, for the matrix A with x'Ax the sum of squared steps between neighbours in time. */
  private static double[] secondDifferences(double[] x, int[] rows) {
    double[] product = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      if (follows(rows, i)) {
        product[i] += x[i] - x[i - 1];
        product[i - 1] -= x[i] - x[i - 1];
      }
    }
    return product;
  }

  private static boolean follows(int[] rows, int i) {
    return i > 0 && rows[i] == rows[i - 1] + 1;
  }
}
