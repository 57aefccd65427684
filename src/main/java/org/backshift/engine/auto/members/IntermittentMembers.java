package org.backshift.engine.auto.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Croston;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.ShrunkSeason;

/** Croston's method at several speeds, with a season as far as there is evidence of one. */
final class IntermittentMembers {
  static final String FAMILY = "Croston";

  private static final double[] ALPHAS = {0.005, 0.02, 0.07, 0.2};

  /**
   * The odds on each speed. Demand dies more often than it grows, so those for a fall are better.
   */
  private static final double[] RISING = {1, 0.6, 0.15, 0.03};

  private static final double[] FALLING = {1, 1, 2, 8};

  /** Lumpy errors are less evidence than normal ones. */
  private static final double TEMPER = 0.4;

  private static final double LEAST_WEIGHT = 0.02;
  private static final double LEAST_FACTOR = 0.03;

  private IntermittentMembers() {}

  /** For a series with a sale. The weights sum to 1. */
  static List<Part> fit(double[] series, int period, Borrowed offered) {
    double mean = Vectors.mean(series);
    // One large sale feigns a season, and does so far less in the roots.
    double[] roots = Arrays.stream(series).map(Math::sqrt).toArray();
    double trust =
        Ramp.of(
                SeasonByEvidence.of(roots, period, false, offered.times(Vectors.mean(roots)))
                    .weight(),
                0.15,
                0.6)
            * Ramp.of((double) series.length / period, 1.3, 2)
            * Ramp.of((double) Arrays.stream(series).filter(value -> value > 0).count(), 5, 15);
    double[] season =
        Arrays.stream(
                (trust > 0
                        ? SeasonByEvidence.of(series, period, false, offered.times(mean))
                        : ShrunkSeason.NONE)
                    .pattern())
            .map(term -> Math.max(LEAST_FACTOR, 1 + trust * term / mean))
            .toArray();
    Vectors.scale(season, 1 / Vectors.mean(season));
    List<Croston> methods =
        Arrays.stream(ALPHAS).mapToObj(alpha -> started(series, alpha, season)).toList();
    double[] errors = methods.stream().mapToDouble(method -> squares(method, series)).toArray();
    double least = Arrays.stream(errors).min().orElseThrow();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      double likelihood =
          errors[i] > least
              ? Math.pow(least / errors[i], TEMPER * Vectors.countObserved(series))
              : 1;
      boolean falling = next(methods.get(i), series) < next(methods.get(0), series);
      parts.add(new Part(FAMILY, methods.get(i), (falling ? FALLING : RISING)[i] * likelihood));
    }
    return Part.normalised(
        Part.normalised(parts).stream().filter(part -> part.weight() >= LEAST_WEIGHT).toList());
  }

  private static double next(Croston method, double[] series) {
    return method.forecast(series, 1, Checkpoint.NONE).point(0);
  }

  /** Starts from the means of the series, in which the first rows count most. */
  private static Croston started(double[] series, double alpha, double[] season) {
    double rows = 0;
    double sales = 0;
    double exposure = 0;
    double amount = 0;
    double weight = 1;
    for (int t = 0; t < series.length; t++) {
      if (!Double.isNaN(series[t])) {
        rows += weight;
        sales += series[t] > 0 ? weight : 0;
        exposure += weight * (season.length == 0 ? 1 : season[t % season.length]);
        amount += weight * Math.max(0, series[t]);
        weight = Math.max(1e-6, weight * (1 - alpha / 2));
      }
    }
    return new Croston(alpha, sales / rows, amount / exposure * rows / sales, season);
  }

  private static double squares(Croston method, double[] series) {
    double[][] forecasts = method.replay(series, 0, 1, Checkpoint.NONE);
    return IntStream.range(0, series.length)
        .filter(t -> !Double.isNaN(series[t]))
        .mapToDouble(t -> Math.pow(series[t] - forecasts[t][0], 2))
        .sum();
  }
}
