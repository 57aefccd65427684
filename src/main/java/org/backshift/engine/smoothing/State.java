package org.backshift.engine.smoothing;

import org.backshift.engine.internal.Plumbing;

/**
 * What a smoother remembers between one row and the next.
 *
 * @hidden
 */
@Plumbing
public interface State {
  /** The forecast for some steps ahead, from 1; {@code NaN} while too few values have been seen. */
  double ahead(int steps);

  /** The forecasts for the next so many steps. */
  default double[] path(int steps) {
    double[] path = new double[steps];
    for (int step = 0; step < steps; step++) {
      path[step] = ahead(step + 1);
    }
    return path;
  }

  /** Moves on by one row, whose value may be missing. */
  void update(double value);

  double level();

  State copy();

  default double trend() {
    return Double.NaN;
  }

  /** The seasonal term of the last row. */
  default double season() {
    return Double.NaN;
  }

  /** The constant used for the last row, if the method adapts it. */
  default double constant() {
    return Double.NaN;
  }

  /** The standard deviation of the next error, over that of the innovations. */
  default double errorScale() {
    return 1;
  }
}
