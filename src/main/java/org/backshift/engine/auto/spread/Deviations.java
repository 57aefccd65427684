package org.backshift.engine.auto.spread;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.blend.Blend;
import org.backshift.engine.math.Vectors;

/**
 * The spread around a blend's points.
 *
 * <p>The members' own standard errors take model and parameters as known, and are too small. They
 * are averaged with the errors that the combination has actually made, widened for a short history,
 * and added to the members' disagreement.
 */
final class Deviations {
  /** A long season is shrunk, so parameters count for at most this share of the rows. */
  private static final double MOST_SPENT = 1.0 / 3;

  private Deviations() {}

  static double[] of(Blend blend, double[] genuine, Tuning tuning, Checkpoint checkpoint) {
    if (blend.points.length == 0) {
      return new double[0];
    }
    Tuning.Width width = tuning.width();
    TrackRecord record = new TrackRecord(blend, genuine, tuning.track(), checkpoint);
    double recent =
        Math.pow(Math.max(width.leastRecentChange(), record.recentChange()), width.trustInRecent());
    int rows = Vectors.countObserved(blend.series);
    double flattered =
        width.hindsight() * Math.min(Part.parameters(blend.parts) / rows, MOST_SPENT);
    double[] deviations = new double[blend.points.length];
    double correction = 1;
    for (int step = 0; step < deviations.length; step++) {
      double modelled = modelled(blend, step, width);
      if (step < record.steps() && modelled > 0) {
        double errors = record.independentErrors(step);
        double trust = width.mostTrustInRecord() * errors / (errors + 1);
        correction = Math.pow(record.deviation(step, blend.points[step]) / modelled, trust);
      }
      double own = modelled * correction * recent;
      deviations[step] =
          width.scale()
              * Math.sqrt(
                  own * own * (1 + flattered + width.shortHistory() * (step + 1) / rows)
                      + width.disagreementShare() * disagreement(blend, step));
    }
    return deviations;
  }

  /** The weighted mean of the members' own deviations. */
  private static double modelled(Blend blend, int step, Tuning.Width width) {
    double most = width.mostRanges() * blend.range * Math.sqrt(step + 1.0);
    double sum = 0;
    for (int i = 0; i < blend.parts.size(); i++) {
      double deviation = deviation(blend.forecasts.get(i), step, width);
      sum += blend.parts.get(i).weight() * Math.min(deviation, most);
    }
    return sum;
  }

  /** From the lower limit, as the standard error of a log forecast can be huge far ahead. */
  private static double deviation(Forecast forecast, int step, Tuning.Width width) {
    double error = forecast.standardError(step);
    if (!(error > 0)) {
      return error;
    }
    double distance = forecast.point(step) - forecast.quantile(step, width.lowerProbability());
    return Math.min(error, width.mostLowerDistances() * distance);
  }

  /** The weighted variance of the members' points. */
  private static double disagreement(Blend blend, int step) {
    double sum = 0;
    for (int i = 0; i < blend.parts.size(); i++) {
      sum += blend.parts.get(i).weight() * Math.pow(blend.point(i, step) - blend.points[step], 2);
    }
    return sum;
  }
}
