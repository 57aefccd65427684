package org.backshift.engine.auto.spread;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.Forecast;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;

/**
 * One series forecast from an earlier origin by a combination that had not seen the later values.
 *
 * @param turn which of the table's origins it had
 * @param limits may reach further than the points
 * @param unit the series' usual change, in which errors of different series are added up
 * @param kept the share of its rows that the combination had
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Rehearsal(
    int turn,
    double[] actual,
    double[] points,
    Limits limits,
    double unit,
    double kept,
    Map<String, Double> weights,
    Map<String, double[]> families) {
  /**
   * How the limits did.
   *
   * @param grown see {@link Calibration#grown}
   * @param misses each error, in distances to the 80% limit on its side
   * @param totalMisses the same for each running total
   * @hidden
   */
  @Plumbing
  public record Limits(double[] deviations, double[] grown, double[] misses, double[] totalMisses) {
    public static Limits of(Forecast steps, Forecast totals, double[] actual) {
      double[] points = IntStream.range(0, actual.length).mapToDouble(steps::point).toArray();
      double[] deviations = new double[actual.length];
      Arrays.setAll(deviations, steps::standardError);
      double[] sums = actual.clone();
      Vectors.accumulate(sums);
      return new Limits(
          deviations,
          Calibration.grown(deviations, points),
          missesOf(steps, actual),
          missesOf(totals, sums));
    }

    private static double[] missesOf(Forecast forecast, double[] actual) {
      double[] misses = new double[actual.length];
      for (int t = 0; t < misses.length; t++) {
        double point = forecast.point(t);
        double limit = actual[t] > point ? forecast.upper(t, 80) : forecast.lower(t, 80);
        misses[t] = Math.abs((actual[t] - point) / (limit - point));
      }
      return misses;
    }
  }

  /** A much shorter history behaves differently, and so teaches less. */
  double weight() {
    return Ramp.of(kept, 0.6, 0.85);
  }
}
