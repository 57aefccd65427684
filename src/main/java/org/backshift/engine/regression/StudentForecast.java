package org.backshift.engine.regression;

import org.backshift.engine.Forecast;

/** A forecast whose errors, over their estimated standard errors, follow Student's t. */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
record StudentForecast(double[] points, double[] deviations, StudentT law) implements Forecast {
  @Override
  public int horizon() {
    return points.length;
  }

  @Override
  public double point(int step) {
    return points[step];
  }

  @Override
  public double standardError(int step) {
    return deviations[step];
  }

  @Override
  public double quantile(int step, double probability) {
    return points[step] + law.quantile(probability) * deviations[step];
  }
}
