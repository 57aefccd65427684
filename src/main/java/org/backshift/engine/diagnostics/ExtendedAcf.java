package org.backshift.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.LeastSquares;

/**
 * The extended sample autocorrelations of Tsay and Tiao (1984). Entry (p, q) is the autocorrelation
 * at lag q + 1 of what is left after an AR(p) filter from the (q + 1)th iterated regression. For an
 * ARMA(p, q) series the entries vanish in a triangle whose upper left corner is (p, q).
 */
public final class ExtendedAcf {
  private static final int MOST_AR = 5;
  private static final int MOST_MA = 7;

  /** Beyond its first two cells a triangle has so many that some pass the usual limit by chance. */
  private static final double STRAY_LIMIT = 3;

  private final double[][] correlations;
  private final double[][] scores;
  private final double[][] standardErrors;

  /** The table is smaller for a short series, and empty below 20 values. */
  public ExtendedAcf(double[] series, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.given("checkpoint", checkpoint);
    int n = Vectors.countObserved(series);
    int rows = rowsFor(n);
    int columns = columnsFor(n);
    correlations = new double[rows][columns];
    scores = new double[rows][columns];
    standardErrors = new double[rows][columns];
    double[] centred = Standardised.centred(series);
    double[][] filters = new double[rows == 0 ? 0 : rows + columns][];
    Arrays.setAll(filters, order -> autoregression(centred, order));
    for (int q = 0; q < columns && rows > 0; q++) {
      for (int p = 1; p < filters.length - 1 - q; p++) {
        filters[p] = iterated(filters[p], filters[p + 1]);
      }
      for (int p = 0; p < rows; p++) {
        Correlogram left = new Correlogram(filtered(centred, filters[p]), q + 1, checkpoint);
        correlations[p][q] = left.acf(q + 1);
        standardErrors[p][q] = left.bartlettError(q + 1);
        scores[p][q] = Math.abs(correlations[p][q]) / standardErrors[p][q];
      }
    }
  }

  private static int rowsFor(int observations) {
    return observations < 20 ? 0 : Math.min(MOST_AR, observations / 10) + 1;
  }

  private static int columnsFor(int observations) {
    return Math.min(MOST_MA, observations / 8) + 1;
  }

  /**
   * How many entries the table of a series has.
   *
   * @hidden
   */
  @Plumbing
  public static int entries(double[] series) {
    int n = Vectors.countObserved(series);
    return rowsFor(n) * columnsFor(n);
  }

  private static double[] autoregression(double[] series, int order) {
    List<double[]> lags = new ArrayList<>();
    for (int lag = 1; lag <= order; lag++) {
      double[] column = Vectors.missing(series.length);
      System.arraycopy(series, 0, column, lag, series.length - lag);
      lags.add(column);
    }
    LeastSquares fit = new LeastSquares(series, lags);
    double[] coefficients = new double[order];
    Arrays.setAll(coefficients, j -> fit.rank() == order ? fit.coefficient(j) : Double.NaN);
    return coefficients;
  }

  /** Their recursion, which gives the next iteration at one order from this one at two. */
  private static double[] iterated(double[] own, double[] longer) {
    double ratio = longer[own.length] / own[own.length - 1];
    double[] next = new double[own.length];
    Arrays.setAll(next, j -> longer[j] - ratio * (j == 0 ? -1 : own[j - 1]));
    return next;
  }

  private static double[] filtered(double[] series, double[] coefficients) {
    double[] left = Arrays.copyOfRange(series, coefficients.length, series.length);
    for (int j = 0; j < coefficients.length; j++) {
      for (int t = 0; t < left.length; t++) {
        left[t] -= coefficients[j] * series[t + coefficients.length - 1 - j];
      }
    }
    // The recursion divides by a coefficient, which may be zero.
    Arrays.setAll(left, t -> Double.isFinite(left[t]) ? left[t] : Double.NaN);
    return left;
  }

  public int rows() {
    return correlations.length;
  }

  public int columns() {
    return rows() == 0 ? 0 : correlations[0].length;
  }

  public double correlation(int p, int q) {
    Arguments.within("p", p, 0, rows() - 1);
    Arguments.within("q", q, 0, columns() - 1);
    return correlations[p][q];
  }

  /** Bartlett's standard error of an entry. */
  public double standardError(int p, int q) {
    Arguments.within("p", p, 0, rows() - 1);
    Arguments.within("q", q, 0, columns() - 1);
    return standardErrors[p][q];
  }

  /** Whether an entry is more than so many of Bartlett's standard errors from zero. */
  public boolean exceeds(int p, int q, double errors) {
    Arguments.within("p", p, 0, rows() - 1);
    Arguments.within("q", q, 0, columns() - 1);
    Arguments.notNegative("errors", errors);
    return scores[p][q] > errors;
  }

  /** The corners of vanishing triangles that no simpler corner covers, the simplest first. */
  public List<ArimaOrder> corners(double errors) {
    Arguments.notNegative("errors", errors);
    List<ArimaOrder> corners = new ArrayList<>();
    int narrowest = columns() - 2;
    for (int p = 0; p < rows() - 1; p++) {
      for (int q = 0; q < narrowest; q++) {
        if (isCorner(p, q, errors)) {
          corners.add(ArimaOrder.of(p, 0, q));
          narrowest = q;
        }
      }
    }
    corners.sort(Comparator.comparingInt(ArimaOrder::armaCount));
    return corners;
  }

  private boolean isCorner(int p, int q, double errors) {
    for (int down = 0; down < 2; down++) {
      for (int right = down; right < 3; right++) {
        if (!(scores[p + down][q + right] <= (right == 0 ? errors : STRAY_LIMIT))) {
          return false;
        }
      }
    }
    return true;
  }
}
