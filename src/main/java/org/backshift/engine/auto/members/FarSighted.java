package org.backshift.engine.auto.members;

import java.util.Arrays;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.Member;
import org.backshift.engine.auto.SmoothingMember;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.engine.smoothing.Start;
import org.backshift.engine.smoothing.Theta;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.LeastSquares;

/**
 * Simple smoothing with a drift, chosen for its absolute errors several steps ahead. The other
 * members are fitted to the next step, and so follow short runs that soon pass.
 */
final class FarSighted {
  private static final double[] ALPHAS = {0.03, 0.07, 0.15, 0.3, 0.55, 0.99};

  /** Shares of the series' overall slope. */
  private static final double[] DRIFTS = {0, 0.5, 1};

  private static final int MOST_ORIGINS = 400;

  private FarSighted() {}

  static Member fit(double[] series, Rhythm rhythm, FixedSeason season, Transform transform) {
    double[] values =
        Arrays.copyOfRange(
            Seasons.removed(transform.apply(series), season.shape().pattern(), season.factors),
            Vectors.observedStart(series),
            series.length);
    int horizon =
        Math.min(
            values.length / 3,
            rhythm.isWeekOfDays()
                ? 4 * rhythm.period()
                : Math.max(4, Math.min(26, rhythm.period())));
    double slope =
        new LeastSquares(values, LeastSquares.columns(Deterministic.TREND, values.length))
            .coefficient(1);
    Ets best = model(values, ALPHAS[ALPHAS.length - 1], 0);
    double least = Double.POSITIVE_INFINITY;
    for (double share : DRIFTS) {
      for (double alpha : ALPHAS) {
        Ets model = model(values, alpha, share * slope);
        double errors = errors(model, values, horizon);
        if (errors < least) {
          least = errors;
          best = model;
        }
      }
    }
    return new SmoothingMember(season.shape().addedTo(best, 3, series, transform, season.factors));
  }

  private static Ets model(double[] values, double alpha, double drift) {
    int rows = Math.min(values.length, (int) (1 / alpha));
    double level = Vectors.mean(Arrays.copyOf(values, rows)) - drift * (rows + 1) / 2;
    return new Ets(
        Theta.DRIFTING, new Constants(alpha, 0, 0, 1), new Start(level, drift, new double[0]));
  }

  /** Later origins count more. */
  private static double errors(Ets model, double[] values, int horizon) {
    double drift = model.initial().trend();
    double level = model.initial().level();
    double sum = 0;
    for (int t = 0; t < values.length; t++) {
      level += drift;
      level += Double.isNaN(values[t]) ? 0 : model.constants().alpha() * (values[t] - level);
      if (t >= Math.max(2, values.length - MOST_ORIGINS)) {
        sum +=
            errorsAhead(values, t, Math.min(horizon, values.length - 1 - t), level, drift)
                * (0.5 + (double) t / values.length);
      }
    }
    return sum;
  }

  private static double errorsAhead(
      double[] values, int origin, int horizon, double level, double drift) {
    double sum = 0;
    for (int h = 1; h <= horizon; h++) {
      double error = Math.abs(values[origin + h] - level - h * drift);
      sum += Double.isNaN(error) ? 0 : error;
    }
    return sum;
  }
}
