package org.backshift.engine.arima;

import org.backshift.engine.Criterion;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * One model that a search tried. A nightly run keeps millions, so it holds no more than it must.
 *
 * @param logLikelihood {@code NaN} if it could not be fitted, or fits exactly
 * @param objection why it could not be chosen; empty if it could
 */
public record Candidate(
    ArimaOrder order,
    boolean constant,
    int observations,
    int coefficients,
    boolean varianceEstimated,
    double logLikelihood,
    String objection) {

  /**
   * That of a model that was fitted.
   *
   * @hidden
   */
  @Plumbing
  public static Candidate of(Arima arima, FitStatistics statistics, String objection) {
    return new Candidate(
        arima.order(),
        arima.constant(),
        statistics.observations(),
        statistics.coefficients(),
        statistics.varianceEstimated(),
        statistics.logLikelihood(),
        objection);
  }

  Candidate objectedTo(String reason) {
    return new Candidate(
        order, constant, observations, coefficients, varianceEstimated, logLikelihood, reason);
  }

  public double score(Criterion criterion) {
    Arguments.given("criterion", criterion);
    return criterion.of(
        new FitStatistics(
            observations, coefficients, varianceEstimated, logLikelihood, Double.NaN, Double.NaN));
  }

  /** Such as "ARIMA(0,1,1) with drift". */
  public String name() {
    return order + (constant ? " with " + order.constantTerm() : "");
  }
}
