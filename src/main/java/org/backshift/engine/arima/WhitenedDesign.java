package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * The columns X of a regression with ARIMA errors, passed through the errors' filter. At known ARMA
 * coefficients, the fit is least squares on these.
 *
 * @hidden
 */
@Plumbing
public final class WhitenedDesign {
  private static final double COLLINEAR = 1e-12;

  private final List<double[]> past = new ArrayList<>();

  /** What the filter does not foresee of each column's future from its past. */
  private final List<double[]> surprises = new ArrayList<>();

  private final Checkpoint checkpoint;

  /**
   * Filters the columns.
   *
   * @param errors the series less its regression, of which only the gaps matter
   * @param columns those whose coefficients were estimated, each {@code horizon} rows longer
   */
  public WhitenedDesign(
      ArimaModel model,
      double[] errors,
      List<double[]> columns,
      int horizon,
      Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    int n = errors.length;
    for (double[] column : columns) {
      checkpoint.check();
      double[] seen = new double[n];
      Arrays.setAll(seen, t -> Double.isNaN(errors[t]) ? Double.NaN : column[t]);
      Prediction prediction =
          new Prediction(model.order(), model.arma(), seen, horizon, checkpoint);
      double[] surprise = new double[horizon];
      Arrays.setAll(surprise, step -> column[n + step] - prediction.centres[n + step]);
      past.add(prediction.innovations);
      surprises.add(surprise);
    }
  }

  /** Missing in the rows that have no innovation. */
  public List<double[]> columns() {
    return past;
  }

  /**
   * What the errors of the coefficients add to the steps' covariance: σ² d'(X'X)⁻¹d, for d the
   * columns' surprises. It is empty without columns.
   *
   * @param observations how many rows the coefficients were estimated from; later ones are updates
   */
  public Optional<StepCorrelation> forecastErrors(int observations, double variance) {
    if (past.isEmpty()) {
      return Optional.empty();
    }
    double[] first = past.get(0);
    int[] rows =
        IntStream.range(0, first.length)
            .filter(t -> !Double.isNaN(first[t]))
            .limit(observations)
            .toArray();
    // Each surprise takes the steps that make its column orthonormal, so X'X is never formed.
    GramSchmidt basis = new GramSchmidt(past.size());
    List<double[]> images = new ArrayList<>();

    double[] shares = new double[past.size()];
    for (int j = 0; j < past.size(); j++) {
      checkpoint.check();
      double[] whole = past.get(j);
      double[] column = Arrays.stream(rows).mapToDouble(t -> whole[t]).toArray();
      double least = COLLINEAR * Math.sqrt(Vectors.dot(column, column));
      double[] image = surprises.get(j).clone();
      basis.project(column, shares);
      for (int i = 0; i < images.size(); i++) {
        Vectors.addScaled(image, -shares[i], images.get(i));
      }
      Vectors.scale(image, 1 / Math.sqrt(Vectors.dot(column, column)));
      if (basis.add(column, least)) {
        images.add(image);
      }
    }
    return Optional.of(reader -> images.forEach(image -> reader.read(0, variance, image)));
  }
}
