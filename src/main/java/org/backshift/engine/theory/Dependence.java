package org.backshift.engine.theory;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Forecast;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.internal.Plumbing;

/**
 * How the forecast errors of several steps hang together: what each shock adds from its step on.
 *
 * @hidden
 */
@Plumbing
public final class Dependence {
  private final List<double[]> first;
  private final double[] psi;
  private final double[] deviations;

  /**
   * Sets it up for as many steps as there are weights.
   *
   * @param first the effects of the first shocks, where they differ from the weights
   */
  Dependence(List<double[]> first, double[] psi) {
    this.first = first;
    this.psi = psi;
    deviations = new double[psi.length];
    for (int shock = 0; shock < psi.length; shock++) {
      double[] effects = effects(shock);
      for (int step = shock; step < psi.length; step++) {
        deviations[step] += effects[step - shock] * effects[step - shock];
      }
    }
    Arrays.setAll(deviations, step -> Math.sqrt(deviations[step]));
  }

  /** Every shock has the effects ψ0, ψ1, ... */
  public static Dependence of(double[] psi) {
    return new Dependence(List.of(), psi);
  }

  private double[] effects(int shock) {
    return shock < first.size() ? first.get(shock) : psi;
  }

  /** The same for shocks of a variance. */
  public StepCorrelation correlation(double variance) {
    return reader -> {
      for (int shock = 0; shock < psi.length; shock++) {
        reader.read(shock, variance, effects(shock));
      }
    };
  }

  /** The errors of one path, each with variance 1. */
  public double[] standardised(Shocks shocks) {
    double[] errors = new double[psi.length];
    for (int shock = 0; shock < errors.length; shock++) {
      double size = shocks.next();
      double[] effects = effects(shock);
      for (int step = shock; step < errors.length; step++) {
        errors[step] += size * effects[step - shock];
      }
      errors[shock] /= deviations[shock];
    }
    return errors;
  }

  /** Paths with this dependence, and with a forecast's points and standard errors. */
  public Paths around(Forecast forecast) {
    return shocks -> {
      double[] path = standardised(shocks);
      Arrays.setAll(path, step -> forecast.point(step) + forecast.standardError(step) * path[step]);
      return path;
    };
  }
}
