package org.backshift.engine.auto.spread;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.blend.Blend;
import org.backshift.engine.auto.blend.Replay;
import org.backshift.engine.math.Vectors;

/**
 * How large a combination's errors were at each step from earlier origins, recent ones counting
 * more. For a series that is never negative they are measured against the size of the forecast.
 */
final class TrackRecord {
  /** A normal error's standard deviation over its mean absolute value. */
  private static final double NORMAL_RATIO = Math.sqrt(Math.PI / 2);

  private final double[] sizes;
  private final int[] counts;
  private final double floor;
  private final boolean relative;
  private final double recent;

  TrackRecord(Blend blend, double[] genuine, Tuning.Track tuning, Checkpoint checkpoint) {
    double[] series = blend.series;
    relative = blend.neverNegative;
    int steps = Math.min(blend.points.length, tuning.longestHorizon());
    Replay replay = new Replay(blend.parts, series, tuning.origins(), steps, checkpoint);
    floor = tuning.floor() * Vectors.mean(Arrays.copyOfRange(series, replay.from, series.length));
    sizes = new double[steps];
    counts = new int[steps];
    double[] totals = new double[steps];
    double memory = Math.exp(-tuning.fading() / (series.length - replay.from));
    double weight = 1;
    double recentSum = 0;
    double recentTotal = 0;
    for (int origin = series.length - 1; origin >= replay.from; origin--, weight *= memory) {
      double[] forecasts = replay.combined(origin);
      for (int step = 0; step < forecasts.length; step++) {
        double forecast = forecasts[step];
        double error = Math.abs(genuine[origin + step] - forecast) / unit(forecast);
        if (Double.isFinite(error)) {
          sizes[step] += weight * error;
          totals[step] += weight;
          double recency = step == 0 ? Math.exp(-counts[0] / tuning.recentRows()) : 0;
          recentSum += recency * error;
          recentTotal += recency;
          counts[step]++;
        }
      }
    }
    for (int step = 0; step < steps; step++) {
      double size = counts[step] == 0 ? 0 : NORMAL_RATIO * sizes[step] / totals[step];
      sizes[step] = step == 0 ? size : Math.max(size, sizes[step - 1]);
    }
    recent = sizes[0] > 0 ? NORMAL_RATIO * recentSum / recentTotal / sizes[0] : 1;
  }

  private double unit(double forecast) {
    return relative ? Math.max(0, forecast) + floor : 1;
  }

  /** The steps that it covers. */
  int steps() {
    return sizes.length;
  }

  /** The standard deviation that the record gives a forecast at this step. */
  double deviation(int step, double forecast) {
    return sizes[step] * unit(forecast);
  }

  /** How many errors of this step there are that do not overlap. */
  double independentErrors(int step) {
    return sizes[step] > 0 ? counts[step] / (step + 1.0) : 0;
  }

  /** The size of the last few one-step errors over that of all. */
  double recentChange() {
    return recent;
  }
}
