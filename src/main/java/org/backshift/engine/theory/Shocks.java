package org.backshift.engine.theory;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The random numbers of one path. They depend only on the seed and the path's number, and Java
 * specifies the generator, so every machine draws the same.
 *
 * @hidden
 */
@Plumbing
public final class Shocks {
  private final Random random;
  private final double[] pool;

  /**
   * Starts a path.
   *
   * @param pool errors from {@link #pool} to resample; empty for normal errors
   */
  public Shocks(long seed, int path, double[] pool) {
    random = new Random(mix(seed, path));
    this.pool = pool;
  }

  /** A seed that is unrelated to those of other names. */
  public static long seedFor(long seed, List<String> names) {
    long mixed = mix(seed, names.size());
    for (String name : names) {
      mixed = mix(mixed, name.length());
      for (int i = 0; i < name.length(); i++) {
        mixed = mix(mixed, name.charAt(i));
      }
    }
    return mixed;
  }

  /** The finaliser of SplitMix64, as neighbouring seeds give {@link Random} related numbers. */
  private static long mix(long seed, long addend) {
    long z = seed * 0xD1342543DE82EF95L + (addend + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** The observed errors, shifted and scaled to mean 0 and variance 1; empty if all are equal. */
  public static double[] pool(double[] innovations) {
    double[] errors = Arrays.stream(innovations).filter(Double::isFinite).toArray();
    double mean = Vectors.mean(errors);
    double spread = Math.sqrt(Vectors.variance(errors) * (errors.length - 1) / errors.length);
    return spread > 0
        ? Arrays.stream(errors).map(e -> (e - mean) / spread).toArray()
        : new double[0];
  }

  public boolean isNormal() {
    return pool.length == 0;
  }

  /** An error with mean 0 and variance 1. */
  public double next() {
    return isNormal() ? random.nextGaussian() : pick(pool);
  }

  /** Further numbers of this path, which resample another pool if these are resampled. */
  public Shocks branch(double[] otherPool) {
    return new Shocks(random.nextLong(), 0, isNormal() ? pool : otherPool);
  }

  /** One of the values, each as likely. */
  public double pick(double[] values) {
    return values[random.nextInt(values.length)];
  }

  /** True with the given chance. */
  public boolean happens(double chance) {
    return random.nextDouble() < chance;
  }
}
