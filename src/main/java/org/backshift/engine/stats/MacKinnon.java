package org.backshift.engine.stats;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Distributions;

/**
 * The distributions of the Dickey-Fuller statistics under a unit root: MacKinnon's asymptotic
 * p-values (1994) and his finite-sample critical values (2010). A p-value is Φ of one polynomial in
 * the left tail and of another elsewhere. Coefficients are listed from the constant up.
 */
public final class MacKinnon {
  private static final MacKinnon NO_CONSTANT =
      new MacKinnon(
          new double[] {-19.04, -1.04, Double.POSITIVE_INFINITY, -2.9},
          new double[][] {{0.6344, 1.2378, 0.032496}, {0.4797, 0.93557, -0.06999, 0.033066}},
          new double[][] {{0.0342, -0.6376, 0, -0.03872}, {0.4927, 0.6906, 0.132331, 0.012099}},
          new double[][] {
            {-2.56574, -2.2358, -3.627},
            {-1.941, -0.2686, -3.365, 31.223},
            {-1.61682, 0.2656, -2.714, 25.364}
          });
  private static final MacKinnon CONSTANT =
      new MacKinnon(
          new double[] {-18.83, -1.61, 2.74, -8.9},
          new double[][] {{2.1659, 1.4412, 0.038269}, {1.7339, 0.93202, -0.12745, -0.010368}},
          new double[][] {
            {2.2142, -1.7863, 0.32828, -0.07727}, {1.717, 0.55243, 0.043463, 0.0016671}
          },
          new double[][] {
            {-3.43035, -6.5393, -16.786, -79.433},
            {-2.86154, -2.8903, -4.234, -40.04},
            {-2.56677, -1.5384, -2.809}
          });
  private static final MacKinnon TREND =
      new MacKinnon(
          new double[] {-16.18, -2.89, 0.7, -15},
          new double[][] {{3.2512, 1.6047, 0.049588}, {2.5261, 0.61654, -0.37956, -0.060285}},
          new double[][] {
            {4.6476, -2.8932, 0.5832, -0.0999}, {2.7117, 0.45731, 0.022868, 0.0006362, 0.000005}
          },
          new double[][] {
            {-3.95877, -9.0531, -28.428, -134.155},
            {-3.41049, -4.3904, -9.036, -45.374},
            {-3.12705, -2.5856, -3.925, -22.38}
          });

  private final double leastTau;
  private final double tauTailEnd;
  private final double greatestTau;
  private final double rhoTailEnd;
  private final double[][] tauCurves;
  private final double[][] rhoCurves;
  private final double[][] criticalSurfaces;

  private MacKinnon(double[] bounds, double[][] tau, double[][] rho, double[][] critical) {
    leastTau = bounds[0];
    tauTailEnd = bounds[1];
    greatestTau = bounds[2];
    rhoTailEnd = bounds[3];
    tauCurves = tau;
    rhoCurves = rho;
    criticalSurfaces = critical;
  }

  public static MacKinnon of(Deterministic deterministic) {
    Arguments.given("deterministic", deterministic);
    return switch (deterministic) {
      case NONE -> NO_CONSTANT;
      case CONSTANT -> CONSTANT;
      case TREND -> TREND;
    };
  }

  /** P(τ ≤ tau). It is 0 or 1 beyond the points at which the polynomials turn. */
  public double tauPValue(double tau) {
    if (tau < leastTau || tau > greatestTau) {
      return tau < leastTau ? 0 : 1;
    }
    return Distributions.normalProbability(polynomial(tauCurves[tau <= tauTailEnd ? 0 : 1], tau));
  }

  /** P(ρ ≤ rho). The tail's polynomial is in log |ρ|. */
  public double rhoPValue(double rho) {
    return Distributions.normalProbability(
        rho <= rhoTailEnd
            ? polynomial(rhoCurves[0], Math.log(-rho))
            : polynomial(rhoCurves[1], rho));
  }

  /** The critical values of τ for a regression with this many rows. */
  public CriticalValues critical(int observations) {
    Arguments.atLeast("observations", observations, 1);
    double inverse = 1.0 / observations;
    return new CriticalValues(
        polynomial(criticalSurfaces[0], inverse),
        polynomial(criticalSurfaces[1], inverse),
        polynomial(criticalSurfaces[2], inverse));
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * x + coefficients[power];
    }
    return sum;
  }
}
