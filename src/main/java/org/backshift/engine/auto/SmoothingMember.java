package org.backshift.engine.auto;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.State;

/**
 * A smoother in a combination.
 *
 * @hidden
 */
@Plumbing
public record SmoothingMember(SmoothingFit fit) implements Member {
  @Override
  public String name() {
    return fit.smoother().name();
  }

  @Override
  public int parameters() {
    return fit.statistics().coefficients();
  }

  @Override
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    return fit.forecast(series, horizon, fit.statistics().mse(), Intervals.MODEL, checkpoint);
  }

  @Override
  public double[][] replay(double[] series, int from, int horizon, Checkpoint checkpoint) {
    return replay(series, from, 1, horizon, checkpoint);
  }

  @Override
  public double[][] replay(
      double[] series, int from, int stride, int horizon, Checkpoint checkpoint) {
    return replay(
        fit.smoother().start(), fit.start(), fit.transform(), series, from, stride, horizon);
  }

  static double[][] replay(
      State state,
      int start,
      Transform transform,
      double[] series,
      int from,
      int stride,
      int horizon) {
    double[][] forecasts = new double[series.length - from][];
    for (int t = 0; t < series.length; t++) {
      if (t >= from) {
        int steps = (t - from) % stride == 0 ? Math.min(horizon, series.length - t) : 0;
        forecasts[t - from] =
            t < start ? Vectors.missing(steps) : inverted(transform, state.path(steps));
      }
      if (t >= start) {
        state.update(transform.apply(series[t]));
      }
    }
    return forecasts;
  }

  static double[] inverted(Transform transform, double[] row) {
    for (int step = 0; step < row.length && !transform.isNone(); step++) {
      row[step] = transform.invert(row[step]);
    }
    return row;
  }
}
