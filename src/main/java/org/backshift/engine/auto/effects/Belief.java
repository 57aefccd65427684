package org.backshift.engine.auto.effects;

import java.util.List;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * A normal belief about a coefficient.
 *
 * @param variance infinite if nothing is known
 * @hidden
 */
@Plumbing
public record Belief(double mean, double variance) {
  public static final Belief NONE = new Belief(0, Double.POSITIVE_INFINITY);

  private static final int FEWEST = 3;

  /** No single series counts for more than so many of middling precision. */
  private static final double MOST_WEIGHT = 3;

  public boolean isKnown() {
    return Double.isFinite(variance);
  }

  /**
   * What the estimates of many series say of one more, by the random effects of DerSimonian and
   * Laird.
   */
  public static Belief pooled(List<Belief> estimates) {
    List<Belief> known = estimates.stream().filter(Belief::isKnown).toList();
    if (known.size() < FEWEST) {
      return NONE;
    }
    double least =
        Vectors.median(known.stream().mapToDouble(Belief::variance).toArray()) / MOST_WEIGHT;
    double between = 0;
    Belief centre = NONE;
    for (int round = 0; round < 4; round++) {
      double total = 0;
      double sum = 0;
      for (Belief one : known) {
        total += 1 / (Math.max(least, one.variance) + between);
        sum += one.mean / (Math.max(least, one.variance) + between);
      }
      centre = new Belief(sum / total, 1 / total);
      double excess = 0;
      double squares = 0;
      for (Belief one : known) {
        double weight = Math.pow(Math.max(least, one.variance) + between, -2);
        excess +=
            weight
                * (Math.pow(one.mean - centre.mean, 2) * known.size() / (known.size() - 1)
                    - one.variance);
        squares += weight;
      }
      between = Math.max(0, excess / squares);
    }
    // A mean that chance could have given is none, and few series understate their variety.

    double square = centre.mean * centre.mean;
    double mean = square > 0 ? centre.mean * Math.max(0, 1 - 2 * centre.variance / square) : 0;
    return new Belief(mean, between * (1 + 3.0 / known.size()) + centre.variance);
  }
}
