package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Dependence;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.SmoothingPaths;

/**
 * Random futures of a combination, which has a distribution for each step but no joint one.
 *
 * @hidden
 */
@Plumbing
public final class CombinationPaths {
  /** Keeps a normal probability from rounding to 0 or 1. */
  private static final double FURTHEST_SCORE = 7;

  private static final int CHANCES = 1000;

  private CombinationPaths() {}

  /**
   * The steps hang together by the weighted mean of the members' ψ weights. Normal errors are
   * mapped to the forecast's own quantiles; resampled ones bring their own shape.
   */
  public static Paths future(
      Combination fitted, double[] series, int horizon, Checkpoint checkpoint) {
    return around(fitted.forecast(series, horizon, checkpoint), fitted, series, checkpoint);
  }

  /**
   * The same around a forecast that has the effects of known causes.
   *
   * @hidden
   */
  @Plumbing
  public static Paths around(
      Forecast forecast, Combination fitted, double[] series, Checkpoint checkpoint) {
    int horizon = forecast.horizon();
    Combination combination = fitted.current(series, checkpoint);
    History history = combination.history(series);
    double[] values = history.ordinary(series);
    List<Part> parts = combination.partsFor(values);
    if (combination.basis().isEmpty()
        && parts.size() == 1
        && parts.get(0).member() instanceof Croston croston) {
      return demands(croston, values, horizon, checkpoint);
    }
    Dependence dependence = Dependence.of(psiWeights(parts, values, horizon));

    Paths resampled = dependence.around(forecast);
    double least = history.neverNegative() ? 0 : Double.NEGATIVE_INFINITY;
    double[] chances = IntStream.range(0, CHANCES).mapToDouble(i -> (i + 0.5) / CHANCES).toArray();
    return shocks -> {
      if (history.sporadic() > 0 && !shocks.isNormal()) {
        // Errors added to a mean would give no zeros and no whole sales.
        return IntStream.range(0, horizon)
            .mapToDouble(step -> forecast.quantile(step, shocks.pick(chances)))
            .toArray();
      }
      if (!shocks.isNormal()) {
        return Arrays.stream(resampled.draw(shocks)).map(value -> Math.max(least, value)).toArray();
      }
      double[] path = dependence.standardised(shocks);
      Arrays.setAll(path, step -> forecast.quantile(step, probability(path[step])));
      return path;
    };
  }

  private static double probability(double score) {
    return Distributions.normalProbability(
        Math.max(-FURTHEST_SCORE, Math.min(FURTHEST_SCORE, score)));
  }

  /** The weighted mean of the members'. */
  static double[] psiWeights(List<Part> parts, double[] values, int count) {
    double[] psi = new double[count];
    for (Part part : parts) {
      Vectors.addScaled(psi, part.weight(), psiWeights(part.member(), part.usable(values), count));
    }
    return psi;
  }

  private static double[] psiWeights(Member member, double[] values, int count) {
    if (member instanceof ArimaMember arima) {
      return arima.fit().model().psiWeights(count);
    }
    if (member instanceof SmoothingMember smoothing) {
      return SmoothingPaths.psiWeights(smoothing.fit(), values, count);
    }
    double[] psi = Vectors.filled(count, ((Croston) member).alpha());
    psi[0] = 1;
    return psi;
  }

  /** Each step's outcome updates the chance of a demand, which leaves its mean as forecast. */
  private static Paths demands(
      Croston croston, double[] values, int horizon, Checkpoint checkpoint) {
    double[] occurrences = Arrays.stream(values).map(v -> Math.signum(Math.max(0, v))).toArray();
    double firstChance =
        new Croston(croston.alpha(), croston.chance(), 1)
            .forecast(occurrences, 1, checkpoint)
            .point(0);
    double[] seen = Arrays.stream(values).filter(value -> value > 0).toArray();
    double[] sizes = seen.length > 0 ? seen : new double[] {1};
    double mean = croston.forecast(values, 1, checkpoint).point(0);
    Vectors.scale(sizes, mean / firstChance / Vectors.mean(sizes));
    return shocks -> {
      double[] path = new double[horizon];
      double chance = firstChance;
      for (int step = 0; step < horizon; step++) {
        boolean demand = shocks.happens(chance);
        path[step] = demand ? shocks.pick(sizes) : 0;
        chance += croston.alpha() * ((demand ? 1 : 0) - chance);
      }
      return path;
    };
  }
}
