package org.backshift.engine;

/** A forecast of a transformed series, on the data's scale. */
record BackTransformed(Forecast inner, Transform transform) implements Forecast {
  @Override
  public int horizon() {
    return inner.horizon();
  }

  @Override
  public double point(int step) {
    return transform.invert(inner.point(step));
  }

  @Override
  public double mean(int step) {
    return transform.mean(inner.point(step), variance(step));
  }

  @Override
  public double standardError(int step) {
    return transform.standardDeviation(inner.point(step), variance(step));
  }

  @Override
  public double quantile(int step, double probability) {
    return transform.invert(inner.quantile(step, probability));
  }

  @Override
  public double meanAbout(int step, double point) {
    // The way there and back would leave rounding.
    return point == point(step)
        ? mean(step)
        : transform.mean(transform.apply(point), variance(step));
  }

  @Override
  public Forecast widened(double[] variances, double degreesOfFreedom) {
    return inner.widened(variances, degreesOfFreedom).backTransformed(transform);
  }

  @Override
  public Forecast totals(StepCorrelation correlation) {
    return new SummedForecast(inner, transform, correlation);
  }

  private double variance(int step) {
    return inner.standardError(step) * inner.standardError(step);
  }
}
