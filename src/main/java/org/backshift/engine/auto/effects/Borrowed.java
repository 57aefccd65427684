package org.backshift.engine.auto.effects;

import java.util.Arrays;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Seasons that other series of the table have, as logs of factors from this series' first row.
 *
 * @param shared that of its group; may be empty
 * @param variety the variance of the group's series' multiples of it
 * @param odds on the series having it, before its own values are seen
 * @param similar that of the series most like it; may be empty
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Borrowed(double[] shared, double variety, double odds, double[] similar) {
  public static final Borrowed NONE = new Borrowed(new double[0], 0, 0, new double[0]);

  public boolean isEmpty() {
    return shared.length == 0 && similar.length == 0;
  }

  /** The same from a later row on. */
  public Borrowed from(int row) {
    return new Borrowed(rotated(shared, row), variety, odds, rotated(similar, row));
  }

  /** A pattern from a later position on. */
  public static double[] rotated(double[] pattern, int by) {
    double[] rotated = new double[pattern.length];
    Arrays.setAll(rotated, j -> pattern[Math.floorMod(j + by, pattern.length)]);
    return rotated;
  }

  /** As amounts to add to a series of this mean. */
  public Borrowed times(double mean) {
    return new Borrowed(amounts(shared, mean), variety, odds, amounts(similar, mean));
  }

  private static double[] amounts(double[] logs, double mean) {
    double[] factors = Transform.LOG.invert(logs);
    double centre = Vectors.mean(factors);
    return Arrays.stream(factors).map(factor -> mean * (factor / centre - 1)).toArray();
  }
}
