package org.backshift.operation.reconcile;

import org.backshift.engine.Forecast;
import org.backshift.engine.reconcile.MovedForecast;

/**
 * A series' forecast on the steps that all share.
 *
 * @param steps for each of those its own step, or -1 where it is 0 for certain
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares it.
record AlignedForecast(Forecast own, int[] steps) implements Forecast {
  @Override
  public int horizon() {
    return steps.length;
  }

  @Override
  public double point(int step) {
    return steps[step] < 0 ? 0 : own.point(steps[step]);
  }

  @Override
  public double mean(int step) {
    return steps[step] < 0 ? 0 : MovedForecast.expected(own, steps[step]);
  }

  @Override
  public double standardError(int step) {
    return steps[step] < 0 ? 0 : own.standardError(steps[step]);
  }

  @Override
  public double quantile(int step, double probability) {
    return steps[step] < 0 ? 0 : own.quantile(steps[step], probability);
  }
}
