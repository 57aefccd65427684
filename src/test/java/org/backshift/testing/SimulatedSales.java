package org.backshift.testing;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded sales around a known demand. */
public final class SimulatedSales {
  private static final double[] MONTHS = {0.8, 0.75, 0.9, 0.95, 1, 1, 0.95, 1, 1, 1.05, 1.5, 3};

  private SimulatedSales() {}

  /** A season that peaks in December, for rows from a January on. */
  public static double season(int row) {
    return MONTHS[row % 12];
  }

  /** The demand with noise of 4%. */
  public static double[] steady(int rows, long seed, IntToDoubleFunction demand) {
    return steady(rows, seed, 0.04, demand);
  }

  public static double[] steady(int rows, long seed, double noise, IntToDoubleFunction demand) {
    Random random = random(seed);
    return IntStream.range(0, rows)
        .mapToDouble(t -> demand.applyAsDouble(t) * Math.exp(noise * random.nextGaussian()))
        .toArray();
  }

  /** With a chance, a sale of 1 to 5 units, so 3 on average. */
  public static double[] sporadic(int rows, long seed, IntToDoubleFunction chance) {
    Random random = random(seed);
    return IntStream.range(0, rows)
        .mapToDouble(t -> random.nextDouble() < chance.applyAsDouble(t) ? 1 + random.nextInt(5) : 0)
        .toArray();
  }

  /** Neighbouring seeds would start alike. */
  private static Random random(long seed) {
    return new Random(new Random(seed).nextLong());
  }
}
