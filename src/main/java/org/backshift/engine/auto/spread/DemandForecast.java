package org.backshift.engine.auto.spread;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Croston;
import org.backshift.engine.auto.Part;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;

/**
 * Intermittent demand: nothing, or by some chance a sale. Its size is one more than a negative
 * binomial count, or gamma if it is large or no count. The mean is the blend's.
 *
 * <p>The constants here belong to version 2 of {@link Tuning}.
 */
final class DemandForecast implements Forecast {
  /**
   * The squared coefficient of variation of sizes before any are seen, and the sales it is worth.
   */
  private static final double USUAL_VARIATION = 0.3;

  private static final double PRIOR_SALES = 2;
  private static final double LARGEST_COUNT = 50;

  private final Forecast steady;
  private final double sporadic;
  private final boolean counts;
  private final double recentChance;
  private final double recentMean;
  private final double variation;

  /**
   * Sets up the distribution.
   *
   * @param steady the forecast as for steady demand
   * @param sporadic this distribution's share in each quantile, against that one's
   */
  DemandForecast(
      Forecast steady, double sporadic, double[] values, List<Part> parts, boolean counts) {
    this.steady = steady;
    this.sporadic = sporadic;
    this.counts = counts;
    double alpha =
        parts.stream()
                .mapToDouble(
                    part ->
                        part.member() instanceof Croston croston
                            ? part.weight() * croston.alpha()
                            : 0)
                .sum()
            / sporadic;
    double rows = 0;
    double sales = 0;
    double amount = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        rows = (1 - alpha) * rows + 1;
        sales = (1 - alpha) * sales + (value > 0 ? 1 : 0);
        amount = (1 - alpha) * amount + Math.max(0, value);
      }
    }
    recentChance = sales / rows;
    recentMean = amount / rows;
    variation = variation(values);
  }

  /** The squared coefficient of variation of the sales' sizes. */
  static double variation(double[] values) {
    double[] sizes = Arrays.stream(values).filter(value -> value > 0).toArray();
    double seen = sizes.length > 1 ? Vectors.variance(sizes) / Math.pow(Vectors.mean(sizes), 2) : 0;
    return (PRIOR_SALES * USUAL_VARIATION + sizes.length * seen) / (PRIOR_SALES + sizes.length);
  }

  /** A gamma quantile after Wilson and Hilferty (1931). */
  static double gamma(double mean, double variation, double probability) {
    double root =
        1 - variation / 9 + Distributions.normalQuantile(probability) * Math.sqrt(variation) / 3;
    return mean * Math.pow(Math.max(0, root), 3);
  }

  @Override
  public int horizon() {
    return steady.horizon();
  }

  @Override
  public double point(int step) {
    return steady.point(step);
  }

  /** A forecast of k times the recent mean has the chance of a sale in k recent rows. */
  private double chance(int step) {
    double chance =
        recentMean > 0
            ? -Math.expm1(Math.log1p(-Math.min(0.999, recentChance)) * point(step) / recentMean)
            : 0;
    return counts ? Math.min(chance, point(step)) : chance;
  }

  @Override
  public double standardError(int step) {
    double chance = chance(step);
    double own = chance > 0 ? point(step) * Math.sqrt((1 + variation) / chance - 1) : 0;
    return sporadic * own + (1 - sporadic) * steady.standardError(step);
  }

  @Override
  public double quantile(int step, double probability) {
    double other = steady.quantile(step, probability);
    double chance = chance(step);
    double amongSales = Math.min(1 - 1e-12, (probability - (1 - chance)) / chance);
    return sporadic * (amongSales > 0 ? size(point(step) / chance, amongSales) : 0)
        + (1 - sporadic) * other;
  }

  private double size(double mean, double probability) {
    if (!counts || mean > LARGEST_COUNT) {
      return gamma(mean, variation, probability);
    }
    double extra = Math.max(0, mean - 1);
    // The variance over the mean, less 1. Near 0 the count is Poisson's.
    double excess = Math.max(1e-6, variation * mean * mean / Math.max(extra, 0.5) - 1);
    double mass = Math.exp(-extra * Math.log1p(excess) / excess);
    int count = 0;
    for (double sum = mass; sum < probability && (count < extra || mass > 1e-15); sum += mass) {
      mass *= (extra + count * excess) / ((count + 1) * (1 + excess));
      count++;
    }
    return count + 1;
  }
}
