package org.backshift.engine.auto.spread;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The factor with which a table's 80% limits would have held their share. A deviation that has
 * grown g times since the first step is multiplied by width · g^growth and by the curve of the
 * steps. That of a running total is multiplied by the curve of the totals too.
 *
 * @hidden
 */
@Plumbing
public record Calibration(double width, double growth, Curve steps, Curve totals) {
  public static final Calibration NONE = new Calibration(1, 0, Curve.FLAT, Curve.FLAT);

  /** A curve goes on to so many times the steps that were rehearsed. */
  private static final int REACH = 3;

  private static final double WIDEST = 3;

  /**
   * The factor k^power at step k, which from the fourth step on is multiplied by (k / 4)^bend.
   *
   * @param last the step from which it stays as it is
   * @hidden
   */
  @Plumbing
  public record Curve(double power, double bend, int last) {
    public static final int LONGEST = 96;
    public static final Curve FLAT = new Curve(0, 0, LONGEST);

    private static final double KNEE = 4;

    public Curve {
      if (!(Math.abs(power) <= 1 && Math.abs(bend) <= 1 && last >= 1)) {
        throw new IllegalArgumentException("a calibration's curve is out of range");
      }
    }

    private static double beyondKnee(int count) {
      return Math.max(1, count / KNEE);
    }

    /** The factor at a step, from 0. */
    double at(int step) {
      int count = Math.min(step + 1, last);
      return Math.pow(count, power) * Math.pow(beyondKnee(count), bend);
    }
  }

  public Calibration {
    Arguments.notNegative("width", width);
    if (!(Math.abs(growth) <= 1)) {
      throw new IllegalArgumentException("a calibration's growth is out of range");
    }
  }

  /** Fits the steps, and then what the totals still miss. */
  static Calibration of(List<Rehearsal> rehearsals) {
    LimitRegression single = new LimitRegression(4);
    int longest = 1;
    for (Rehearsal one : rehearsals) {
      Rehearsal.Limits limits = one.limits();
      for (int t = 0; t < limits.misses().length; t++) {
        double grown = Math.log(limits.grown()[t]);
        single.add(one, t, limits.misses()[t], 1, grown, Math.log(t + 1.0), late(t));
      }
      longest = Math.max(longest, one.weight() > 0 ? limits.misses().length : 0);
    }
    int last = Math.min(Curve.LONGEST, REACH * longest);
    double[] found = single.coefficients();
    Calibration ofSteps =
        new Calibration(
            Math.max(1 / WIDEST, Math.min(WIDEST, rounded(Math.exp(found[0])))),
            power(found[1]),
            new Curve(power(found[2]), power(found[3]), last),
            Curve.FLAT);
    double[] left = ofSteps.ofTotals(rehearsals);
    return new Calibration(
        ofSteps.width,
        ofSteps.growth,
        ofSteps.steps,
        new Curve(power(left[0]), power(left[1]), last));
  }

  private double[] ofTotals(List<Rehearsal> rehearsals) {
    LimitRegression summed = new LimitRegression(2);
    for (Rehearsal one : rehearsals) {
      Rehearsal.Limits limits = one.limits();
      double[] before = limits.deviations().clone();
      double[] after = factors(limits.grown());
      Arrays.setAll(after, t -> after[t] * before[t]);
      Vectors.accumulate(before);
      Vectors.accumulate(after);
      for (int t = 1; t < before.length; t++) {
        double miss = limits.totalMisses()[t] * before[t] / after[t];
        summed.add(one, t, miss, Math.log(t + 1.0), late(t));
      }
    }
    return summed.coefficients();
  }

  private static double late(int step) {
    return Math.log(Curve.beyondKnee(step + 1));
  }

  private static double power(double found) {
    return Math.max(-1, Math.min(1, rounded(found)));
  }

  /** Each series stores these, and further digits would only take room. */
  private static double rounded(double value) {
    return Math.round(1000 * value) / 1000.0;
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

  /** They may take the growth away, but never make a later step more certain. */
  private double[] factors(double[] grown) {
    double[] factors = new double[grown.length];
    double most = 1;
    for (int step = 0; step < factors.length; step++) {
      most = Math.max(most, Math.pow(grown[step], 1 + growth) * steps.at(step));
      factors[step] = width * most / grown[step];
    }
    return factors;
  }

  void apply(double[] deviations, double[] points) {
    double[] factors = factors(grown(deviations, points));
    Arrays.setAll(deviations, step -> deviations[step] * factors[step]);
  }
}
