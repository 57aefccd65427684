package org.backshift.engine.smoothing;

import java.util.List;
import org.backshift.engine.internal.Arguments;

/**
 * The smoothing constants of the level, the trend and the season, and the damping, each from 0 to
 * 1. In a request, {@code NaN} asks for one to be optimised.
 */
public record Constants(double alpha, double beta, double gamma, double phi) {
  public static final Constants FREE =
      new Constants(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  static final List<String> NAMES = List.of("alpha", "beta", "gamma", "phi");

  public Constants {
    Arguments.share("alpha", alpha);
    Arguments.share("beta", beta);
    Arguments.share("gamma", gamma);
    Arguments.share("phi", phi);
  }

  double[] toArray() {
    return new double[] {alpha, beta, gamma, phi};
  }
}
