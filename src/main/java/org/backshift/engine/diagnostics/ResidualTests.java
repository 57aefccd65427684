package org.backshift.engine.diagnostics;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;

/** Tests of a model's residuals other than those on the {@link Correlogram}. Gaps are skipped. */
public final class ResidualTests {
  private ResidualTests() {}

  /**
   * Student's t test that the mean is zero.
   *
   * @param varianceRatio 1 for independent values, else {@link Correlogram#meanVarianceRatio()}
   */
  public static TestResult zeroMean(double[] values, double varianceRatio) {
    Arguments.series("values", values);
    Arguments.notNegative("varianceRatio", varianceRatio);
    double[] scaled = Standardised.scaled(values);
    int n = Vectors.countObserved(scaled);
    return TestResult.student(
        Vectors.mean(scaled) / Math.sqrt(varianceRatio * Vectors.variance(scaled) / n), n - 1);
  }

  /** Jarque and Bera's n (skewness² + (kurtosis - 3)² / 4) / 6. */
  public static TestResult jarqueBera(double[] residuals) {
    Arguments.series("residuals", residuals);
    double[] centred = Standardised.observed(Standardised.centred(residuals));
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : centred) {
      double share = value * value / centred.length;
      second += share;
      third += share * value;
      fourth += share * value * value;
    }
    double skewness = third / (second * Math.sqrt(second));
    double excess = fourth / (second * second) - 3;
    return TestResult.chiSquared(
        centred.length * (skewness * skewness + excess * excess / 4) / 6, 2);
  }

  /**
   * Koenker's form of the Breusch-Pagan test, which does not assume normality: n R² of the squared
   * residuals on a driver, such as the time or the fitted value.
   */
  public static TestResult changingVariance(double[] residuals, double[] driver) {
    Arguments.series("residuals", residuals);
    Arguments.sameLength("driver", driver, "residuals", residuals);
    double[] squares = Arrays.stream(Standardised.centred(residuals)).map(e -> e * e).toArray();
    double[] x = Standardised.scaled(driver);
    for (int t = 0; t < x.length; t++) {
      if (Double.isNaN(squares[t] + x[t])) {
        squares[t] = Double.NaN;
        x[t] = Double.NaN;
      }
    }
    if (Constancy.isConstant(x, x) || Constancy.isConstant(squares, squares)) {
      return TestResult.UNDEFINED;
    }
    double[] a = Standardised.observed(Standardised.centred(squares));
    double[] b = Standardised.observed(Standardised.centred(x));
    double product = Vectors.dot(a, b);
    return TestResult.chiSquared(
        a.length * product * product / (Vectors.dot(a, a) * Vectors.dot(b, b)), 1);
  }

  /** Each residual's distance from the mean of the others, in standard errors from the others. */
  public static double[] studentised(double[] residuals) {
    Arguments.series("residuals", residuals);
    double[] centred = Standardised.centred(residuals);
    int n = Vectors.countObserved(centred);
    double total = Vectors.variance(centred) * (n - 1);
    return Arrays.stream(centred)
        .map(
            e -> {
              double own = e * e * n / (n - 1);
              // The floor keeps a lone departure among equal values finite.
              double others = Math.max(total - own, 1e-12 * total);
              return Math.copySign(Math.sqrt(own * (n - 2) / others), e);
            })
        .toArray();
  }

  /** The largest {@link #studentised} residual, with Bonferroni's bound as its p-value. */
  public static TestResult largestOutlier(double[] studentised) {
    Arguments.given("studentised", studentised);
    int n = Vectors.countObserved(studentised);
    TestResult one = TestResult.student(Vectors.maxAbs(studentised), n - 2);
    return new TestResult(one.statistic(), one.degreesOfFreedom(), Math.min(1, n * one.pValue()));
  }

  /** The lag of the main Ljung-Box test: two seasons or 10, at most n / 5, as in R's forecast. */
  public static int mainLag(int observations, int period, int lost) {
    Arguments.atLeast("observations", observations, 0);
    Arguments.period(period);
    Arguments.atLeast("lost", lost, 0);
    int lag = Math.min(period > 1 ? 2 * period : 10, observations / 5);
    // Unlike R's rule, reach the first seasonal lag once there are three seasons to show it.
    int season = observations >= 3 * period ? period : 1;
    return Math.min(observations - 1, Math.max(Math.max(lag, season), lost + 3));
  }
}
