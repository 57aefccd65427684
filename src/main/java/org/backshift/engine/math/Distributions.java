package org.backshift.engine.math;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.backshift.engine.internal.Plumbing;

/**
 * Quantiles and tail areas, without the random generator that a distribution object sets up.
 *
 * @hidden
 */
@Plumbing
public final class Distributions {
  private Distributions() {}

  public static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** The standard normal distribution function. */
  public static double normalProbability(double z) {
    return normalProbability(z, 0, 1);
  }

  public static double normalProbability(double x, double mean, double variance) {
    return Erf.erfc((mean - x) / Math.sqrt(2 * variance)) / 2;
  }

  /** P(|T| > |t|) for Student's t. */
  public static double twoSidedT(double t, double degreesOfFreedom) {
    return Beta.regularizedBeta(
        degreesOfFreedom / (degreesOfFreedom + t * t), degreesOfFreedom / 2, 0.5);
  }

  /**
   * How many standard errors a central interval of Student's t reaches, at a level in percent.
   *
   * @hidden
   */
  @Plumbing
  public static double studentReach(double level, int degreesOfFreedom) {
    return studentQuantile(0.5 + level / 200, degreesOfFreedom);
  }

  /**
   * The quantile of Student's t.
   *
   * @hidden
   */
  @Plumbing
  public static double studentQuantile(double probability, double degreesOfFreedom) {
    return new TDistribution(null, degreesOfFreedom, 1e-12)
        .inverseCumulativeProbability(probability);
  }

  /** P(X > statistic) for chi-squared. */
  public static double chiSquaredTail(double statistic, double degreesOfFreedom) {
    return Gamma.regularizedGammaQ(degreesOfFreedom / 2, statistic / 2);
  }
}
