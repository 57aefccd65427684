package org.backshift.engine.auto.spread;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Foreseen;
import org.backshift.engine.auto.Guidance;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.blend.Blend;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Puts a distribution around a blend.
 *
 * @hidden
 */
@Plumbing
public final class Spreads {
  private Spreads() {}

  /** The forecast of a series, from the blend of its ordinary values. */
  public static Forecast of(
      Blend blend,
      History history,
      double[] series,
      Foreseen foreseen,
      Guidance guidance,
      Tuning tuning,
      Checkpoint checkpoint) {
    double[] genuine = history.genuine(series);
    double[] points = blend.points.clone();
    double[] deviations =
        history.sporadic() < 1
            ? Deviations.of(blend, genuine, tuning, checkpoint)
            : new double[points.length];
    if (tuning.isFirst()) {
      return new WideForecast(points, deviations, blend.neverNegative, tuning.tails());
    }

    Arrays.setAll(points, step -> points[step] * foreseen.factors()[step]);
    Arrays.setAll(deviations, step -> deviations[step] * foreseen.factors()[step]);
    guidance.spread().apply(deviations, points);
    Forecast ordinary = new WideForecast(points, deviations, blend.neverNegative, tuning.tails());
    boolean counts =
        (foreseen.counts() || Vectors.areWhole(history.open(series)))
            && isCounted(history, genuine);
    if (history.sporadic() > 0) {
      ordinary = new DemandForecast(ordinary, history.sporadic(), genuine, blend.parts, counts);
    }
    return new RestoredForecast(ordinary, history, series.length, counts);
  }

  /** Whether whole values are so small that the quantiles should be whole too. */
  static boolean isCounted(History history, double[] genuine) {
    return history.neverNegative()
        && (history.sporadic() > 0 || Arrays.stream(genuine).anyMatch(value -> value == 0));
  }
}
