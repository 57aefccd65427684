package org.backshift.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;

/** A normal forecast with further variances, and limits from Student's t. */
final class Widened implements Forecast {
  private final Forecast inner;
  private final double[] variances;
  private final double degreesOfFreedom;

  /** Each takes a search, and serves every step. */
  private final Map<Double, Double> quantiles = Collections.synchronizedMap(new HashMap<>());

  Widened(Forecast inner, double[] variances, double degreesOfFreedom) {
    this.inner = inner;
    this.variances = variances;
    this.degreesOfFreedom = degreesOfFreedom;
  }

  @Override
  public int horizon() {
    return inner.horizon();
  }

  @Override
  public double point(int step) {
    return inner.point(step);
  }

  @Override
  public double standardError(int step) {
    return Math.hypot(inner.standardError(step), Math.sqrt(variances[step]));
  }

  @Override
  public double quantile(int step, double probability) {
    Arguments.probability("probability", probability);
    return point(step)
        + quantiles.computeIfAbsent(probability, this::student) * standardError(step);
  }

  private double student(double probability) {
    if (degreesOfFreedom == Double.POSITIVE_INFINITY) {
      return Distributions.normalQuantile(probability);
    }
    return degreesOfFreedom > 0
        ? Distributions.studentQuantile(probability, degreesOfFreedom)
        : Double.NaN;
  }
}
