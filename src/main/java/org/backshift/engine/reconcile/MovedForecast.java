package org.backshift.engine.reconcile;

import org.backshift.engine.EnclosedForecast;
import org.backshift.engine.Forecast;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;

/**
 * A series' own forecast distribution, moved to other means and stretched about them.
 *
 * @hidden
 */
@Plumbing
public final class MovedForecast implements EnclosedForecast {
  /** A mean that is moved up by more standard errors than this takes the lowest quantiles along. */
  private static final double FAR = 3;

  /** A model whose quantile is whole even here gives counts. */
  private static final double HIGH = 0.999;

  private final Forecast own;
  private final double[] means;
  private final double[] spare;
  private final double[] stretches;
  private final boolean neverNegative;

  /**
   * Keeps the arrays.
   *
   * @param spare the standard error of each step at which its own model is certain
   */
  public MovedForecast(
      Forecast own, double[] means, double[] spare, double[] stretches, boolean neverNegative) {
    this.spare = spare;
    this.own = own;
    this.means = means;
    this.stretches = stretches;
    this.neverNegative = neverNegative;
  }

  /** Means add up and medians do not, so this is what a forecast brings to a sum. */
  public static double expected(Forecast forecast, int step) {
    double mean = forecast.mean(step);
    return Double.isFinite(mean) ? mean : forecast.point(step);
  }

  /**
   * The stretch that turns a model's errors into the reconciled ones. A model that has set a jump
   * aside has left it out of its limits already, which must not shrink a second time.
   *
   * @param reconciled the size of the past one-step errors after reconciling; may be NaN
   * @param own their size before
   * @param claimed the model's standard error at the first step
   */
  public static double stretch(double reconciled, double own, double claimed) {
    double ratio =
        reconciled / (claimed < own ? Math.min(own, Math.max(reconciled, claimed)) : own);
    return Double.isFinite(ratio) ? ratio : 1;
  }

  @Override
  public int horizon() {
    return means.length;
  }

  @Override
  public double point(int step) {
    return means[step];
  }

  @Override
  public double standardError(int step) {
    return own.standardError(step) == 0 ? spare[step] : stretches[step] * own.standardError(step);
  }

  @Override
  public double quantile(int step, double probability) {
    if (own.standardError(step) == 0) {
      return atLeastZero(means[step] + spare[step] * Distributions.normalQuantile(probability));
    }
    double quantile = own.quantile(step, probability);
    double moved = moved(step, quantile);
    return isWhole(quantile) && givesCounts(step) ? Math.rint(moved) : moved;
  }

  @Override
  public boolean givesCounts(int step) {
    return isWhole(own.quantile(step, HIGH));
  }

  private double moved(int step, double quantile) {
    double centre = expected(own, step);
    double mean = means[step];
    double stretch = stretches[step];
    double shifted = mean + stretch * (quantile - centre);
    if (neverNegative && quantile < centre && centre > 0 && mean > 0) {
      // This has the same slope at the mean, and keeps the chance of no demand at 0.
      double scaled =
          quantile > 0 ? mean * Math.pow(quantile / centre, stretch * centre / mean) : 0;
      return Math.max(scaled, shifted - FAR * standardError(step));
    }
    return atLeastZero(shifted);
  }

  private double atLeastZero(double value) {
    return neverNegative ? Math.max(0, value) : value;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
