package org.backshift.engine;

import org.backshift.engine.internal.Arguments;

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
}
