package org.backshift.engine;

import java.util.Arrays;
import org.backshift.engine.internal.Plumbing;

/**
 * How the errors of a forecast's steps hang together: they are sums of independent sources, each
 * with an effect on a run of steps. The sources are made as they are read, so the memory is that of
 * one path, and the time grows with the square of the horizon.
 *
 * @hidden
 */
@Plumbing
@FunctionalInterface
public interface StepCorrelation {
  /**
   * Takes one source of errors.
   *
   * @hidden
   */
  @Plumbing
  @FunctionalInterface
  interface Reader {
    /**
     * Reads the source, and does not keep its array.
     *
     * @param first the step of the first effect. Effects outside the forecast do not count.
     */
    void read(int first, double variance, double[] effects);
  }

  /** Hands over each source in turn. */
  void forEach(Reader reader);

  /** A shock at each step, with the effects ψ0, ψ1, ... from there on. */
  static StepCorrelation ofWeights(double[] psi, double variance) {
    return reader -> {
      for (int shock = 0; shock < psi.length; shock++) {
        reader.read(shock, variance, psi);
      }
    };
  }

  /** These sources and further ones, whose variances are in the same unit. */
  default StepCorrelation and(StepCorrelation other) {
    return reader -> {
      forEach(reader);
      other.forEach(reader);
    };
  }

  /** The variance that the sources give each step. */
  default double[] variances(int horizon) {
    double[] variances = new double[horizon];
    forEach(
        (first, variance, effects) -> {
          int end = Math.min(horizon, first + effects.length);
          for (int step = Math.max(0, first); step < end; step++) {
            variances[step] += variance * effects[step - first] * effects[step - first];
          }
        });
    return variances;
  }

  /**
   * The standard deviation of each running total, √(Σ s_i s_j ρ_ij).
   *
   * @param deviations s, those of the steps. They need not be the ones that the sources give.
   */
  default double[] totalDeviations(double[] deviations) {
    int horizon = deviations.length;
    double[] own = variances(horizon);
    double[] scales = new double[horizon];
    Arrays.setAll(
        scales, step -> deviations[step] == 0 ? 0 : deviations[step] / Math.sqrt(own[step]));
    double[] totals = new double[horizon];
    forEach(
        (first, variance, effects) -> {
          double sum = 0;
          for (int step = Math.max(0, first); step < horizon; step++) {
            sum += step - first < effects.length ? scales[step] * effects[step - first] : 0;
            totals[step] += variance * sum * sum;
          }
        });
    Arrays.setAll(totals, step -> Math.sqrt(totals[step]));
    return totals;
  }
}
