package org.backshift.engine.smoothing;

import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Plumbing;

/** A smoothing method at known constants and initial values. It is immutable and holds no data. */
public interface Smoother {
  String name();

  /** Its constants and initial values by term, such as "alpha" and "level0". */
  Map<String, Double> terms();

  /**
   * The state before the first row.
   *
   * @hidden
   */
  @Plumbing
  State start();

  /**
   * The error variances of the forecasts from a state, if a formula gives them.
   *
   * @hidden
   */
  @Plumbing
  Optional<double[]> variances(State state, int horizon, double innovationVariance);

  default Optional<EquivalentArima> equivalentArima() {
    return Optional.empty();
  }

  /**
   * For a method with one constant: itself at another value of it.
   *
   * @hidden
   */
  @Plumbing
  default Optional<Smoother> withConstant(double constant) {
    return Optional.empty();
  }

  /** Whether it divides by the data's level, and so needs positive values. */
  default boolean isMultiplicative() {
    return false;
  }
}
