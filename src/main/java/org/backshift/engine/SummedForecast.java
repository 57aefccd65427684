package org.backshift.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * The running totals of a forecast.
 *
 * <p>If all steps erred together, a total's quantile would be the sum of theirs. So each step's
 * distribution is narrowed about its mean, on the model's scale, until that sum has the total's
 * standard deviation. This is exact for normal and t errors without a transform, and for lognormal
 * steps of one spread it is the lognormal with the total's mean and variance.
 */
final class SummedForecast implements Forecast {
  private final Forecast scaled;
  private final Transform transform;
  private final double[] centres;

  /** From each step's median to its mean, on the model's scale. */
  private final double[] biases;

  private final double[] means;
  private final double[] deviations;

  /** For each total, the share of their spread that its steps keep. */
  private final double[] kept;

  /** By probability, the distance from each step's median to its quantile. */
  private final Map<Double, double[]> distances = Collections.synchronizedMap(new HashMap<>());

  /** Sums a forecast that is on the transform's scale. */
  SummedForecast(Forecast scaled, Transform transform, StepCorrelation correlation) {
    this.scaled = scaled;
    this.transform = transform;
    Forecast steps = scaled.backTransformed(transform);
    int horizon = steps.horizon();
    centres = new double[horizon];
    biases = new double[horizon];
    means = new double[horizon];
    double[] apart = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      centres[step] = scaled.point(step);
      means[step] = steps.mean(step);
      double bias = transform.apply(means[step]) - centres[step];
      biases[step] = Double.isFinite(bias) ? bias : 0;
      // Below a power's range a step is 0, and has no standard error.
      apart[step] = !transform.isNone() && means[step] == 0 ? 0 : steps.standardError(step);
    }
    deviations = correlation.totalDeviations(apart);
    Vectors.accumulate(means);
    kept = new double[horizon];
    double together = 0;
    for (int step = 0; step < horizon; step++) {
      together += apart[step];
      kept[step] = kept(deviations[step] / together, together / means[step]);
    }
  }

  /**
   * A lognormal's squared coefficient of variation is exp(σ²) - 1. Other powers are 1 - λ times as
   * skewed.
   */
  private double kept(double ratio, double variation) {
    double skew = transform.isNone() ? 0 : Math.pow((1 - transform.lambda()) * variation, 2);
    double share =
        skew > 0 ? Math.sqrt(Math.log1p(ratio * ratio * skew) / Math.log1p(skew)) : ratio;
    return share < 1 ? share : 1;
  }

  @Override
  public int horizon() {
    return centres.length;
  }

  @Override
  public double point(int step) {
    Arguments.step(step, horizon());
    return transform.isNone() ? means[step] : sum(step, new double[step + 1]);
  }

  @Override
  public double mean(int step) {
    Arguments.step(step, horizon());
    return means[step];
  }

  @Override
  public double standardError(int step) {
    Arguments.step(step, horizon());
    return deviations[step];
  }

  @Override
  public double quantile(int step, double probability) {
    Arguments.step(step, horizon());
    return sum(step, distances.computeIfAbsent(probability, this::distancesAt));
  }

  private double[] distancesAt(double probability) {
    double[] each = new double[horizon()];
    Arrays.setAll(each, step -> scaled.quantile(step, probability) - centres[step]);
    return each;
  }

  private double sum(int last, double[] distance) {
    double share = kept[last];
    double sum = 0;
    for (int step = 0; step <= last; step++) {
      sum +=
          transform.invert(
              centres[step] + (1 - share * share) * biases[step] + share * distance[step]);
    }
    return sum;
  }
}
