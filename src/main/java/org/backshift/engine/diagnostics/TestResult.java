package org.backshift.engine.diagnostics;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;

/** A test's outcome. What is undefined or does not apply is {@code NaN}. */
public record TestResult(double statistic, double degreesOfFreedom, double pValue) {
  public static final TestResult UNDEFINED = new TestResult(Double.NaN, Double.NaN, Double.NaN);

  /**
   * A statistic that is chi-squared under the null hypothesis, if any freedom is left.
   *
   * @hidden
   */
  @Plumbing
  public static TestResult chiSquared(double statistic, int degreesOfFreedom) {
    return degreesOfFreedom < 1 || !Double.isFinite(statistic)
        ? new TestResult(statistic, Double.NaN, Double.NaN)
        : new TestResult(
            statistic, degreesOfFreedom, Distributions.chiSquaredTail(statistic, degreesOfFreedom));
  }

  /**
   * A two-sided t test.
   *
   * @hidden
   */
  @Plumbing
  public static TestResult student(double t, int degreesOfFreedom) {
    return degreesOfFreedom < 1 || !Double.isFinite(t)
        ? UNDEFINED
        : new TestResult(t, degreesOfFreedom, Distributions.twoSidedT(t, degreesOfFreedom));
  }

  public boolean rejects(double significance) {
    Arguments.probability("significance", significance);
    return pValue < significance;
  }
}
