package org.backshift.engine.smoothing;

import org.backshift.engine.math.Vectors;

/**
 * A Gauss-Newton step for all initial seasonal terms at once, in one pass whatever the period.
 *
 * <p>The step is taken in the errors: each season's forecasts are to move by the mean of its
 * errors, with later ones counting less as smoothing takes the start's place. In those coordinates
 * the seasons hardly depend on each other. The components that give such moves, period after
 * period, follow from running the recursion over one period. With factors all of this is in
 * relative terms.
 */
final class SeasonStep {
  private final Ets from;
  private final double[] seasons;
  private final double trend;

  /** The forecasts are the model's own, one step ahead. */
  SeasonStep(Ets from, double[] series, double[] forecasts) {
    this.from = from;
    double[] moves = meanErrors(series, forecasts);
    seasons = new double[moves.length];
    // The trend is the one that brings the level back to where it began.
    double drift = follow(moves, 0);
    trend = from.form().hasTrend() ? drift / (drift - follow(moves, 1)) : 0;
    follow(moves, trend);
  }

  private double[] meanErrors(double[] series, double[] forecasts) {
    boolean relative = from.form().hasRelativeErrors();
    boolean factors = from.form().hasSeasonalFactors();
    double fading = 1 - from.constants().gamma() * (1 - from.constants().alpha());
    double variance = 0;
    int count = 0;
    for (int t = 0; t < series.length && relative; t++) {
      if (!Double.isNaN(series[t])) {
        double error = series[t] / forecasts[t] - 1;
        variance += (error * error - variance) / ++count;
      }
    }
    int period = from.period();
    double[] moves = new double[period];
    for (int j = 0; j < period; j++) {
      double left = 1;
      double squares = 0;
      for (int t = j; t < series.length && left > 1e-9; t += period) {
        if (!Double.isNaN(series[t])) {
          double scale = relative ? forecasts[t] : 1;
          double error = (series[t] - forecasts[t]) / scale;
          double slope = left * (factors ? forecasts[t] : 1) / scale;
          // A larger forecast also widens the spread of a relative error.
          moves[j] += slope * (relative ? error * (1 + error) - variance : error);
          squares += slope * slope * (1 + 2 * variance);
          left *= fading;
        }
      }
      moves[j] = squares > 0 ? moves[j] / squares : 0;
    }
    double mean = Vectors.mean(moves);
    for (int j = 0; j < period; j++) {
      moves[j] -= mean;
    }
    return moves;
  }

  /** Finds the seasons' changes for a change of the trend, and returns that of the last level. */
  private double follow(double[] moves, double trendChange) {
    Constants constants = from.constants();
    double level = 0;
    double slope = trendChange;
    for (int j = 0; j < moves.length; j++) {
      slope *= constants.phi();
      level += slope;
      seasons[j] = moves[j] - level;
      level -= constants.alpha() * moves[j];
      slope -= constants.alpha() * constants.beta() * moves[j];
    }
    return level;
  }

  /**
   * The model after a share of the step, with terms that sum to zero or factors whose mean is 1.
   */
  Ets taken(double share) {
    Start start = from.initial();
    boolean factors = from.form().hasSeasonalFactors();
    double[] moved = start.seasons().clone();
    for (int j = 0; j < moved.length; j++) {
      moved[j] += share * seasons[j] * (factors ? moved[j] : 1);
    }
    double mean = Vectors.mean(moved);
    for (int j = 0; j < moved.length; j++) {
      moved[j] = factors ? moved[j] / mean : moved[j] - mean;
    }
    return new Ets(
        from.form(),
        from.constants(),
        factors
            ? new Start(
                start.level() * mean, (start.trend() + share * trend * start.level()) * mean, moved)
            : new Start(start.level() + mean, start.trend() + share * trend, moved));
  }
}
