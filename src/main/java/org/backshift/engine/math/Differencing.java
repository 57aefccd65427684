package org.backshift.engine.math;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;

/** The operator (1 - B)^regular (1 - B^period)^seasonal. */
public record Differencing(int regular, int seasonal, int period) {

  public Differencing {
    Arguments.atLeast("regular", regular, 0);
    Arguments.atLeast("seasonal", seasonal, 0);
    Arguments.atLeast("period", period, seasonal > 0 ? 1 : 0);
  }

  /** How many observations it uses up. */
  public int span() {
    return regular + seasonal * period;
  }

  /** The operator multiplied out, as c1, c2, ... in 1 - c1 B - c2 B² - ... */
  public double[] polynomial() {
    double[] product = {};
    for (int i = 0; i < regular + seasonal; i++) {
      double[] factor = LagPolynomials.spread(new double[] {1}, i < regular ? 1 : period);
      product = LagPolynomials.multiply(product, factor);
    }
    return product;
  }

  /** The differences, shorter by {@link #span()}; missing wherever a term is missing. */
  public double[] apply(double[] values) {
    Arguments.given("values", values);
    double[] work = values.clone();
    int length = work.length;
    for (int i = 0; i < regular + seasonal; i++) {
      int lag = i < regular ? 1 : period;
      length = Math.max(0, length - lag);
      for (int t = 0; t < length; t++) {
        work[t] = work[t + lag] - work[t];
      }
    }
    return Arrays.copyOf(work, length);
  }
}
