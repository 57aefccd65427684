package org.backshift.engine.auto.spread;

import java.util.Arrays;
import org.backshift.engine.EnclosedForecast;
import org.backshift.engine.Forecast;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Outlook;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The running totals of a combination's forecast, shaped as a single step is: heavy tails for
 * steady demand, nothing or a gamma amount for intermittent demand, and a mixture with the other
 * future if that would last.
 *
 * @hidden
 */
@Plumbing
public final class TotalForecast implements EnclosedForecast {
  private final double[] points;

  /** Of the ordinary future, with any promotions. */
  private final double[] centres;

  private final double[] deviations;

  /** How many of the steps are not certain, as closed ones are. */
  private final double[] open;

  /** The chance of any sale. */
  private final double[] chances;

  private final Outlook lasting;
  private final Forecast steady;
  private final double sporadic;
  private final boolean counts;

  public TotalForecast(
      Forecast steps,
      StepCorrelation correlation,
      History history,
      double[] genuine,
      boolean whole,
      Tuning.Tails tails) {
    int horizon = steps.horizon();
    Outlook outlook = history.outlook().chance() % 1 == 0 ? Outlook.ORDINARY : history.outlook();
    // A future that the forecast does not follow at all is a promotion, which each step may bring.
    lasting = outlook.followed() > 0 ? outlook : Outlook.ORDINARY;
    double promoted = outlook.chance() - lasting.chance();
    sporadic = history.sporadic();
    counts = whole && Spreads.isCounted(history, genuine);
    points = new double[horizon];
    centres = new double[horizon];
    open = new double[horizon];
    double[] own = new double[horizon];
    double[] added = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      points[step] = steps.point(step);
      double error = steps.standardError(step);
      if (points[step] != 0 || error != 0) {
        open[step] = 1;
        double usual = outlook.ordinaryOf(points[step]);
        double gap = outlook.other(usual) - usual;
        own[step] = ordinaryDeviation(outlook, usual, points[step], error);
        centres[step] = usual + promoted * gap;
        added[step] = promoted * (1 - promoted) * gap * gap;
      }
    }
    deviations = correlation.totalDeviations(own);
    chances = chances(centres, own, deviations, DemandForecast.variation(genuine));
    for (double[] column : new double[][] {points, centres, open, added}) {
      Vectors.accumulate(column);
    }
    double raised = 1 + promoted * (outlook.factor() - 1);
    Arrays.setAll(
        deviations, step -> Math.hypot(raised * deviations[step], Math.sqrt(added[step])));
    steady = new WideForecast(centres, deviations, history.neverNegative(), tails);
  }

  /** Takes the other future out of a step's standard error. */
  private static double ordinaryDeviation(
      Outlook outlook, double usual, double point, double error) {
    double left = error * error - outlook.meanSquare(usual, 0, point);
    double share = 1 + outlook.chance() * (outlook.factor() * outlook.factor() - 1);
    return Math.sqrt(Math.max(0, left) / share);
  }

  /**
   * A step's mean and variance give its chance of a sale. Steps that err together count as fewer,
   * by the variance that they would have apart over the total's.
   */
  private static double[] chances(double[] means, double[] own, double[] totals, double variation) {
    double[] chances = new double[means.length];
    double logNone = 0;
    double apart = 0;
    for (int step = 0; step < means.length; step++) {
      if (means[step] > 0) {
        double chance = (1 + variation) / (1 + Math.pow(own[step] / means[step], 2));
        logNone += Math.log1p(-Math.min(0.999, chance));
        apart += own[step] * own[step];
      }
      double fewer = totals[step] > 0 ? Math.min(1, apart / (totals[step] * totals[step])) : 1;
      chances[step] = -Math.expm1(logNone * fewer);
    }
    return chances;
  }

  @Override
  public int horizon() {
    return points.length;
  }

  @Override
  public double point(int step) {
    return points[step];
  }

  private Outlook outlook(int step) {
    return new Outlook(
        lasting.factor(), lasting.offset() * open[step], lasting.followed(), lasting.chance());
  }

  @Override
  public double standardError(int step) {
    return lasting.chance() == 0
        ? deviations[step]
        : Math.sqrt(outlook(step).meanSquare(centres[step], deviations[step], points[step]));
  }

  @Override
  public double quantile(int step, double probability) {
    double value =
        lasting.chance() == 0
            ? ordinary(step, probability)
            : RestoredForecast.mixed(outlook(step), share -> ordinary(step, share), probability);
    return counts ? Math.rint(value) : value;
  }

  private double ordinary(int step, double probability) {
    double usual = steady.quantile(step, probability);
    return sporadic == 0 ? usual : sporadic * demand(step, probability) + (1 - sporadic) * usual;
  }

  private double demand(int step, double probability) {
    double chance = chances[step];
    double amongSales = Math.min(1 - 1e-12, (probability - (1 - chance)) / chance);
    if (!(chance > 0 && amongSales > 0)) {
      return 0;
    }
    double variation = chance * (1 + Math.pow(deviations[step] / centres[step], 2)) - 1;
    double size = DemandForecast.gamma(centres[step] / chance, Math.max(0, variation), amongSales);
    return counts ? Math.max(1, size) : size;
  }

  @Override
  public boolean givesCounts(int step) {
    return counts;
  }
}
