package org.backshift.engine;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;

/** The distribution of each future value, on the data's scale. Step 0 is the next value. */
public interface Forecast {
  int horizon();

  /** The point forecast. After a transform, this is the median. */
  double point(int step);

  /** The point forecast with the bias of any back-transform taken out. */
  default double mean(int step) {
    return point(step);
  }

  double standardError(int step);

  double quantile(int step, double probability);

  /** The lower limit of the central interval at a level in percent. */
  default double lower(int step, double level) {
    Arguments.level(level);
    return quantile(step, 0.5 - level / 200);
  }

  /** The upper limit of the central interval at a level in percent. */
  default double upper(int step, double level) {
    Arguments.level(level);
    // The sum rounds to 1 for the last level below 100.
    return quantile(step, Math.min(0.5 + level / 200, Math.nextDown(1.0)));
  }

  /** This forecast of a transformed series, on the data's scale. */
  default Forecast backTransformed(Transform transform) {
    Arguments.given("transform", transform);
    return transform.isNone() ? this : new BackTransformed(this, transform);
  }

  /**
   * The mean that a step would have with the same errors about another point forecast.
   *
   * @hidden
   */
  @Plumbing
  default double meanAbout(int step, double point) {
    return point + (mean(step) - point(step));
  }

  /**
   * This normal forecast with further variances, before any back-transform, and Student's t.
   *
   * @param degreesOfFreedom infinite if the size of the errors is known
   * @hidden
   */
  @Plumbing
  default Forecast widened(double[] variances, double degreesOfFreedom) {
    return new Widened(this, variances, degreesOfFreedom);
  }

  /**
   * The forecast of the total up to each step. After a transform, its point is the total's median.
   *
   * @hidden
   */
  @Plumbing
  default Forecast totals(StepCorrelation correlation) {
    return new SummedForecast(this, Transform.NONE, correlation);
  }
}
