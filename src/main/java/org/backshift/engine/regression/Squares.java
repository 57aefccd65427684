package org.backshift.engine.regression;

import org.apache.commons.math3.special.Beta;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.internal.Plumbing;

/**
 * A model's sums of squares, and all that follows from them. Without an intercept the total is
 * about 0 and not about the mean, as in R.
 *
 * @param coefficients with any intercept
 * @param logWeights the sum of the logarithms of the weights, which the likelihood has
 * @hidden
 */
@Plumbing
public record Squares(
    int observations,
    int coefficients,
    boolean constant,
    double residual,
    double total,
    double logWeights) {

  public int residualDegrees() {
    return observations - coefficients;
  }

  public int totalDegrees() {
    return observations - (constant ? 1 : 0);
  }

  public int explainedDegrees() {
    return totalDegrees() - residualDegrees();
  }

  public double explained() {
    return explainedDegrees() == 0 ? 0 : Math.max(0, total - residual);
  }

  public double mse() {
    return residual / residualDegrees();
  }

  public double rSquared() {
    return explained() / total;
  }

  public double adjustedRSquared() {
    return 1 - (1 - rSquared()) * totalDegrees() / residualDegrees();
  }

  /** The test of all terms but the intercept. */
  public double f() {
    return explained() / explainedDegrees() / mse();
  }

  public double pValue() {
    return pValueOfGain(explained(), explainedDegrees());
  }

  /**
   * The F test of so many of its coefficients, without which the sum of squares is so much more.
   */
  double pValueOfGain(double gain, int degrees) {
    return degrees == 0 || residual + gain == 0
        ? Double.NaN
        : Beta.regularizedBeta(
            residual / (residual + Math.max(0, gain)), residualDegrees() / 2.0, degrees / 2.0);
  }

  /** Mallows' Cp, by the variance that the model with all terms estimates. */
  public double cp(double fullMse) {
    return residual / fullMse - observations + 2.0 * coefficients;
  }

  public FitStatistics statistics() {
    double sigma2 = residual / observations;
    double logLikelihood =
        residual == 0
            ? Double.NaN
            : (logWeights - observations * (Math.log(2 * Math.PI * sigma2) + 1)) / 2;
    return new FitStatistics(observations, coefficients, true, logLikelihood, sigma2, mse());
  }
}
