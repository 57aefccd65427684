package org.backshift.engine;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * The Box-Cox transform (y^λ - offset) / λ, which is the logarithm at λ = 0, or no transform.
 *
 * @param lambda the power; {@code NaN} for no transform
 * @param offset 1, or 0 where y^λ is so small that subtracting 1 would cost its digits
 */
public record Transform(double lambda, double offset) {
  public static final Transform NONE = new Transform(Double.NaN, 0);
  public static final Transform LOG = new Transform(0, 1);

  public Transform {
    Arguments.notInfinite("lambda", lambda);
    Arguments.zeroOrOne("offset", offset);
  }

  /** The transform with this power, for values of the size of these. */
  public static Transform boxCox(double lambda, double[] values) {
    Arguments.series("values", values);
    return new Transform(lambda, Math.pow(Vectors.maxAbs(values), lambda) < 1e-4 ? 0 : 1);
  }

  public boolean isNone() {
    return Double.isNaN(lambda);
  }

  /** The position of the first value that cannot be transformed, or -1. */
  public int firstRefused(double[] values) {
    Arguments.given("values", values);
    for (int t = 0; t < values.length && !isNone(); t++) {
      if (values[t] < 0 || (values[t] == 0 && lambda <= 0)) {
        return t;
      }
    }
    return -1;
  }

  public double apply(double value) {
    if (isNone()) {
      return value;
    }
    if (lambda == 0) {
      return Math.log(value);
    }
    return (offset == 0 ? Math.pow(value, lambda) : Math.expm1(lambda * Math.log(value))) / lambda;
  }

  public double[] apply(double[] values) {
    Arguments.given("values", values);
    double[] transformed = new double[values.length];
    Arrays.setAll(transformed, t -> apply(values[t]));
    return transformed;
  }

  /** The inverse. Beyond the transform's range it is 0 for λ above 0, and infinite below. */
  public double invert(double transformed) {
    if (isNone()) {
      return transformed;
    }
    if (lambda == 0) {
      return Math.exp(transformed);
    }
    return offset == 0
        ? Math.pow(Math.max(0, lambda * transformed), 1 / lambda)
        : Math.exp(Math.log1p(Math.max(-1, lambda * transformed)) / lambda);
  }

  public double[] invert(double[] transformed) {
    Arguments.given("transformed", transformed);
    double[] values = new double[transformed.length];
    Arrays.setAll(values, t -> invert(transformed[t]));
    return values;
  }

  /**
   * The mean of y when its transform is normal: exp(μ + σ²/2) for the logarithm, and for other
   * powers the second-order term median · (1 + σ²(1 - λ) / (2 median^(2λ))).
   */
  public double mean(double centre, double variance) {
    Arguments.notNegative("variance", variance);
    if (isNone() || lambda == 0) {
      return isNone() ? centre : Math.exp(centre + variance / 2);
    }
    double median = invert(centre);
    return median == 0
        ? 0
        : Math.max(0, median * (1 + variance * (1 - lambda) / (2 * Math.pow(median, 2 * lambda))));
  }

  /** The standard deviation of y: exact for the logarithm, to first order for other powers. */
  public double standardDeviation(double centre, double variance) {
    Arguments.notNegative("variance", variance);
    if (isNone()) {
      return Math.sqrt(variance);
    }
    if (lambda == 0) {
      return mean(centre, variance) * Math.sqrt(Math.expm1(variance));
    }
    double median = invert(centre);
    return median == 0 ? Double.NaN : Math.sqrt(variance) * Math.pow(median, 1 - lambda);
  }
}
