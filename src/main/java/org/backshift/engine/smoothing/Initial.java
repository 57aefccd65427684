package org.backshift.engine.smoothing;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Vectors;

/**
 * How the components before the first row are found.
 *
 * @param rows how many rows the mean or the regression uses; 0 for six, and for all, respectively
 * @param given values that take the place of those found
 */
public record Initial(Rule rule, int rows, Start given) {
  public static final Initial OPTIMAL = new Initial(Rule.OPTIMAL, 0, Start.OPEN);

  private static final int USUAL_MEAN_ROWS = 6;
  private static final int ROWS_FOR_A_GUESS = 10;

  public Initial {
    Arguments.given("rule", rule);
    Arguments.given("given", given);
    Arguments.atLeast("rows", rows, 0);
    Arguments.notInfinite("level", given.level());
    Arguments.notInfinite("trend", given.trend());
    Arguments.complete("seasons", given.seasons());
  }

  /** Where the values come from. */
  public enum Rule {
    /** Optimised together with the constants. */
    OPTIMAL,
    /** The first value and the first change; with a season, the first two seasons. */
    FIRST,
    /** The mean of the first rows, or of whole seasons, and no trend. */
    MEAN,
    /** Least squares on the trend and the season. */
    REGRESSION
  }

  /**
   * The values for a series that starts with an observation. Under {@link Rule#OPTIMAL} they are a
   * first guess.
   *
   * @param period 1 without a season
   */
  Start of(double[] series, int period, boolean trend, boolean factors) {
    int firstRows = period > 1 ? period : 1;
    Start found =
        switch (rule) {
          case OPTIMAL -> guess(series, period, trend, factors);
          case FIRST ->
              regression(head(series, trend ? 2 * firstRows : firstRows), period, trend, factors);
          case MEAN -> {
            int count = rows > 0 ? rows : USUAL_MEAN_ROWS;
            yield regression(
                head(series, Math.max(1, count / period) * period), period, false, factors);
          }
          case REGRESSION ->
              regression(
                  head(series, rows > 0 ? Math.max(rows, 2 * firstRows) : series.length),
                  period,
                  trend,
                  factors);
        };
    Start start = given.over(found);
    return trend ? start : new Start(start.level(), 0, start.seasons());
  }

  /** The first rows, lengthened until that many have a value. */
  static double[] head(double[] series, int count) {
    int end = 0;
    for (int seen = 0; end < series.length && seen < count; end++) {
      seen += Double.isNaN(series[end]) ? 0 : 1;
    }
    return Arrays.copyOf(series, end);
  }

  /** The season by classical decomposition, and a line through the first adjusted values. */
  private static Start guess(double[] series, int period, boolean trend, boolean factors) {
    double[] seasons = period > 1 ? Seasons.classical(series, period, factors) : new double[0];
    double[] adjusted = Seasons.removed(head(series, ROWS_FOR_A_GUESS), seasons, factors);
    Start line = regression(adjusted, 1, trend, false);
    return new Start(line.level(), line.trend(), seasons);
  }

  /** With a dummy for each season, the slope is that within the seasons. */
  private static Start regression(double[] series, int period, boolean trend, boolean factors) {
    double[] times = new double[series.length];
    Arrays.setAll(times, t -> Double.isNaN(series[t]) ? Double.NaN : t + 1);
    double[] meanTimes = Seasons.means(times, period);
    double[] means = Seasons.means(series, period);
    double cross = 0;
    double squares = 0;
    for (int t = 0; t < series.length && trend; t++) {
      if (!Double.isNaN(series[t])) {
        double time = times[t] - meanTimes[t % period];
        cross += time * (series[t] - means[t % period]);
        squares += time * time;
      }
    }
    double slope = squares > 0 ? cross / squares : 0;
    double level = Vectors.mean(means) - slope * Vectors.mean(meanTimes);
    if (period == 1) {
      return new Start(level, slope, new double[0]);
    }
    if (factors && (level + slope <= 0 || level + slope * series.length <= 0)) {
      // Factors need a line that stays positive.
      return regression(series, period, false, true);
    }
    double[] line = new double[series.length];
    Arrays.setAll(line, t -> level + slope * (t + 1));
    return new Start(level, slope, Seasons.about(series, line, period, factors));
  }
}
