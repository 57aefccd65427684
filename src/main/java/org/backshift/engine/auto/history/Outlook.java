package org.backshift.engine.auto.history;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/**
 * The future other than the ordinary one, in which each value is {@code factor} times that plus
 * {@code offset}: the latest rows go on, or another promotion comes.
 *
 * @param followed how far the point forecast goes from the ordinary future to this one
 * @param chance its share of the forecast's distribution
 * @hidden
 */
@Plumbing
public record Outlook(double factor, double offset, double followed, double chance) {
  public static final Outlook ORDINARY = new Outlook(1, 0, 0, 0);

  /** The less likely future gets at least this chance, so that a 95% interval holds its median. */
  private static final double BENEFIT_OF_THE_DOUBT = 0.06;

  public Outlook {
    Arguments.notNegative("factor", factor);
    if (!Double.isFinite(offset)
        || !(followed >= 0 && followed <= 1 && chance >= 0 && chance <= 1)) {
      throw new IllegalArgumentException("an outlook is out of range");
    }
  }

  /** For latest rows that last with this chance, unless the user knows. */
  static Outlook of(double factor, double offset, double lasts, Unusual choice) {
    if (choice != Unusual.AUTO || lasts == 1) {
      double known = choice == Unusual.PASSING ? 0 : 1;
      return new Outlook(factor, offset, known, known);
    }
    double chance = Math.max(BENEFIT_OF_THE_DOUBT, Math.min(1 - BENEFIT_OF_THE_DOUBT, lasts));
    return new Outlook(factor, offset, lasts, chance);
  }

  /** The other future's value. */
  public double other(double ordinary) {
    return factor * ordinary + offset;
  }

  /**
   * The point forecast. It moves by ratios, so that a slight chance of a huge value adds little.
   */
  public double point(double ordinary) {
    return share() * ordinary + followed * offset;
  }

  /** The ordinary value that has a point forecast, unless that follows a future of nothing. */
  public double ordinaryOf(double point) {
    return (point - followed * offset) / share();
  }

  private double share() {
    return factor > 1 ? Math.pow(factor, followed) : 1 + followed * (factor - 1);
  }

  /** The mean squared error of a point over both futures, from the ordinary one's distribution. */
  public double meanSquare(double ordinary, double deviation, double point) {
    return (1 - chance) * (deviation * deviation + Math.pow(ordinary - point, 2))
        + chance * (Math.pow(factor * deviation, 2) + Math.pow(other(ordinary) - point, 2));
  }
}
