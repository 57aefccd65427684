package org.backshift.engine.theory;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Vectors;

/**
 * The distribution of one quantity over all paths. It sorts and keeps the array it is given.
 *
 * @hidden
 */
@Plumbing
public final class Spread {
  private final double[] sorted;

  public Spread(double[] outcomes) {
    Arrays.sort(outcomes);
    sorted = outcomes;
  }

  public double mean() {
    return Vectors.mean(sorted);
  }

  /** {@code NaN} for a single path. */
  public double deviation() {
    return sorted.length < 2 ? Double.NaN : Math.sqrt(Vectors.variance(sorted));
  }

  /** Interpolated between the ordered values, as by R's {@code quantile}. */
  public double quantile(double probability) {
    return Quantiles.interpolated(sorted, probability);
  }

  /** The share of paths strictly above a value. */
  public double chanceAbove(double threshold) {
    return (double) Arrays.stream(sorted).filter(value -> value > threshold).count()
        / sorted.length;
  }
}
