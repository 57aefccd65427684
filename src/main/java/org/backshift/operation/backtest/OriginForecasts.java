package org.backshift.operation.backtest;

import org.backshift.engine.math.Vectors;
import org.backshift.operation.backtest.OriginSettings.Origins;
import org.jspecify.annotations.Nullable;

/** One model's forecasts of one series, by origin and then by step, in a single array. */
final class OriginForecasts {
  private final int horizon;
  private final int width;
  private final double[] cells;
  private final @Nullable String[] forms;

  /** Starts with every forecast missing. */
  OriginForecasts(Origins origins, int levels) {
    horizon = origins.horizon();
    width = 1 + 2 * levels;
    cells = Vectors.missing(origins.forecasts() * width);
    forms = new @Nullable String[origins.count()];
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

  /** Null where the model failed, and for the benchmarks. */
  @Nullable String form(int origin) {
    return forms[origin];
  }
}
