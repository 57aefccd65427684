package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.ShrunkSeason;
import org.backshift.engine.stats.Stl;

/**
 * Fits a combination to a series.
 *
 * <pre>{@code
 * Combination model = AutoForecast.fit(y, 12, Optional.empty(), Checkpoint.NONE);
 * Forecast forecast = model.forecast(y, 24, Checkpoint.NONE);
 * }</pre>
 */
public final class AutoForecast {
  /** Older rows cost time and say nothing new, unless the season is long. */
  private static final int MOST_ROWS = 4000;

  private static final int SEASONS_KEPT = 6;

  /** Demand is intermittent from this share of zeros, an interval of 1.32 (Syntetos and Boylan). */
  private static final double MANY_ZEROS = 1 - 1 / 1.32;

  /** Zeros that a season this strong explains are closed days or night hours, not chance. */
  private static final double EXPLAINING_SEASON = 0.5;

  private static final int ROWS_AFTER_A_LAUNCH = 6;

  private AutoForecast() {}

  /**
   * Fits a series with at least one value.
   *
   * @param period 1 for no season
   * @param transform one for all members; empty to mix members on the values and on their logs
   */
  public static Combination fit(
      double[] series, int period, Optional<Transform> transform, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.given("transform", transform);
    Arguments.given("checkpoint", checkpoint);
    int end = Vectors.observedEnd(series);
    int start = start(series, end, period);
    double[] values = Arrays.copyOfRange(series, start, end);
    if (isIntermittent(values, period)) {
      return new Combination(
          List.of(new Part("Croston", Croston.fit(values), 1)),
          start,
          List.of(),
          Combination.CURRENT_VERSION);
    }
    List<Outlier> outliers = Outlier.find(values, period);
    outliers.forEach(outlier -> values[outlier.row()] = outlier.replacement());
    List<Part> parts = new Members(values, period, transform, checkpoint).fit();
    return new Combination(
        Weights.of(parts, values, period, checkpoint),
        start,
        outliers,
        Combination.CURRENT_VERSION);
  }

  /** The first row to use: a recent one, with a value, and after any zeros before a launch. */
  private static int start(double[] series, int end, int period) {
    int wanted = Math.max(MOST_ROWS, SEASONS_KEPT * Math.max(period, Members.secondPeriod(period)));
    int start = end;
    for (int t = end - 1; t >= 0 && wanted > 0; t--) {
      if (!Double.isNaN(series[t])) {
        start = t;
        wanted--;
      }
    }
    int launch = start;
    while (launch < end && !(Math.abs(series[launch]) > 0)) {
      launch++;
    }
    double[] since = Arrays.copyOfRange(series, launch, end);
    boolean launched =
        launch - start >= 3
            && Vectors.countObserved(since) >= ROWS_AFTER_A_LAUNCH
            && zeroShare(since) == 0;
    return launched ? launch : start;
  }

  private static boolean isIntermittent(double[] values, int period) {
    double zeros = zeroShare(values);
    return zeros >= MANY_ZEROS
        && zeros < 1
        && Vectors.countObserved(values) * zeros >= 2
        && Combination.isNeverNegative(values)
        && !(ShrunkSeason.of(values, period, false).weight() > 0.8
            && Stl.seasonalStrength(values, period) > EXPLAINING_SEASON);
  }

  private static double zeroShare(double[] values) {
    return (double) Arrays.stream(values).filter(value -> value == 0).count()
        / Vectors.countObserved(values);
  }
}
