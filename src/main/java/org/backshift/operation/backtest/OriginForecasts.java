package org.backshift.operation.backtest;

import org.backshift.engine.math.Vectors;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.jspecify.annotations.Nullable;

/** One model's forecasts of one series, by origin and then by step, in a single array. */
final class OriginForecasts {
  private final int horizon;
  private final int quantiles;
  private final int width;
  private final double[] cells;
  private final @Nullable String[] forms;

  /** Starts with every forecast missing. */
  OriginForecasts(Origins origins, int levels, int quantiles) {
    horizon = origins.horizon();
    this.quantiles = quantiles;
    width = width(levels, quantiles);
    cells = Vectors.missing(origins.forecasts() * width);
    forms = new @Nullable String[origins.count()];
  }

  /** How many numbers a forecast has: its point, its limits, then its quantiles. */
  static int width(int levels, int quantiles) {
    return 1 + 2 * levels + quantiles;
  }

  int quantiles() {
    return quantiles;
  }

  int horizon() {
    return horizon;
  }

  void setPoint(int forecast, double point) {
    cells[forecast * width] = point;
  }

  void setLimits(int forecast, int level, double lower, double upper) {
    cells[forecast * width + 1 + 2 * level] = lower;
    cells[forecast * width + 2 + 2 * level] = upper;
  }

  void setQuantile(int forecast, int quantile, double value) {
    cells[(forecast + 1) * width - quantiles + quantile] = value;
  }

  /** Names the model that was learnt for an origin. Many series share few names. */
  void setForm(int origin, String form) {
    forms[origin] = form.intern();
  }

  double point(int forecast) {
    return cells[forecast * width];
  }

  double lower(int forecast, int level) {
    return cells[forecast * width + 1 + 2 * level];
  }

  double upper(int forecast, int level) {
    return cells[forecast * width + 2 + 2 * level];
  }

  double quantile(int forecast, int quantile) {
    return cells[(forecast + 1) * width - quantiles + quantile];
  }

  /** Null where the model failed, and for the benchmarks. */
  @Nullable String form(int origin) {
    return forms[origin];
  }
}
