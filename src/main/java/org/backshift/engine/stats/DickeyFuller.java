package org.backshift.engine.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Samples;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/**
 * The augmented Dickey-Fuller regression Δy(t) = fixed part + γ y(t-1) + Σ δ(j) Δy(t-j), whose null
 * hypothesis is a unit root, γ = 0. Rows with a missing term are left out.
 *
 * @param tau γ over its standard error; {@code NaN} if the regression is exact or singular
 * @param rho the normalised bias n γ / (1 - Σ δ); {@code NaN} also if Σ δ is 1 or more
 * @param observations the rows of the regression
 */
public record DickeyFuller(double tau, double rho, int lags, int observations) {
  public static DickeyFuller of(double[] series, Deterministic deterministic, int lags) {
    return of(series, deterministic, lags, Checkpoint.NONE);
  }

  /**
   * The same, for work that may be long enough to cancel.
   *
   * @throws FitException if the lags times the rows pass 20 million
   */
  public static DickeyFuller of(
      double[] series, Deterministic deterministic, int lags, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.given("deterministic", deterministic);
    Arguments.atLeast("lags", lags, 0);
    Arguments.given("checkpoint", checkpoint);
    double[] changes = new Differencing(1, 0, 1).apply(series);
    LeastSquares fit = regression(series, deterministic, lags, checkpoint);
    if (fit.rank() < deterministic.terms() + 1 + lags
        || fit.rows() <= fit.rank()
        || Constancy.isConstant(changes, series)
        || Constancy.isConstant(fit.residuals(), series)) {
      return new DickeyFuller(Double.NaN, Double.NaN, lags, fit.rows());
    }
    int level = deterministic.terms();
    double persistence = 1;
    for (int lag = 1; lag <= lags; lag++) {
      persistence -= fit.coefficient(level + lag);
    }
    double gamma = fit.coefficient(level);
    double rho = persistence > 0 ? fit.rows() * gamma / persistence : Double.NaN;
    return new DickeyFuller(gamma / fit.standardError(level), rho, lags, fit.rows());
  }

  /** The columns are the fixed part, the level, then the lagged changes. */
  static LeastSquares regression(
      double[] series, Deterministic deterministic, int lags, Checkpoint checkpoint) {
    Samples.requireRoom(series.length, lags, "lags");
    double[] changes = new Differencing(1, 0, 1).apply(series);
    double centre = deterministic == Deterministic.NONE ? 0 : Vectors.mean(series);
    List<double[]> columns = LeastSquares.columns(deterministic, changes.length);
    columns.add(IntStream.range(0, changes.length).mapToDouble(t -> series[t] - centre).toArray());
    for (int lag = 1; lag <= lags; lag++) {
      double[] lagged = Vectors.missing(changes.length);
      for (int t = lag; t < changes.length; t++) {
        lagged[t] = changes[t - lag];
      }
      columns.add(lagged);
    }
    return new LeastSquares(changes, columns, checkpoint);
  }

  /** The rows that the regression would have: each needs lags + 2 values without a gap. */
  static int rows(double[] series, int lags) {
    int rows = 0;
    int run = 0;
    for (double value : series) {
      run = Double.isNaN(value) ? 0 : run + 1;
      rows += run >= lags + 2 ? 1 : 0;
    }
    return rows;
  }
}
