package org.backshift.engine.auto.blend;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * Shifts weight to the families that forecast this series best from earlier origins. A short series
 * says little about that and keeps its weights nearly equal; a long one can rule a family out.
 *
 * @hidden
 */
@Plumbing
public final class Weights {
  /**
   * The exponent on a family's relative error grows by this for each horizon's worth of origins.
   */
  private static final double SHARPNESS = 0.3;

  private static final double SHARPEST = 12;

  /** So many horizons' worth of origins are no evidence yet. */
  private static final double FREE_HORIZONS = 3;

  private static final double LEAST_WEIGHT = 0.02;
  private static final int MOST_ORIGINS = 1000;
  private static final int LONGEST_HORIZON = 96;

  private Weights() {}

  /** Weighs parts that run over a series by their errors on its genuine values. */
  public static List<Part> of(
      List<Part> parts, double[] series, double[] genuine, Rhythm rhythm, Checkpoint checkpoint) {
    int horizon = usualHorizon(rhythm);
    int observed = Vectors.countObserved(series);
    double horizons = (double) Math.min(observed, MOST_ORIGINS) / horizon;
    double exponent = Math.min(SHARPEST, SHARPNESS * (horizons - FREE_HORIZONS));
    if (parts.size() == 1 || exponent <= 0) {
      return Part.normalised(parts);
    }
    Map<String, Double> replayed =
        Replay.thinned(parts, series, MOST_ORIGINS, horizon, checkpoint)
            .meanAbsoluteErrors(genuine);
    Map<String, Double> errors = new HashMap<>();
    for (Part part : parts) {
      errors.computeIfAbsent(
          part.family(),
          family -> {
            // The replay uses parameters that saw these rows, which flatters a large model.
            double optimism =
                Math.sqrt(
                    (observed + part.member().parameters())
                        / Math.max(1.0, observed - part.member().parameters()));
            return optimism * replayed.getOrDefault(family, Double.NaN);
          });
    }
    double least = Collections.min(errors.values());
    if (!(least > 0 && Double.isFinite(least))) {
      return Part.normalised(parts);
    }
    Map<String, Double> shares = new HashMap<>();
    errors.forEach((family, error) -> shares.put(family, Math.pow(least / error, exponent)));
    return Part.normalised(
        parts.stream()
            .filter(part -> shares.getOrDefault(part.family(), 0.0) >= LEAST_WEIGHT)
            .map(
                part ->
                    new Part(
                        part.family(),
                        part.member(),
                        part.weight() * shares.getOrDefault(part.family(), 0.0)))
            .toList());
  }

  /**
   * The horizon that members are judged at. Daily data are forecast weeks ahead, and weekly data
   * months.
   */
  private static int usualHorizon(Rhythm rhythm) {
    int period = rhythm.period();
    if (period == 52) {
      return 17;
    }
    int periods = rhythm.isWeekOfDays() ? 8 : 2;
    return Math.min(LONGEST_HORIZON, Math.max(10, periods * period));
  }

  /** The parts with each family's weight multiplied by the trust that the table has in it. */
  public static List<Part> trusting(List<Part> parts, Map<String, Double> trust) {
    return parts.stream()
        .map(
            part ->
                new Part(
                    part.family(),
                    part.member(),
                    part.weight() * trust.getOrDefault(part.family(), 1.0)))
        .toList();
  }

  /** The horizon of a table's rehearsals. */
  public static int rehearsedHorizon(Rhythm rhythm) {
    int period = rhythm.period();
    return period == 1
        ? 6
        : period == 12 ? 12 : rhythm.isWeekOfDays() ? 4 * period : usualHorizon(rhythm);
  }
}
