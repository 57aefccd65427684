package org.backshift.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Vectors;

/**
 * A forecast whose spread is read off simulated paths. It keeps a few quantiles of each step, not
 * the paths, and interpolates between them on the normal scale.
 *
 * @hidden
 */
@Plumbing
public final class SimulatedForecast implements Forecast {
  private static final double SPACING = 0.25;
  private static final int HALF = 12;

  private final double[] points;
  private final double[] errors;

  /** For each step, the quantiles at the normal scores -3 to 3, less the point, over the error. */
  private final float[][] shapes;

  /**
   * Summarises the paths.
   *
   * @param outcomes called for each step in turn; gives that step's value on every path
   */
  public SimulatedForecast(double[] points, IntFunction<double[]> outcomes) {
    this.points = points;
    errors = new double[points.length];
    shapes = new float[points.length][2 * HALF + 1];
    double[] shares = new double[2 * HALF + 1];
    Arrays.setAll(shares, i -> Distributions.normalProbability((i - HALF) * SPACING));
    for (int step = 0; step < points.length; step++) {
      double[] sorted = outcomes.apply(step).clone();
      Arrays.sort(sorted);
      errors[step] = Math.sqrt(Vectors.variance(sorted));
      for (int i = 0; i < shares.length && errors[step] > 0; i++) {
        double quantile = Quantiles.ranked(sorted, shares[i], sorted.length);
        shapes[step][i] = (float) ((quantile - points[step]) / errors[step]);
      }
    }
  }

  @Override
  public int horizon() {
    return points.length;
  }

  @Override
  public double point(int step) {
    Arguments.step(step, horizon());
    return points[step];
  }

  @Override
  public double standardError(int step) {
    Arguments.step(step, horizon());
    return errors[step];
  }

  @Override
  public double quantile(int step, double probability) {
    Arguments.step(step, horizon());
    Arguments.probability("probability", probability);
    double position = Distributions.normalQuantile(probability) / SPACING + HALF;
    int below = Math.max(0, Math.min(2 * HALF - 1, (int) position));
    float[] shape = shapes[step];
    double deviation = shape[below] + (position - below) * (shape[below + 1] - shape[below]);
    return points[step] + deviation * errors[step];
  }
}
