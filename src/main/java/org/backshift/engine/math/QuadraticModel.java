package org.backshift.engine.math;

import java.util.Arrays;

/**
 * The gradient and Hessian of half a sum of squares, at the point that a search has reached.
 *
 * <p>A likelihood's residuals stay large at the optimum, where plain Gauss-Newton converges slowly,
 * and at a moving-average unit root its J'J vanishes. So the missing part of the Hessian is built
 * up by the secant update of Dennis, Gay and Welsch (1981), and is used whenever it predicted the
 * last step better than J'J alone did.
 */
final class QuadraticModel {
  private static final double DIFFERENCE_STEP = 2e-7;

  private final SumOfSquares function;
  private final int size;
  private final double[][] jacobian;
  private final double[][] gaussNewton;
  private final double[][] secant;
  private final double[] gradient;
  private final double[] gradientChange;
  private final double[] jacobianChange;
  private boolean useSecant;
  private double plainGain;
  private double secantGain;

  QuadraticModel(SumOfSquares function, int size) {
    this.function = function;
    this.size = size;
    jacobian = new double[size][function.length()];
    gaussNewton = new double[size][size];
    secant = new double[size][size];
    gradient = new double[size];
    gradientChange = new double[size];
    jacobianChange = new double[size];
  }

  double gradient(int i) {
    return gradient[i];
  }

  double hessian(int i, int j) {
    return gaussNewton[i][j] + (useSecant ? secant[i][j] : 0);
  }

  /** By how much a step should lower the sum of squares. */
  double predictGain(double[] step) {
    plainGain = -2 * Vectors.dot(gradient, step) - quadraticForm(gaussNewton, step);
    secantGain = plainGain - quadraticForm(secant, step);
    return useSecant ? secantGain : plainGain;
  }

  /** Takes up whichever Hessian came nearer to the true gain of the step last predicted. */
  void observeGain(double gain) {
    if (Double.isFinite(gain)) {
      useSecant = Math.abs(gain - secantGain) < Math.abs(gain - plainGain);
    }
  }

  /**
   * Moves the model to a point.
   *
   * @param step the one that led here
   * @param fresh whether to forget the earlier points, and so the step
   */
  void moveTo(double[] point, double[] residuals, double[] step, boolean fresh) {
    for (int i = 0; i < size; i++) {
      double before = fresh ? 0 : Vectors.dot(jacobian[i], residuals);
      differentiateAlong(point, residuals, i);
      double slope = Vectors.dot(jacobian[i], residuals);
      jacobianChange[i] = slope - before;
      gradientChange[i] = slope - gradient[i];
      gradient[i] = slope;
      for (int j = 0; j <= i; j++) {
        gaussNewton[i][j] = Vectors.dot(jacobian[i], jacobian[j]);
        gaussNewton[j][i] = gaussNewton[i][j];
      }
    }
    if (fresh) {
      useSecant = false;
      for (double[] row : secant) {
        Arrays.fill(row, 0);
      }
    } else {
      updateSecant(step);
    }
  }

  private void differentiateAlong(double[] point, double[] residuals, int i) {
    double[] column = jacobian[i];
    double kept = point[i];
    int side = kept + DIFFERENCE_STEP > function.most(i) ? -1 : 1;
    for (int attempt = 0; attempt < 2; attempt++, side = -side) {
      point[i] = kept + side * DIFFERENCE_STEP;
      boolean admissible = function.residualsNearby(point, column);
      point[i] = kept;
      if (admissible) {
        double perStep = side / DIFFERENCE_STEP;
        for (int t = 0; t < column.length; t++) {
          column[t] = (column[t] - residuals[t]) * perStep;
        }
        return;
      }
    }
    Arrays.fill(column, 0);
  }

  private void updateSecant(double[] step) {
    double curvature = Vectors.dot(gradientChange, step);
    double modelled = Math.abs(quadraticForm(secant, step));
    double observed = Math.abs(Vectors.dot(jacobianChange, step));
    double sizing = modelled > observed ? observed / modelled : 1;
    for (int i = 0; i < size; i++) {
      Vectors.scale(secant[i], sizing);
      jacobianChange[i] -= Vectors.dot(secant[i], step);
    }
    // Where the function curved downwards the step itself weights the update (Powell's form).
    double[] weight = curvature > 0 ? gradientChange : step;
    double scale = 1 / Vectors.dot(weight, step);
    double excess = Vectors.dot(jacobianChange, step) * scale;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        secant[i][j] +=
            scale
                * (jacobianChange[i] * weight[j]
                    + weight[i] * jacobianChange[j]
                    - excess * weight[i] * weight[j]);
      }
    }
  }

  private double quadraticForm(double[][] matrix, double[] step) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += step[i] * Vectors.dot(matrix[i], step);
    }
    return sum;
  }
}
