package org.backshift.engine.auto.blend;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Part;
import org.backshift.engine.internal.Plumbing;

/**
 * The members' forecasts from a series' latest origins, for the rows that all of them forecast.
 *
 * @hidden
 */
@Plumbing
public final class Replay {
  /** The first row that is forecast. */
  public final int from;

  private final List<Part> parts;

  private final List<double[][]> forecasts = new ArrayList<>();

  public Replay(
      List<Part> parts, double[] series, int origins, int horizon, Checkpoint checkpoint) {
    this.parts = parts;

    from = Math.max(0, series.length - origins);
    for (Part part : parts) {
      checkpoint.check();
      forecasts.add(part.member().replay(part.usable(series), from, horizon, checkpoint));
    }
  }

  /** The combined forecast of row {@code origin + step}, made just before row {@code origin}. */
  public double combined(int origin, int step) {
    return combined(origin, step, "");
  }

  /** The same for one family, or for all if it is empty. */
  private double combined(int origin, int step, String family) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      double weight = family.isEmpty() || part.family().equals(family) ? part.weight() : 0;
      // A missing forecast makes the sum missing even at no weight, so all families share the rows.
      sum += weight * forecasts.get(i)[origin - from][step];
      total += weight;
    }
    return sum / total;
  }

  double meanAbsoluteError(String family, double[] series) {
    double sum = 0;
    int count = 0;
    for (int origin = from; origin < series.length; origin++) {
      for (int step = 0; step < forecasts.get(0)[origin - from].length; step++) {
        double error = Math.abs(series[origin + step] - combined(origin, step, family));
        sum += Double.isFinite(error) ? error : 0;
        count += Double.isFinite(error) ? 1 : 0;
      }
    }
    return sum / count;
  }
}
