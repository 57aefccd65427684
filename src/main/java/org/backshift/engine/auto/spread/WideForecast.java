package org.backshift.engine.auto.spread;

import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;

/**
 * A forecast with heavy tails: Student's t with 4 degrees of freedom, scaled so that one central
 * interval is that of a normal with the given deviation. For a series that is never negative it
 * leans upwards, the more so the wider it is against the forecast, and stops at zero.
 */
final class WideForecast implements Forecast {
  private final double[] points;
  private final double[] deviations;
  private final boolean neverNegative;
  private final double scale;
  private final double lean;

  WideForecast(double[] points, double[] deviations, boolean neverNegative, Tuning.Tails tails) {
    this.points = points;
    this.deviations = deviations;
    this.neverNegative = neverNegative;
    scale = Distributions.normalQuantile(tails.normalAt()) / studentQuantile(tails.normalAt());
    lean = tails.lean();
  }

  /** The closed form for 4 degrees of freedom (Shaw, 2006). */
  static double studentQuantile(double probability) {
    double root = 2 * Math.sqrt(probability * (1 - probability));
    double square = Math.cos(Math.acos(root) / 3) / root - 1;
    return Math.copySign(2 * Math.sqrt(Math.max(0, square)), probability - 0.5);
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
    return deviations[step];
  }

  @Override
  public double quantile(int step, double probability) {
    Arguments.step(step, horizon());
    Arguments.probability("probability", probability);
    double distance = scale * studentQuantile(probability) * deviations[step];
    if (!neverNegative || distance == 0) {
      return points[step] + distance;
    }
    double stretch = 1 + lean * Math.abs(distance) / (points[step] + deviations[step]);
    return Math.max(0, points[step] + (distance > 0 ? distance * stretch : distance / stretch));
  }
}
