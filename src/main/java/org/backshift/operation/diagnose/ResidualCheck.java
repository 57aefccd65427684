package org.backshift.operation.diagnose;

import org.backshift.engine.diagnostics.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * One row of the tests table, with its bearing on the verdict.
 *
 * @param lag null for a test that has none
 * @param advice what is wrong and what to try, should the test fail
 * @param weighedPValue what the verdict goes by, where the customary p-value is known to be too
 *     small
 */
record ResidualCheck(
    String test,
    @Nullable Integer lag,
    TestResult result,
    Weight weight,
    String advice,
    double weighedPValue) {

  ResidualCheck(
      String test, @Nullable Integer lag, TestResult result, Weight weight, String advice) {
    this(test, lag, result, weight, advice, result.pValue());
  }

  /**
   * What a failure means. If any of a dozen tests at 5% could condemn a model, a third of the right
   * ones would be condemned, so only one has the full significance level.
   */
  enum Weight {
    /** Condemns the model at the significance level. */
    MAIN(1),
    /** Condemns it at a fifth of the level. */
    SUPPORTING(0.2),
    /** Casts doubt on the intervals rather than on the forecasts, so it only adds advice. */
    CAUTION(0),
    /** Is there to be read. */
    INFORMATION(0);

    private final double share;

    Weight(double share) {
      this.share = share;
    }
  }

  boolean condemns(double significance) {
    return weighedPValue < weight.share * significance;
  }

  /** The test's own verdict, at the full level. */
  @Nullable String verdict(double significance) {
    if (Double.isNaN(result.pValue())) {
      return null;
    }
    return result.rejects(significance) ? "fail" : "pass";
  }

  /** Whether it could have condemned the model, and failed too narrowly for that. */
  boolean isBorderline(double significance) {
    return weight.share > 0 && result.rejects(significance) && !condemns(significance);
  }

  /** The advice, put as a possibility. */
  String doubt() {
    return "The test '"
        + test
        + "' is borderline, though. Unless that is chance, "
        + Character.toLowerCase(advice.charAt(0))
        + advice.substring(1);
  }
}
