package org.backshift.engine.auto.members;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.engine.stats.Autocorrelation;

/**
 * One autoregression for all series of a table, of their changes without the season. Each series
 * counts alike, whatever its size and length.
 *
 * @hidden
 */
@Plumbing
public final class PooledLags {
  private static final double RIDGE = 0.01;
  private static final int FEWEST_SERIES = 10;
  private static final int LATEST_ROWS = 400;

  private PooledLags() {}

  /** The autocorrelations of a series' changes about zero, so that a drift counts; may be empty. */
  public static double[] correlations(double[] series, Rhythm rhythm, double[] sketch) {
    int period = rhythm.period();
    double[] values = Seasons.removed(series, Transform.LOG.invert(sketch), true);
    int lags =
        period == 1
            ? 5
            : Math.min(28, Math.max(8, rhythm.isWeekOfDays() ? 4 * period : period + 1));
    double[] changes =
        IntStream.range(Math.max(1, values.length - LATEST_ROWS), values.length)
            .mapToDouble(t -> values[t] - values[t - 1])
            .map(change -> Double.isNaN(change) ? 0 : change)
            .toArray();
    if (changes.length < 2 * lags) {
      return new double[0];
    }
    double[] correlations = new double[lags + 1];
    Arrays.setAll(
        correlations,
        lag ->
            Vectors.dot(changes, 0, changes, lag, changes.length - lag)
                / Vectors.dot(changes, changes));
    return Double.isFinite(correlations[0]) ? correlations : new double[0];
  }

  /** The coefficients by Yule and Walker; empty for too few series. */
  public static double[] of(List<double[]> correlations) {
    List<double[]> known = correlations.stream().filter(one -> one.length > 0).toList();
    if (known.size() < FEWEST_SERIES) {
      return new double[0];
    }
    double[] sum = new double[known.get(0).length];
    known.forEach(one -> Vectors.addScaled(sum, 1, one));
    sum[0] *= 1 + RIDGE;
    return Autocorrelation.yuleWalker(sum, sum.length - 1);
  }
}
