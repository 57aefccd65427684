package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Vectors;

/**
 * Checks on a model's roots. Each factor is judged in its own lag: multiplied out, an ordinary
 * seasonal coefficient at a long period would look like a unit root.
 *
 * @hidden
 */
@Plumbing
public final class Roots {
  /**
   * An inverse root beyond this is near the unit circle.
   *
   * @hidden
   */
  @Plumbing public static final double NEAR_UNIT = 0.99;

  private static final double NEAR_EACH_OTHER = 0.2;

  private Roots() {}

  public static List<Factor> nearUnitCircle(ArimaOrder order, double[] coefficients) {
    List<Factor> near = new ArrayList<>();
    for (Factor factor : Factor.ALL) {
      if (!LagPolynomials.inverseRootsWithin(factor.slice(order, coefficients), NEAR_UNIT)) {
        near.add(factor);
      }
    }
    return near;
  }

  /** Whether an AR factor and the MA factor of the same lag have a root nearly in common. */
  public static boolean nearlyCancel(ArimaModel model, Factor ar, Factor ma) {
    double[] arTerms = model.factor(ar);
    double[] maTerms = model.factor(ma);
    if (Vectors.maxAbs(arTerms) == 0 || Vectors.maxAbs(maTerms) == 0) {
      return false;
    }
    List<Complex> maRoots = LagPolynomials.inverseRoots(maTerms);
    return LagPolynomials.inverseRoots(arTerms).stream()
        .anyMatch(a -> maRoots.stream().anyMatch(b -> areClose(a, b)));
  }

  /** By the pseudo-hyperbolic distance, as near the circle a small gap has a large effect. */
  public static boolean areClose(Complex a, Complex b) {
    double scale = Complex.ONE.subtract(a.conjugate().multiply(b)).abs();
    return a.subtract(b).abs() <= NEAR_EACH_OTHER * scale;
  }
}
