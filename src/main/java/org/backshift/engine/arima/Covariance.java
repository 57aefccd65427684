package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.math.Cholesky;
import org.backshift.engine.math.Vectors;

/**
 * The sampling covariance of a fit's estimates.
 *
 * <p>For V the inverse Hessian of the profile likelihood and G the slope of the regression
 * coefficients β in the ARMA ones, the inverse of the full Hessian has cov(β) = σ²(X'X)⁻¹ + GVG'.
 * So no difference is ever taken along β.
 */
final class Covariance {
  private final List<String> terms;
  private final double[][] matrix;

  /**
   * Whether the intercept is that of the transformed regression, which takes the AR part as known.
   */
  private final boolean arKnown;

  private Covariance(List<String> terms, double[][] matrix, boolean arKnown) {
    this.arKnown = arKnown;
    this.terms = terms;
    this.matrix = matrix;
  }

  static Covariance unknown() {
    return new Covariance(List.of(), new double[0][], false);
  }

  /** The likelihood must stand at the estimates, and is moved. */
  static Covariance of(
      Arima arima,
      ProfileLikelihood likelihood,
      Design design,
      double[] coefficients,
      int[] free,
      FitStatistics statistics) {
    // Without ARMA terms to estimate the fit is plain least squares, and t is exact with the MSE.
    boolean observed =
        free.length > 0
            && (arima.estimator() == Estimator.ML || arima.estimator() == Estimator.CSS);
    // The variance that goes with ProfileLikelihood.cost, which for CSS is R's convention too.
    double variance =
        observed && statistics.varianceEstimated()
            ? likelihood.sumOfSquares() / statistics.observations()
            : statistics.mse() / (design.unit() * design.unit());
    double[][] given = likelihood.regressionCovariance();
    Curvature curvature = new Curvature(likelihood, coefficients, free, statistics.observations());
    Cholesky cholesky = new Cholesky(free.length);
    // Moment estimates of MA terms are far less precise than any curvature would say.
    boolean inefficient =
        arima.estimator() == Estimator.MOMENTS && arima.order().q() + arima.order().seasonalQ() > 0;
    boolean known =
        !inefficient
            && (observed ? curvature.observe() : curvature.linearise(variance))
            && cholesky.factor(curvature.hessian, 0);

    List<String> terms = new ArrayList<>();
    List<String> armaTerms = arima.order().armaTerms();
    for (int position : free) {
      terms.add(armaTerms.get(position));
    }
    terms.addAll(design.kept());
    double[][] matrix = new double[terms.size()][terms.size()];
    double[][] basisLoadings = new double[given.length][];
    for (int j = 0; j < given.length; j++) {
      double[] unitVector = new double[given.length];
      unitVector[j] = Math.sqrt(variance);
      basisLoadings[j] = loading(design, unitVector, free.length);
    }
    addSandwich(matrix, basisLoadings, given);
    double[][] armaLoadings = new double[known ? free.length : 0][];
    for (int i = 0; i < free.length; i++) {
      if (known) {
        armaLoadings[i] = loading(design, curvature.regressionSlopes[i], free.length);
        armaLoadings[i][i] = 1;
      } else {
        matrix[i][i] = Double.NaN;
      }
    }
    addSandwich(matrix, armaLoadings, known ? cholesky.inverse() : new double[0][]);
    return new Covariance(terms, matrix, arima.estimator().isCochraneOrcutt());
  }

  /** What a move on the design's basis does to every term. */
  private static double[] loading(Design design, double[] onBasis, int armaTerms) {
    double[] loading = new double[armaTerms + onBasis.length];
    System.arraycopy(design.coefficientChange(onBasis), 0, loading, armaTerms, onBasis.length);
    return loading;
  }

  /** Adds L'VL. */
  private static void addSandwich(double[][] sum, double[][] loadings, double[][] middle) {
    for (int i = 0; i < loadings.length; i++) {
      double[] weighted = new double[sum.length];
      for (int j = 0; j < loadings.length; j++) {
        Vectors.addScaled(weighted, middle[i][j], loadings[j]);
      }
      for (int row = 0; row < sum.length; row++) {
        Vectors.addScaled(sum[row], loadings[i][row], weighted);
      }
    }
  }

  /** The model's terms with their standard errors, and the intercept after the mean or drift. */
  List<Coefficient> coefficients(ArimaModel model) {
    List<Coefficient> coefficients = new ArrayList<>();
    List<String> armaTerms = model.order().armaTerms();
    double[] arma = model.arma();
    for (int i = 0; i < arma.length; i++) {
      coefficients.add(coefficient(armaTerms.get(i), arma[i]));
    }
    model
        .regression()
        .forEach(
            (term, value) -> {
              coefficients.add(coefficient(term, value));
              if (term.equals(model.order().constantTerm())) {
                coefficients.add(intercept(model, value));
              }
            });
    return coefficients;
  }

  private Coefficient coefficient(String term, double value) {
    int i = terms.indexOf(term);
    return new Coefficient(term, value, i < 0 ? Double.NaN : Math.sqrt(matrix[i][i]));
  }

  /** By the delta method. The intercept is linear in each term, so unit steps give its slopes. */
  private Coefficient intercept(ArimaModel model, double constant) {
    ArimaOrder order = model.order();
    double perUnit = ArimaModel.interceptPerUnit(order, model.arma());
    double[] slopes = new double[terms.size()];
    List<String> armaTerms = order.armaTerms();
    for (int i = 0; i < slopes.length; i++) {
      int position = armaTerms.indexOf(terms.get(i));
      if (position >= 0 && !arKnown) {
        double[] moved = model.arma();
        moved[position] += 1;
        slopes[i] = constant * (ArimaModel.interceptPerUnit(order, moved) - perUnit);
      } else if (terms.get(i).equals(order.constantTerm())) {
        slopes[i] = perUnit;
      }
    }
    double variance = 0;
    for (int i = 0; i < slopes.length; i++) {
      variance += slopes[i] == 0 ? 0 : slopes[i] * Vectors.dot(matrix[i], slopes);
    }
    return new Coefficient(
        Arima.INTERCEPT, constant * perUnit, variance > 0 ? Math.sqrt(variance) : Double.NaN);
  }
}
