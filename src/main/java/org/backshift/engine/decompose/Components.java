package org.backshift.engine.decompose;

import java.util.List;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.Stl;

/**
 * The parts that add up to a series. Only the remainder has its gaps.
 *
 * @param seasons one for each period
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Components(double[] trend, List<double[]> seasons, double[] remainder) {
  /** All seasons together. */
  public double[] season() {
    double[] sum = new double[trend.length];
    seasons.forEach(season -> Vectors.addScaled(sum, 1, season));
    return sum;
  }

  /** From 0 to 1; {@code NaN} if neither the component nor the remainder is more than rounding. */
  public double strength(double[] component) {
    boolean still =
        Constancy.isConstant(component, scale()) && Constancy.isConstant(remainder, scale());
    return still ? Double.NaN : Stl.strength(component, remainder);
  }

  /** Rounding adds up over the passes. */
  private double[] scale() {
    return new double[] {100 * (Vectors.maxAbs(trend) + Vectors.maxAbs(season()))};
  }
}
