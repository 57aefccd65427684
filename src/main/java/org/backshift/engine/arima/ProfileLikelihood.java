package org.backshift.engine.arima;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * The likelihood as a function of the ARMA coefficients alone. The regression coefficients and the
 * variance are solved for at each point, which leaves a sum of squares S · det^(1/n) to minimise.
 */
final class ProfileLikelihood {
  private final Arma arma;
  private final Whitener filter;
  private final boolean withDeterminant;
  private final double heldVariance;
  private final Checkpoint checkpoint;
  private final int observations;
  private final double[][] columns;
  private final double[][] whitened;
  private final GramSchmidt regression;
  private final double[] coordinates;

  /** The series less the regression of the last full evaluation, once it has been asked for. */
  private final double[][] errors;

  private final double[][] whitenedErrors;
  private boolean errorsKnown;
  private double logDeterminant;
  private double sumOfSquares;

  /**
   * Sets up the function.
   *
   * @param withDeterminant false for the least-squares estimators
   * @param heldVariance in the design's unit, or {@code NaN}
   */
  ProfileLikelihood(
      Arma arma,
      Whitener filter,
      Design design,
      boolean withDeterminant,
      double heldVariance,
      Checkpoint checkpoint) {
    this.arma = arma;
    this.filter = filter;
    this.withDeterminant = withDeterminant;
    this.heldVariance = heldVariance;
    this.checkpoint = checkpoint;
    observations = filter.observations();
    columns = design.columns();
    whitened = new double[columns.length][filter.length()];
    whitenedErrors = new double[][] {whitened[0]};
    regression = new GramSchmidt(columns.length - 1);
    coordinates = new double[columns.length - 1];
    errors = new double[][] {columns.length > 1 ? columns[0].clone() : columns[0]};
  }

  int length() {
    return filter.length();
  }

  boolean isStationary(double[] coefficients) {
    return arma.set(coefficients).autocovariances(new double[1]);
  }

  /** Moves to a point; false if it is not admissible. */
  boolean evaluate(double[] coefficients) {
    checkpoint.check();
    arma.set(coefficients);
    logDeterminant = filter.whiten(columns, whitened);
    if (Double.isNaN(logDeterminant)) {
      return false;
    }
    regression.clear();
    for (int j = 1; j < columns.length; j++) {
      checkpoint.check();
      if (!regression.add(whitened[j], 0)) {
        return false;
      }
    }
    regression.project(whitened[0], coordinates);
    errorsKnown = columns.length == 1;
    return sumSquares();
  }

  /**
   * Moves a hair from the last point of {@link #evaluate}. The regression is at its optimum there,
   * so holding it still changes nothing to first order, and leaves one series to filter.
   */
  boolean evaluateNearby(double[] coefficients) {
    if (!errorsKnown) {
      double[] slopes = regressionCoefficients();
      System.arraycopy(columns[0], 0, errors[0], 0, errors[0].length);
      for (int j = 0; j < slopes.length; j++) {
        Vectors.addScaled(errors[0], -slopes[j], columns[j + 1]);
      }
      errorsKnown = true;
    }
    checkpoint.check();
    arma.set(coefficients);
    logDeterminant = filter.whiten(errors, whitenedErrors);
    return !Double.isNaN(logDeterminant) && sumSquares();
  }

  private boolean sumSquares() {
    sumOfSquares = Vectors.dot(whitened[0], whitened[0]);
    return Double.isFinite(sumOfSquares);
  }

  /** Writes the residuals whose sum of squares is least where the estimator's criterion is. */
  void scaledResiduals(double[] residuals) {
    double scale = 1;
    if (withDeterminant) {
      scale =
          Double.isNaN(heldVariance)
              ? Math.exp(logDeterminant / (2 * observations))
              : Math.sqrt(1 + heldVariance * logDeterminant / sumOfSquares);
    }
    double[] plain = whitened[0];
    for (int t = 0; t < residuals.length; t++) {
      residuals[t] = scale * plain[t];
    }
  }

  /** Minus the log-likelihood less a constant, as if there were {@code count} observations. */
  double cost(int count) {
    double misfit =
        Double.isNaN(heldVariance) ? count * Math.log(sumOfSquares) : sumOfSquares / heldVariance;
    return (misfit + (withDeterminant ? logDeterminant : 0)) / 2;
  }

  double sumOfSquares() {
    return sumOfSquares;
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** The generalised least-squares coefficients on the design's basis. */
  double[] regressionCoefficients() {
    double[] coefficients = coordinates.clone();
    regression.solve(coefficients);
    return coefficients;
  }

  /** Their covariance at unit variance, with the ARMA coefficients taken as known. */
  double[][] regressionCovariance() {
    return regression.unscaledCovariance();
  }
}
