package org.backshift.engine.auto.blend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The members' forecasts from a series' latest origins, for the rows that all of them forecast.
 *
 * @hidden
 */
@Plumbing
public final class Replay {
  private static final int MANY_ORIGINS = 400;

  /** No usual period is a multiple of it. */
  private static final int STRIDE = 11;

  /** The first row that is forecast. */
  public final int from;

  private final List<Part> parts;

  private final List<double[][]> forecasts = new ArrayList<>();

  private final int stride;

  public Replay(
      List<Part> parts, double[] series, int origins, int horizon, Checkpoint checkpoint) {
    this(parts, series, origins, 1, horizon, checkpoint);
  }

  /** Neighbouring origins say the same, so of many some are skipped. */
  static Replay thinned(
      List<Part> parts, double[] series, int origins, int horizon, Checkpoint checkpoint) {
    return new Replay(
        parts,
        series,
        origins,
        Math.min(origins, series.length) > MANY_ORIGINS ? STRIDE : 1,
        horizon,
        checkpoint);
  }

  private Replay(
      List<Part> parts,
      double[] series,
      int origins,
      int stride,
      int horizon,
      Checkpoint checkpoint) {
    this.parts = parts;
    this.stride = stride;

    from = Math.max(0, series.length - origins);
    for (Part part : parts) {
      checkpoint.check();
      forecasts.add(part.member().replay(part.usable(series), from, stride, horizon, checkpoint));
    }
  }

  /** The combined forecasts of the rows from one on, made just before it. */
  public double[] combined(int origin) {
    double[] sum = new double[forecasts.get(0)[origin - from].length];
    double total = 0;
    for (int i = 0; i < parts.size(); i++) {
      Vectors.addScaled(sum, parts.get(i).weight(), forecasts.get(i)[origin - from]);
      total += parts.get(i).weight();
    }
    Vectors.scale(sum, 1 / total);
    return sum;
  }

  /** Each family's mean absolute error. */
  Map<String, Double> meanAbsoluteErrors(double[] actual) {
    List<String> families = parts.stream().map(Part::family).distinct().toList();
    int[] places = parts.stream().mapToInt(part -> families.indexOf(part.family())).toArray();
    double[] totals = new double[families.size()];
    parts.forEach(part -> totals[families.indexOf(part.family())] += part.weight());
    double[] sums = new double[totals.length];
    int count = 0;
    for (int origin = from; origin < actual.length; origin += stride) {

      double[][] points = new double[totals.length][forecasts.get(0)[origin - from].length];
      for (int i = 0; i < places.length; i++) {
        Vectors.addScaled(
            points[places[i]],
            parts.get(i).weight() / totals[places[i]],
            forecasts.get(i)[origin - from]);
      }
      for (int step = 0; step < points[0].length; step++) {
        double all = actual[origin + step];
        for (double[] family : points) {
          all += family[step];
        }
        for (int f = 0; f < sums.length && Double.isFinite(all); f++) {
          sums[f] += Math.abs(actual[origin + step] - points[f][step]);
        }
        count += Double.isFinite(all) ? 1 : 0;
      }
    }
    Map<String, Double> errors = new HashMap<>();
    for (int f = 0; f < sums.length; f++) {
      errors.put(families.get(f), sums[f] / count);
    }
    return errors;
  }

  /** The one-step forecast of a row, blended as a forecast from the end is. */
  public double next(int row, Tuning tuning) {
    return Blend.withoutDissent(
        combined(row)[0], parts, i -> forecasts.get(i)[row - from][0], tuning.dissent());
  }
}
