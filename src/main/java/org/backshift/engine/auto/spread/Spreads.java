package org.backshift.engine.auto.spread;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.blend.Blend;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.internal.Plumbing;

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
      Blend blend, History history, double[] series, Tuning tuning, Checkpoint checkpoint) {
    double[] genuine = history.genuine(series);
    Forecast ordinary =
        new WideForecast(
            blend.points,
            history.sporadic() < 1
                ? Deviations.of(blend, genuine, tuning, checkpoint)
                : new double[blend.points.length],
            blend.neverNegative,
            tuning.tails());
    if (tuning.isFirst()) {
      return ordinary;
    }
    double[] open = history.open(series);
    boolean counts =
        history.neverNegative()
            && Arrays.stream(open)
                .allMatch(value -> Double.isNaN(value) || value == Math.rint(value))
            && (history.sporadic() > 0 || Arrays.stream(genuine).anyMatch(value -> value == 0));
    if (history.sporadic() > 0) {
      ordinary = new DemandForecast(ordinary, history.sporadic(), genuine, blend.parts, counts);
    }
    return new RestoredForecast(ordinary, history, series.length, counts);
  }
}
