package org.backshift.engine.diagnostics;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * The forecast that repeats the value of one lag before: naive at lag 1, seasonal naive at the
 * period. The standard error is σ√k, where σ² is the mean squared change over one lag and k is how
 * many lags back the repeated value lies.
 */
public record NaiveForecast(double[] points, double[] standardErrors) {
  /**
   * Forecasts the rows after the last, whether or not that has a value. A part of the season that
   * was never observed gets the forecast at lag 1.
   */
  public static NaiveForecast of(double[] training, int lag, int horizon) {
    Arguments.series("training", training);
    Arguments.atLeast("lag", lag, 1);
    Arguments.count("horizon", horizon);
    double[] points = Vectors.missing(horizon);
    double[] errors = Vectors.missing(horizon);
    double sigma = changes(training, lag).rmse();
    NaiveForecast plain = null;
    for (int step = 0; step < horizon; step++) {
      int back = step / lag + 1;
      int source = training.length + step - back * lag;
      while (source >= 0 && Double.isNaN(training[source])) {
        source -= lag;
        back++;
      }
      if (source >= 0) {
        points[step] = training[source];
        errors[step] = sigma * Math.sqrt(back);
      } else if (lag > 1) {
        plain = plain == null ? of(training, 1, horizon) : plain;
        points[step] = plain.points[step];
        errors[step] = plain.standardErrors[step];
      }
    }
    return new NaiveForecast(points, errors);
  }

  /**
   * MASE's divisor: the mean absolute change over one period, or over one row if no two values are
   * a period apart. {@code NaN} if nothing changes.
   */
  public static double scale(double[] training, int period) {
    Arguments.series("training", training);
    Arguments.period(period);
    Accuracy seasonal = changes(training, period);
    double scale = (seasonal.count() > 0 ? seasonal : changes(training, 1)).mae();
    return scale > 0 ? scale : Double.NaN;
  }

  private static Accuracy changes(double[] training, int lag) {
    Accuracy changes = new Accuracy(0);
    for (int t = lag; t < training.length; t++) {
      if (!Double.isNaN(training[t] - training[t - lag])) {
        changes.add(training[t], training[t - lag], Double.NaN);
      }
    }
    return changes;
  }
}
