package org.backshift.engine;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/** How models are compared. The lower value is the better. */
public enum Criterion {
  AICC,
  AIC,
  BIC;

  public double of(FitStatistics statistics) {
    Arguments.given("statistics", statistics);
    return switch (this) {
      case AICC -> statistics.aicc();
      case AIC -> statistics.aic();
      case BIC -> statistics.bic();
    };
  }

  /**
   * The sum of squares at which a model with an estimated variance scores so much; infinite if
   * there is none.
   *
   * @hidden
   */
  @Plumbing
  public double squaresFor(double score, int observations, int coefficients) {
    double penalty = of(new FitStatistics(observations, coefficients, true, 0, 1, 1));
    double squares = observations * Math.exp((score - penalty) / observations - 1) / (2 * Math.PI);
    return squares > 0 ? squares : Double.POSITIVE_INFINITY;
  }
}
