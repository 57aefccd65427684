package org.backshift.engine.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;

/**
 * An equation carried on past a series' last value. A lag of the series that is not known, being in
 * the future or in a gap, is the equation's own value for that row. The coefficients' errors pass
 * through these lags to first order. Variances are over σ².
 *
 * @hidden
 */
@Plumbing
public final class Continuation {
  private final int origin;
  private final int[] lags;
  private final double[] lagSlopes;
  private final double[] weights;

  /** The rows that the equation gives: the future, and the gaps that its lags reach. */
  private final BitSet made = new BitSet();

  private final double[] values;
  private final Map<Integer, double[]> loadings = new HashMap<>();

  /**
   * Works out the steps.
   *
   * @param series up to its last value
   * @param columns the terms other than the lags, which come last in the model
   * @param weights the precisions, up to the last row to forecast
   */
  public Continuation(
      LinearModel model, int[] lags, double[] series, List<Regressor> columns, double[] weights) {
    this.lags = lags;
    this.weights = weights;
    origin = series.length;
    lagSlopes = Arrays.copyOfRange(model.slopes(), columns.size(), model.slopes().length);
    values = Vectors.resized(series, weights.length);
    made.set(origin, values.length);
    for (int t = values.length - 1; t >= 0; t = made.previousSetBit(t - 1)) {
      for (int lag : lags) {
        if (made.get(t) && t >= lag && Double.isNaN(values[t - lag])) {
          made.set(t - lag);
        }
      }
    }
    made.stream().forEach(t -> make(t, model, columns));
  }

  private void make(int t, LinearModel model, List<Regressor> columns) {
    double[] terms = Vectors.resized(LinearModel.row(columns, t), model.slopes().length);
    for (int j = 0; j < lags.length && lags[j] <= t; j++) {
      terms[columns.size() + j] = values[t - lags[j]];
    }
    values[t] = model.valueAt(terms);
    double[] own = model.loadings(terms);
    for (int j = 0; j < lags.length; j++) {
      double[] earlier = loadings.get(t - lags[j]);
      if (earlier != null) {
        Vectors.addScaled(own, lagSlopes[j], earlier);
      }
    }
    loadings.put(t, own);
  }

  /** The latest gap that a forecast needs and the equation cannot fill, or -1. */
  public int unfilledGap() {
    return made.stream().filter(t -> t < origin && Double.isNaN(values[t])).max().orElse(-1);
  }

  public double point(int step) {
    return values[origin + step];
  }

  /** What the estimated coefficients add: the variance of the mean response. */
  public double meanVariance(int step) {
    double[] own = loadingsOf(step);
    return Vectors.dot(own, own);
  }

  private double[] loadingsOf(int step) {
    return Objects.requireNonNull(loadings.get(origin + step));
  }

  /** What the errors of this row and of the unknown rows before it add. */
  public double errorVariance(int step) {
    int row = origin + step;
    int first = lags.length == 0 ? row : made.nextSetBit(0);
    double[] effects = new double[row - first + 1];
    effects[row - first] = 1;
    double variance = 0;
    for (int t = row; t >= first; t = made.previousSetBit(t - 1)) {
      variance += effects[t - first] * effects[t - first] / weights[t];
      for (int j = 0; j < lags.length && t - lags[j] >= first; j++) {
        effects[t - lags[j] - first] += lagSlopes[j] * effects[t - first];
      }
    }
    return variance;
  }

  /**
   * The forecast with t limits.
   *
   * @param ofMean whether the limits are those of the mean response, and not of a new value
   */
  public Forecast forecast(
      double variance, int degreesOfFreedom, boolean ofMean, Checkpoint checkpoint) {
    double[] errors = new double[values.length - origin];
    double[] estimation = new double[errors.length];
    for (int step = 0; step < errors.length; step++) {
      checkpoint.check();
      errors[step] = ofMean ? 0 : variance * errorVariance(step);
      estimation[step] = variance * meanVariance(step);
    }
    return new NormalForecast(Arrays.copyOfRange(values, origin, values.length), errors)
        .widened(estimation, degreesOfFreedom);
  }

  /**
   * How the errors of the steps hang together.
   *
   * @param ofMean whether they are those of the mean response, and not of new values
   */
  public StepCorrelation correlation(boolean ofMean) {
    StepCorrelation coefficients =
        reader -> {
          double[] effects = new double[values.length - origin];
          for (int j = 0; j < loadingsOf(0).length; j++) {
            int term = j;
            Arrays.setAll(effects, step -> loadingsOf(step)[term]);
            reader.read(0, 1, effects);
          }
        };
    return ofMean
        ? coefficients
        : coefficients.and(
            reader ->
                made.stream().forEach(t -> reader.read(t - origin, 1 / weights[t], effectsOf(t))));
  }

  /** What a row's error adds to it and to the rows after it. */
  private double[] effectsOf(int row) {
    double[] effects = new double[lags.length == 0 ? 1 : values.length - row];
    effects[0] = 1;
    for (int ahead = 1; ahead < effects.length; ahead++) {
      for (int j = 0; j < lags.length && lags[j] <= ahead && made.get(row + ahead); j++) {
        effects[ahead] += lagSlopes[j] * effects[ahead - lags[j]];
      }
    }
    return effects;
  }

  /** Random futures, each with its own errors of the coefficients. */
  public Paths paths(double variance) {
    double sigma = Math.sqrt(variance);
    int first = made.nextSetBit(0);
    return shocks -> {
      double[] misses = new double[loadingsOf(0).length];
      Arrays.setAll(misses, j -> shocks.next());
      double[] errors = new double[values.length - first];
      for (int t = first; t >= 0; t = made.nextSetBit(t + 1)) {
        errors[t - first] = shocks.next() / Math.sqrt(weights[t]);
        for (int j = 0; j < lags.length && t - lags[j] >= first; j++) {
          errors[t - first] += lagSlopes[j] * errors[t - lags[j] - first];
        }
      }
      double[] path = new double[values.length - origin];
      Arrays.setAll(
          path,
          step ->
              point(step)
                  + sigma
                      * (errors[origin + step - first] + Vectors.dot(loadingsOf(step), misses)));
      return path;
    };
  }
}
