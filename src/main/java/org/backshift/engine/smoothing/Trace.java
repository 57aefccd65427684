package org.backshift.engine.smoothing;

import org.backshift.engine.OneStepFit;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;

/**
 * A smoother's run over a series. Each array has an entry for each row, {@code NaN} where there is
 * none. The components are those after the row, on the transformed scale.
 */
public final class Trace {
  /** The usual constant that smooths the errors for the tracking signals and the deviation. */
  public static final double TRACKING = 0.1;

  private static final int ERRORS_FOR_FIRST_DEVIATION = 6;

  public final double[] level;
  public final double[] trend;
  public final double[] season;

  /** The constant that an adaptive method used. */
  public final double[] constant;

  /** The smoothed error over the smoothed absolute error, from -1 to 1. */
  public final double[] trackingSignal;

  /** The sum of the errors over the smoothed absolute error. */
  public final double[] cumulativeSignal;

  public final OneStepFit fit;

  /** The smoothed mean absolute deviation after the last row. */
  final double deviation;

  Trace(Smoother smoother, double[] series, int start, Transform transform, double tracking) {
    int n = series.length;
    level = Vectors.missing(n);
    trend = Vectors.missing(n);
    season = Vectors.missing(n);
    constant = Vectors.missing(n);
    trackingSignal = Vectors.missing(n);
    cumulativeSignal = Vectors.missing(n);
    double[] fitted = Vectors.missing(n);
    double[] innovations = Vectors.missing(n);
    double[] sizes = Vectors.missing(n);
    State state = smoother.start();
    for (int t = start; t < n; t++) {
      fitted[t] = state.ahead(1);
      sizes[t] = Math.abs(series[t] - fitted[t]);
      double scale = state.errorScale();
      innovations[t] = scale > 0 ? (series[t] - fitted[t]) / scale : Double.NaN;
      state.update(series[t]);
      level[t] = state.level();
      trend[t] = state.trend();
      season[t] = state.season();
      constant[t] = state.constant();
    }
    TrackingSignal signal =
        new TrackingSignal(tracking, Vectors.mean(Initial.head(sizes, ERRORS_FOR_FIRST_DEVIATION)));
    for (int t = start; t < n; t++) {
      if (!Double.isNaN(sizes[t])) {
        signal.add(series[t] - fitted[t]);
        trackingSignal[t] = signal.smoothed();
        cumulativeSignal[t] = signal.cumulative();
      }
    }
    deviation = signal.deviation();
    fit = new OneStepFit(transform.invert(fitted), innovations);
  }
}
