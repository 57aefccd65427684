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
    return replay(fit.smoother().start(), fit.start(), fit.transform(), series, from, horizon);
  }

  static double[][] replay(
      State state, int start, Transform transform, double[] series, int from, int horizon) {
    double[][] forecasts = new double[series.length - from][];
    for (int t = 0; t < series.length; t++) {
      if (t >= from) {
        double[] row = Vectors.missing(Math.min(horizon, series.length - t));
        for (int step = 0; step < row.length && t >= start; step++) {
          row[step] = transform.invert(state.ahead(step + 1));
        }
        forecasts[t - from] = row;
      }
      if (t >= start) {
        state.update(transform.apply(series[t]));
      }
    }
    return forecasts;
  }
}
