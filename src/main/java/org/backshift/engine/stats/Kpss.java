package org.backshift.engine.stats;

import org.backshift.engine.internal.Arguments;

/**
 * The test of Kwiatkowski, Phillips, Schmidt and Shin (1992), whose null hypothesis is that the
 * series is stationary about a level or a trend.
 */
public final class Kpss {
  /** The upper tail areas of their table 1, and its points about a level and about a trend. */
  private static final double[] TAILS = {0.1, 0.05, 0.025, 0.01};

  private static final double[] LEVEL_POINTS = {0.347, 0.463, 0.574, 0.739};
  private static final double[] TREND_POINTS = {0.119, 0.146, 0.176, 0.216};

  private Kpss() {}

  /**
   * Σ S(t)² / (n² s²), for S the partial sums of the residuals and s² their long-run variance with
   * Bartlett weights. Missing values add nothing to any sum, or to n.
   *
   * @return {@code NaN} if the residuals are all zero
   */
  public static double statistic(double[] series, Deterministic about, int lags) {
    Arguments.series("series", series);
    Arguments.given("about", about);
    Arguments.count("lags", lags);
    LeastSquares fit = new LeastSquares(series, LeastSquares.columns(about, series.length));
    if (Constancy.isConstant(fit.residuals(), series)) {
      return Double.NaN;
    }
    double[] residuals = new double[series.length];
    double partialSum = 0;
    double squares = 0;
    for (int t = 0; t < series.length; t++) {
      if (!Double.isNaN(series[t])) {
        residuals[t] = fit.residuals()[t];
        partialSum += residuals[t];
        squares += partialSum * partialSum;
      }
    }
    double[] covariances = Autocorrelation.aboutZero(residuals, lags);
    double longRun = covariances[0];
    for (int k = 1; k <= lags; k++) {
      longRun += 2 * (1 - k / (lags + 1.0)) * covariances[k];
    }
    return squares / (longRun * series.length * fit.rows());
  }

  /** The series less its level or trend line. */
  public static double[] residuals(double[] series, Deterministic about) {
    Arguments.series("series", series);
    Arguments.given("about", about);
    return new LeastSquares(series, LeastSquares.columns(about, series.length)).residuals();
  }

  public static CriticalValues critical(Deterministic about) {
    double[] points = points(about);
    return new CriticalValues(points[3], points[1], points[0]);
  }

  /** Interpolated in the table, and so held between 0.01 and 0.1. */
  public static double pValue(double statistic, Deterministic about) {
    double[] points = points(about);
    if (!(statistic > points[0])) {
      return Double.isNaN(statistic) ? statistic : TAILS[0];
    }
    for (int i = 1; i < points.length; i++) {
      if (statistic < points[i]) {
        double share = (statistic - points[i - 1]) / (points[i] - points[i - 1]);
        return TAILS[i - 1] + share * (TAILS[i] - TAILS[i - 1]);
      }
    }
    return TAILS[TAILS.length - 1];
  }

  private static double[] points(Deterministic about) {
    Arguments.given("about", about);
    return switch (about) {
      case CONSTANT -> LEVEL_POINTS;
      case TREND -> TREND_POINTS;
      case NONE -> throw new IllegalArgumentException("KPSS tests about a level or a trend.");
    };
  }

  /** 4 (n / 100)^¼, the default window of R's {@code ur.kpss}. */
  public static int usualLags(int observations) {
    Arguments.atLeast("observations", observations, 0);
    return (int) (4 * Math.pow(observations / 100.0, 0.25));
  }

  /** 3√n / 13, the short window that R's {@code ndiffs} uses. */
  public static int shortLags(int observations) {
    Arguments.atLeast("observations", observations, 0);
    return (int) (3 * Math.sqrt(observations) / 13);
  }
}
