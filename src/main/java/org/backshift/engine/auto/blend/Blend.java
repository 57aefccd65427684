package org.backshift.engine.auto.blend;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.internal.Plumbing;

/**
 * The members' forecasts from the end of a series, and their weighted mean.
 *
 * @hidden
 */
@Plumbing
public final class Blend {
  public final List<Part> parts;
  public final double[] series;
  public final boolean neverNegative;

  /** One for each part. */
  public final List<Forecast> forecasts;

  /** The largest value less the smallest. */
  public final double range;

  public final double[] points;

  private final double highest;
  private final Tuning tuning;

  public Blend(
      List<Part> parts,
      double[] series,
      boolean neverNegative,
      int horizon,
      Tuning tuning,
      Checkpoint checkpoint) {
    this.parts = parts;
    this.series = series;
    this.neverNegative = neverNegative;
    this.tuning = tuning;
    forecasts =
        parts.stream()
            .map(part -> part.member().forecast(part.usable(series), horizon, checkpoint))
            .toList();
    DoubleSummaryStatistics data =
        Arrays.stream(series).filter(value -> !Double.isNaN(value)).summaryStatistics();
    highest = data.getMax();
    range = highest - data.getMin();
    points = new double[horizon];
    Arrays.setAll(points, this::mean);
  }

  /** A member's forecast, held within what the data make credible. */
  public double point(int member, int step) {
    double point = forecasts.get(member).point(step);
    if (!parts.get(member).transform().isNone() && parts.size() > 1) {
      point =
          Math.min(point, highest + range * (1 + tuning.fastestGrowth() * step / series.length));
    }
    return neverNegative ? Math.max(0, point) : point;
  }

  /** By departures from the first member, so that members who agree give exactly their value. */
  private double mean(int step) {
    List<Part> weighed = tuning.at(step, parts);
    double first = point(0, step);
    double departure = 0;
    for (int i = 0; i < parts.size(); i++) {
      departure += weighed.get(i).weight() * (point(i, step) - first);
    }
    return withoutDissent(departure + first, weighed, i -> point(i, step), tuning.dissent());
  }

  /** The mean again, with less weight on members that lie far from the rest. */
  static double withoutDissent(
      double mean, List<Part> parts, IntToDoubleFunction points, double dissent) {
    double usual = 0;
    for (int i = 0; i < parts.size() && dissent > 0; i++) {
      usual += parts.get(i).weight() * Math.abs(points.applyAsDouble(i) - mean);
    }
    double sum = 0;
    double total = 0;
    for (int i = 0; i < parts.size() && usual > 0; i++) {
      double distance = points.applyAsDouble(i) - mean;
      double weight = parts.get(i).weight() / (1 + dissent * Math.pow(distance / usual, 2));
      sum += weight * distance;
      total += weight;
    }
    return total > 0 ? mean + sum / total : mean;
  }
}
