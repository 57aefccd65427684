package org.backshift.engine;

import org.backshift.engine.internal.Plumbing;

/**
 * A forecast whose limits hold its point, although the mean of rare demand lies beyond most
 * quantiles.
 *
 * @hidden
 */
@Plumbing
public interface EnclosedForecast extends Forecast {
  /** Whether a step's limits are whole numbers. */
  boolean givesCounts(int step);

  @Override
  default double lower(int step, double level) {
    double limit = Forecast.super.lower(step, level);
    double point = point(step);
    if (limit > point) {
      return givesCounts(step) ? Math.floor(point) : point;
    }
    return limit;
  }

  @Override
  default double upper(int step, double level) {
    double limit = Forecast.super.upper(step, level);
    double point = point(step);
    if (limit < point) {
      return givesCounts(step) ? Math.ceil(point) : point;
    }
    return limit;
  }
}
