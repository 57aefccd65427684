package org.backshift.engine.regression;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.backshift.engine.internal.Plumbing;

/**
 * Student's t. It remembers its quantiles, as a table asks for the same few in every row.
 *
 * @hidden
 */
@Plumbing
public final class StudentT {
  private static final double ACCURACY = 1e-12;

  private final TDistribution distribution;
  private final Map<Double, Double> known = new HashMap<>();

  public StudentT(int degreesOfFreedom) {
    distribution = new TDistribution(null, degreesOfFreedom, ACCURACY);
  }

  public synchronized double quantile(double probability) {
    return probability == 0.5
        ? 0
        : known.computeIfAbsent(probability, distribution::inverseCumulativeProbability);
  }

  /** How many standard errors a central interval reaches, at a level in percent. */
  public double reach(double level) {
    return -quantile(0.5 - level / 200);
  }
}
