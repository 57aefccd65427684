package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.GramSchmidt;
import org.backshift.engine.math.Vectors;

/**
 * Lets a filter for complete series handle a few gaps. Each gap is filled with any value and given
 * a dummy regressor; with that regression's determinant added, the likelihood is the exact one
 * (Gómez, Maravall and Peña, 1999). At long periods this is far cheaper than a covariance matrix.
 */
final class GapRegression implements Whitener {
  private static final double COLLINEAR = 1e-7;

  private final Whitener filter;
  private final double[] pattern;
  private final Checkpoint checkpoint;
  private final List<double[]> dummies = new ArrayList<>();
  private final GramSchmidt regression;
  private final double[] coordinates;
  private final double startCorrection;
  private double[][] inputs = {};
  private double[][] outputs;

  /**
   * The filter's coefficients must be admissible, to tell which gaps the data can determine.
   *
   * @param rows the gaps from this row on are the filter's own affair
   */
  GapRegression(
      Whitener filter,
      Differencing differencing,
      double[] pattern,
      int rows,
      Checkpoint checkpoint) {
    this.filter = filter;
    this.pattern = pattern;
    this.checkpoint = checkpoint;
    int gaps = rows - Vectors.countObserved(Arrays.copyOf(pattern, rows));
    regression = new GramSchmidt(gaps);
    coordinates = new double[gaps];
    for (int t = 0; t < rows; t++) {
      if (Double.isNaN(pattern[t])) {
        double[] pulse = new double[pattern.length];
        pulse[t] = 1;
        double[][] dummy = {filter.prepare(pulse)};
        double[][] whitened = {new double[filter.length()]};
        filter.whiten(dummy, whitened);
        if (regression.add(whitened[0], COLLINEAR)) {
          dummies.add(dummy[0]);
        }
        checkpoint.check();
      }
    }
    outputs = new double[dummies.size()][filter.length()];
    // The likelihood is to be conditional on the observations that differencing uses up.
    startCorrection =
        new DiffuseStart(differencing, pattern, differencing.span(), checkpoint).logDeterminant();
  }

  @Override
  public int length() {
    return filter.length();
  }

  @Override
  public int observations() {
    return filter.observations() - dummies.size();
  }

  @Override
  public double[] prepare(double[] levels) {
    double[] masked = new double[levels.length];
    Arrays.setAll(masked, t -> Double.isNaN(pattern[t]) ? Double.NaN : levels[t]);
    return filter.prepare(Vectors.interpolated(masked));
  }

  @Override
  public double whiten(double[][] prepared, double[][] whitened) {
    int gaps = dummies.size();
    if (inputs.length != gaps + prepared.length) {
      inputs = dummies.toArray(new double[gaps + prepared.length][]);
      outputs = Arrays.copyOf(outputs, inputs.length);
    }
    System.arraycopy(prepared, 0, inputs, gaps, prepared.length);
    System.arraycopy(whitened, 0, outputs, gaps, prepared.length);
    double logDeterminant = filter.whiten(inputs, outputs);
    regression.clear();
    for (int j = 0; j < gaps; j++) {
      checkpoint.check();
      if (Double.isNaN(logDeterminant) || !regression.add(outputs[j], 0)) {
        return Double.NaN;
      }
    }
    for (double[] series : whitened) {
      regression.project(series, coordinates);
    }
    return logDeterminant + regression.logDeterminant() - startCorrection;
  }
}
