package org.backshift.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.Regressor;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * A least squares fit, with the influence of each row. A figure of a row that was not used, or that
 * alone decides a coefficient, is {@code NaN}.
 *
 * @hidden
 */
@Plumbing
public final class Regression {
  public static final String INTERCEPT = "constant";

  /** A leverage this near to 1 is 1. */
  private static final double DECISIVE = 1e-9;

  private final LinearModel model;
  private final Squares squares;

  private final List<Estimate> estimates = new ArrayList<>();
  private final double[] errors;
  private final double[] leverages;
  private final double[] cooksDistances;
  private final double press;

  /**
   * A coefficient, and its term's part in the fit.
   *
   * @param inflation by what factor the other terms raise its variance
   * @param sequentialSquares what it explains beyond the terms before it
   * @hidden
   */
  @Plumbing
  public record Estimate(Coefficient coefficient, double inflation, double sequentialSquares) {}

  /**
   * Fits the columns, passing over any that the earlier ones explain.
   *
   * @throws org.backshift.engine.FitException if the rows are too few
   */
  public Regression(RegressionData data, Checkpoint checkpoint) {
    Reduction reduction = new Reduction(data, checkpoint);
    if (reduction.isSaturated()) {
      reduction.requireRowsFor(
          data.columns().size() + reduction.intercepts(), ", or use fewer terms");
    }
    List<Regressor> columns = data.only(reduction.kept).columns();
    LinearModel plain = solve(reduction, columns);
    model = data.discount() == 1 ? plain : discounted(plain, reduction, columns, checkpoint);
    squares =
        reduction.squares(reduction.size(), Vectors.dot(reduction.residuals, reduction.residuals));
    estimate(reduction, columns, plain);
    errors = Vectors.missing(data.values().length);
    leverages = errors.clone();
    cooksDistances = errors.clone();
    double sum = 0;
    for (int i = 0; i < reduction.rows.length; i++) {
      checkpoint.check();
      int t = reduction.rows[i];
      double[] terms = LinearModel.row(columns, t);
      double error = squares.residual() == 0 ? 0 : data.values()[t] - model.valueAt(terms);
      errors[t] = error * Math.sqrt(data.weights()[t]);
      leverages[t] = Math.min(1, reduction.weights[i] * plain.varianceAt(terms));
      double leftOut = reduction.weights[i] * Math.pow(error / freedom(t), 2);
      cooksDistances[t] = leftOut * leverages[t] / (squares.coefficients() * squares.mse());
      sum += leftOut;
    }
    press = sum;
  }

  private static LinearModel solve(Reduction reduction, List<Regressor> columns) {
    double[] slopes = reduction.coordinates.clone();
    reduction.basis.solve(slopes);
    double[] centres =
        columns.stream().mapToDouble(column -> reduction.centre(column.values())).toArray();
    double[][] inverse = Reduction.inverseTriangle(reduction.basis);
    double[][] root = new double[1 + slopes.length][1 + slopes.length];
    root[0][0] = Math.sqrt(reduction.intercepts() / Arrays.stream(reduction.weights).sum());
    for (int j = 0; j < slopes.length; j++) {
      System.arraycopy(inverse[j], 0, root[1 + j], 1, slopes.length);
    }
    return new LinearModel(
        reduction.centre(reduction.data.values()) - Vectors.dot(slopes, centres),
        slopes,
        centres,
        root);
  }

  /**
   * A discount lowers a row's say and not its precision. So the covariance is σ² G⁻¹FG⁻¹ and not σ²
   * G⁻¹, for G = X'DWX and F = X'D²WX. With G⁻¹ = TT', its root is TR' for the R of D√W XT.
   */
  private static LinearModel discounted(
      LinearModel plain, Reduction reduction, List<Regressor> columns, Checkpoint checkpoint) {
    int size = plain.root().length;
    double[][] scaled = new double[size][reduction.rows.length];
    for (int i = 0; i < reduction.rows.length; i++) {
      checkpoint.check();
      int t = reduction.rows[i];
      double[] loadings = plain.loadings(LinearModel.row(columns, t));
      for (int j = 0; j < size; j++) {
        scaled[j][i] = loadings[j] * reduction.weights[i] / Math.sqrt(reduction.data.weights()[t]);
      }
    }
    GramSchmidt factors = new GramSchmidt(size);
    double[][] root = new double[size][size];
    for (int j = 0; j < size; j++) {
      checkpoint.check();
      factors.add(scaled[j].clone(), 0);
      double[] coordinates = new double[size];
      factors.project(scaled[j], coordinates);
      for (int m = 0; m < size; m++) {
        Vectors.addScaled(root[m], coordinates[m], plain.root()[j]);
      }
    }
    return new LinearModel(plain.intercept(), plain.slopes(), plain.centres(), root);
  }

  private void estimate(Reduction reduction, List<Regressor> columns, LinearModel plain) {
    double sigma = Math.sqrt(squares.mse());
    if (squares.constant()) {
      double error = sigma * Math.sqrt(model.varianceAt(new double[columns.size()]));
      estimates.add(
          new Estimate(
              new Coefficient(INTERCEPT, model.intercept(), error), Double.NaN, Double.NaN));
    }
    for (int j = 0; j < columns.size(); j++) {

      double length = Reduction.length(reduction.centred(columns.get(j).values()));
      estimates.add(
          new Estimate(
              new Coefficient(columns.get(j).name(), model.slopes()[j], sigma * model.spread(j)),
              squares.constant() ? Math.pow(plain.spread(j) * length, 2) : Double.NaN,
              Math.pow(reduction.coordinates[j], 2)));
    }
  }

  private double freedom(int row) {
    return 1 - leverages[row] > DECISIVE ? 1 - leverages[row] : Double.NaN;
  }

  public LinearModel model() {
    return model;
  }

  public Squares squares() {
    return squares;
  }

  /** Any intercept comes first. */
  public List<Estimate> estimates() {
    return Collections.unmodifiableList(estimates);
  }

  /** The sum of the squared errors of predicting each row from the others. */
  public double press() {
    return press;
  }

  /** The residuals times the roots of their precisions, which have a common variance. */
  public double[] errors() {
    return errors;
  }

  public double leverage(int row) {
    return leverages[row];
  }

  /** e / √(MSE (1 - h)). */
  public double studentized(int row) {
    return errors[row] / Math.sqrt(squares.mse() * freedom(row));
  }

  /** The same with the MSE of the other rows. */
  public double rStudent(int row) {
    double own = studentized(row);
    int degrees = squares.residualDegrees();
    return degrees > 1 ? own * Math.sqrt((degrees - 1) / (degrees - own * own)) : Double.NaN;
  }

  public double cooksDistance(int row) {
    return cooksDistances[row];
  }
}
