package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The classical seasonal pattern, less the share of its variance that noise alone would give it
 * (after Miller and Williams, 2003).
 *
 * @param pattern empty if nothing is left of it
 * @param weight the share that is left
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record ShrunkSeason(double[] pattern, double weight) {
  private static final ShrunkSeason NONE = new ShrunkSeason(new double[0], 0);

  /** There is no pattern without more than two periods of values. */
  public static ShrunkSeason of(double[] series, int period, boolean factors) {
    if (period < 2 || Vectors.countObserved(series) <= 2 * period) {
      return NONE;
    }
    double[] pattern = Seasons.classical(series, period, factors);
    double[] adjusted = Seasons.removed(series, pattern, factors);
    double[] trend = Seasons.movingAverage(adjusted, period);
    double[] noise =
        IntStream.range(0, series.length)
            .mapToDouble(t -> factors ? adjusted[t] / trend[t] - 1 : adjusted[t] - trend[t])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double variance = Vectors.dot(noise, noise) / Math.max(1, noise.length - period + 1);
    double weight = 1 - variance * period / noise.length / Vectors.variance(pattern);
    if (!(weight > 0)) {
      return NONE;
    }
    double neutral = factors ? 1 : 0;
    Arrays.setAll(pattern, j -> neutral + weight * (pattern[j] - neutral));
    return new ShrunkSeason(pattern, weight);
  }
}
