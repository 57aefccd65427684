package org.backshift.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.table.Table;

/** Seeded tables of many series from one process, by the plain recursion. */
public final class SimulatedSeries {
  public static final String COLUMNS = "group=group value=value time=none";

  private static final int BURN_IN = 100;

  private SimulatedSeries() {}

  /** Each polynomial is a product of factors such as "1:0.5 12:1", for (1 - 0.5 B)(1 - B^12). */
  public static Table of(int count, int length, String arFactors, String maFactors) {
    double[] ar = polynomial(arFactors);
    double[] ma = polynomial(maFactors);
    Random random = new Random(11);
    Tables[] parts = new Tables[count];
    for (int i = 0; i < count; i++) {
      double[] shocks = new double[BURN_IN + length];
      Arrays.setAll(shocks, t -> random.nextGaussian());
      double[] y = shocks.clone();
      for (int t = 0; t < y.length; t++) {
        for (int lag = 1; lag <= Math.min(t, ar.length); lag++) {
          y[t] += ar[lag - 1] * y[t - lag];
        }
        for (int lag = 1; lag <= Math.min(t, ma.length); lag++) {
          y[t] -= ma[lag - 1] * shocks[t - lag];
        }
      }
      parts[i] =
          new Tables().numbers("value", Arrays.copyOfRange(y, BURN_IN, y.length)).group("s" + i);
    }
    return Tables.stack(parts);
  }

  private static double[] polynomial(String factors) {
    double[] product = {};
    for (String factor : factors.isEmpty() ? List.<String>of() : List.of(factors.split(" ", -1))) {
      String[] parts = factor.split(":", -1);
      double[] term = {Double.parseDouble(parts[1])};
      product =
          LagPolynomials.multiply(product, LagPolynomials.spread(term, Integer.parseInt(parts[0])));
    }
    return product;
  }
}
