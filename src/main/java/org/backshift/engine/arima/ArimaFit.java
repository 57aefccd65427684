package org.backshift.engine.arima;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.internal.Arguments;

/**
 * A fitted model and what is known about it.
 *
 * @param coefficients the ARMA terms, the mean or drift, the intercept, then the regressors
 * @param heldArmaTerms how many AR and MA coefficients were given
 * @param dropped the regressors that were constant or collinear
 * @param converged false if the search ran out of iterations
 */
public record ArimaFit(
    ArimaModel model,
    List<Coefficient> coefficients,
    FitStatistics statistics,
    int heldArmaTerms,
    List<String> dropped,
    boolean converged) {

  public ArimaFit {
    coefficients = List.copyOf(coefficients);
    dropped = List.copyOf(dropped);
  }

  /**
   * The term with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Coefficient coefficient(String term) {
    Arguments.given("term", term);
    return coefficients.stream()
        .filter(coefficient -> coefficient.term().equals(term))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The model has no term " + term));
  }

  /** Forecasts from the end of a series without regressors, with the MSE as the variance. */
  public Forecast forecast(double[] series, int horizon) {
    return model.forecast(series, List.of(), horizon, statistics.mse(), Checkpoint.NONE);
  }
}
