package org.backshift.engine.auto.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Quantiles;

/**
 * The factor with which a table's 80% limits would have held their share. Models tend to overrate
 * how fast their errors grow, so a deviation that has grown g times since the first step is
 * multiplied by width · g^growth. That of a running total of k steps is multiplied by k^totals too.
 *
 * @hidden
 */
@Plumbing
public record Calibration(double width, double growth, double totals) {
  public static final Calibration NONE = new Calibration(1, 0, 0);

  private static final double LEVEL = 0.8;

  /** None is above 0: a rehearsal has fewer rows than the forecast, so its errors grow too fast. */
  private static final double[] GROWTHS = {0, -0.1, -0.2, -0.3, -0.4, -0.5, -0.6, -0.7};

  /**
   * An outcome nearer to its forecast than this share of the way to the limit counts as so near.
   */
  private static final double NEAREST = 0.01;

  private static final double[] TOTALS =
      IntStream.rangeClosed(-15, 15).mapToDouble(i -> i / 50.0).toArray();

  public Calibration {
    Arguments.notNegative("width", width);
    if (!(Math.abs(growth) <= 1 && Math.abs(totals) <= 1)) {
      throw new IllegalArgumentException("a calibration's growth is out of range");
    }
  }

  /**
   * A quantile regression, on logs, of the outcomes' distances over those of the limits.
   *
   * @param belief how much of what it shows is taken, from 0 to 1
   */
  static Calibration of(List<Rehearsal> rehearsals, double belief) {
    List<double[]> outcomes = new ArrayList<>();
    for (Rehearsal one : rehearsals) {
      for (int t = 0; t < one.actual().length; t++) {
        double ratio = Math.abs(one.actual()[t] - one.points()[t]) / one.reach()[t];
        if (Double.isFinite(ratio)) {
          outcomes.add(new double[] {Math.log(Math.max(NEAREST, ratio)), Math.log(one.grown()[t])});
        }
      }
    }
    if (outcomes.isEmpty()) {
      return NONE;
    }
    double growth =
        belief
            * best(
                GROWTHS,
                power -> {
                  double[] left = left(outcomes, power);
                  return loss(left, Quantiles.interpolated(left, LEVEL));
                });
    double usual =
        growth * outcomes.stream().mapToDouble(outcome -> outcome[1]).average().orElse(0);
    double logWidth = Quantiles.interpolated(left(outcomes, growth), LEVEL) + usual;
    double width =
        Math.pow(Math.max(0.3, Math.min(3, Math.exp(logWidth))), belief) / Math.exp(usual);
    return new Calibration(width, growth, belief * totals(rehearsals, width, growth));
  }

  /** The same regression of what the totals still miss once their steps are calibrated. */
  private static double totals(List<Rehearsal> rehearsals, double width, double growth) {
    List<double[]> outcomes = new ArrayList<>();
    for (Rehearsal one : rehearsals) {
      double before = 0;
      double after = 0;
      for (int t = 0; t < one.totalMisses().length; t++) {
        before += one.reach()[t];
        after += one.reach()[t] * width * Math.pow(one.grown()[t], growth);
        double ratio = one.totalMisses()[t] * before / after;
        if (t > 0 && Double.isFinite(ratio)) {
          outcomes.add(new double[] {Math.log(Math.max(NEAREST, ratio)), Math.log(t + 1.0)});
        }
      }
    }
    return outcomes.isEmpty() ? 0 : best(TOTALS, power -> loss(left(outcomes, power), 0));
  }

  private static double best(double[] powers, DoubleUnaryOperator loss) {
    double[] losses = Arrays.stream(powers).map(loss).toArray();
    return powers[
        IntStream.range(0, losses.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> losses[i]))
            .orElseThrow()];
  }

  private static double[] left(List<double[]> outcomes, double growth) {
    return outcomes.stream()
        .mapToDouble(outcome -> outcome[0] - growth * outcome[1])
        .sorted()
        .toArray();
  }

  private static double loss(double[] sorted, double limit) {
    return Arrays.stream(sorted)
        .map(value -> (value - limit) * (value > limit ? LEVEL : LEVEL - 1))
        .sum();
  }

  /** How many times the deviations have grown by each step, beyond what higher points explain. */
  public static double[] grown(double[] deviations, double[] points) {
    double[] grown = new double[deviations.length];
    double most = 1;
    for (int step = 0; step < grown.length; step++) {
      double own =
          deviations[step]
              / deviations[0]
              / (points[0] > 0 ? Math.max(1, points[step] / points[0]) : 1);
      most = own > most && Double.isFinite(own) ? own : most;
      grown[step] = most;
    }
    return grown;
  }

  void apply(double[] deviations, double[] points) {
    double[] grown = grown(deviations, points);
    Arrays.setAll(deviations, step -> width * deviations[step] * Math.pow(grown[step], growth));
  }
}
