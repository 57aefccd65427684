package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.Transform;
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
  /**
   * No season.
   *
   * @hidden
   */
  @Plumbing public static final ShrunkSeason NONE = new ShrunkSeason(new double[0], 0);

  /** The share of an error that goes to a season of full weight. */
  private static final double GAIN = 0.08;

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

  /**
   * Gives this season to a model that was fitted to the series without it.
   *
   * @param series on the data's scale; the pattern starts at its first row
   * @param estimated how many values the model took from the data
   * @hidden
   */
  @Plumbing
  public SmoothingFit addedTo(
      Ets model, int estimated, double[] series, Transform transform, boolean factors) {
    int start = Vectors.observedStart(series);
    double[] values =
        transform.apply(Arrays.copyOfRange(series, start, Vectors.observedEnd(series)));
    Ets whole = model;
    if (pattern.length > 0) {
      double[] seasons = new double[pattern.length];
      Arrays.setAll(seasons, j -> pattern[(start + j) % pattern.length]);
      Constants own = model.constants();
      whole =
          new Ets(
              factors
                  ? new EtsForm(
                      EtsForm.Errors.MULTIPLICATIVE,
                      model.form().trend(),
                      EtsForm.Season.MULTIPLICATIVE)
                  : new EtsForm(
                      EtsForm.Errors.ADDITIVE, model.form().trend(), EtsForm.Season.ADDITIVE),
              new Constants(
                  own.alpha(),
                  own.beta(),
                  GAIN * weight / Math.max(0.3, 1 - own.alpha()),
                  own.phi()),
              new Start(model.initial().level(), model.initial().trend(), seasons));
    }
    int count = Vectors.countObserved(values);
    int terms = (int) Math.round(weight * Math.min(pattern.length - 1, count / 2.0));
    return new SmoothingFit(
        Method.HOLT_WINTERS,
        whole,
        start,
        transform,
        Errors.of(whole, values).statistics(estimated + terms, count));
  }
}
