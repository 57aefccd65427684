package org.backshift.engine.theory;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;

/**
 * The shape of a process' forecasts once the MA terms have run out, which the AR roots and the
 * differences decide.
 *
 * @param explosive whether an AR root lies inside the unit circle
 * @param degree of the polynomial that they follow; -1 if they return to the mean
 * @param seasonalRoots how many seasonal unit roots: 1 repeats a pattern, more change it steadily
 * @param cycle the steps in a turn of the most lasting cycle; {@code NaN} for none
 * @param damping the share of that cycle's size that is left after each step
 * @hidden
 */
@Plumbing
public record EventualForecast(
    boolean explosive, int degree, int seasonalRoots, double cycle, double damping) {

  public static EventualForecast of(ArimaProcess process) {
    List<Root> roots = new ArrayList<>(process.roots(Factor.AR));
    roots.addAll(process.roots(Factor.SEASONAL_AR));
    Differencing differencing = process.differencing();
    boolean stable = process.hasStationaryDifferences();
    int regular = differencing.regular();
    int seasonal = differencing.seasonal();
    boolean explosive = false;
    double cycle = Double.NaN;
    double damping = 0;
    for (Root root : roots) {
      boolean onCircle = !stable && Math.abs(root.modulus() - 1) < Root.TOLERANCE;
      explosive |= !stable && !onCircle && root.modulus() < 1;
      double left = onCircle ? 1 : Math.pow(root.modulus(), -1.0 / root.stride());
      if (Double.isNaN(root.cycleLength())) {
        regular += onCircle && root.stride() == 1 ? 1 : 0;
        seasonal += onCircle && root.stride() > 1 ? 1 : 0;
      } else if (left > damping && (root.stride() == 1 || onCircle)) {
        cycle = root.cycleLength();
        damping = left;
      }
    }
    boolean drifts = differencing.span() > 0 && process.constant() != 0;
    return new EventualForecast(
        explosive, Math.max(regular + seasonal - 1, drifts ? 1 : -1), seasonal, cycle, damping);
  }
}
