package org.backshift.engine.decompose;

import java.util.List;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.Stl;

/**
 * The parts that add up to a series. Only the remainder has its gaps.
 *
 * @param seasons one for each of the periods
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Components(
    List<Integer> periods, double[] trend, List<double[]> seasons, double[] remainder) {
  /** All seasons together. */
  public double[] season() {
    double[] sum = new double[trend.length];
    seasons.forEach(season -> Vectors.addScaled(sum, 1, season));
    return sum;
  }

  /**
   * Trend and seasons. Before the first value and after the last, the trend stays and the seasons
   * repeat.
   */
  public double[] expected() {
    double[] sum = Vectors.interpolated(trend);
    int start = Vectors.observedStart(trend);
    int end = Vectors.observedEnd(trend);
    for (int i = 0; i < periods.size(); i++) {
      int period = periods.get(i);
      for (int t = 0; t < sum.length; t++) {
        int from = t < start ? start : end - period;
        sum[t] +=
            seasons.get(i)[t >= start && t < end ? t : from + Math.floorMod(t - from, period)];
      }
    }
    return sum;
  }

  /** The season of one of the periods. */
  public double[] season(int period) {
    return seasons.get(periods.indexOf(period));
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
