package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.backshift.engine.internal.Plumbing;

/**
 * Makes a smoother again from its terms.
 *
 * @hidden
 */
@Plumbing
public final class Smoothers {
  private Smoothers() {}

  /**
   * The smoother whose {@link Smoother#terms()} these are.
   *
   * @param form used by {@link Method#HOLT_WINTERS} only
   * @param sigma2 the innovation variance, used by the local level and trend models only
   * @throws IllegalArgumentException if a term is absent or out of range
   */
  public static Smoother of(Method method, EtsForm form, Map<String, Double> terms, double sigma2) {
    for (String name : Constants.NAMES) {
      double constant = terms.getOrDefault(name, 0.0);
      if (!(constant >= 0 && constant <= 1)) {
        throw new IllegalArgumentException("the constant '" + name + "' is not from 0 to 1");
      }
    }
    ToDoubleFunction<String> term = name -> require(terms, name);
    return switch (method) {
      case HOLT_WINTERS -> ets(form, terms);
      case BROWN_LINEAR, BROWN_QUADRATIC ->
          new Brown(
              term.applyAsDouble("alpha"),
              term.applyAsDouble(Start.LEVEL),
              term.applyAsDouble(Start.TREND),
              terms.getOrDefault(Brown.CURVATURE, Double.NaN));
      case TRIGG_LEACH ->
          new TriggLeach(term.applyAsDouble("alpha"), term.applyAsDouble(Start.LEVEL));
      case MOVING_AVERAGE -> new MovingAverage((int) term.applyAsDouble(MovingAverage.WINDOW));
      case LOCAL_LEVEL, LOCAL_TREND -> {
        double trend = terms.getOrDefault(Structural.TREND, Double.NaN);
        yield sigma2 > 0
            ? new Structural(
                term.applyAsDouble(Structural.NOISE) / sigma2,
                term.applyAsDouble(Structural.LEVEL) / sigma2,
                trend / sigma2,
                sigma2)
            : new Structural(0, 1, trend, 0);
      }
    };
  }

  private static Ets ets(EtsForm form, Map<String, Double> terms) {
    int period =
        (int) terms.keySet().stream().filter(name -> name.startsWith(Start.SEASON)).count();
    boolean open =
        form.errors() == EtsForm.Errors.AUTO
            || form.trend() == EtsForm.Trend.AUTO
            || form.season() == EtsForm.Season.AUTO;
    if (open || period > Smoothing.MAX_PERIOD || (form.hasSeason() ? period < 2 : period > 0)) {
      throw new IllegalArgumentException("the seasonal terms do not match the form " + form);
    }
    double[] seasons = new double[period];
    Arrays.setAll(seasons, j -> require(terms, Start.SEASON + (j + 1)));
    return new Ets(
        form,
        new Constants(
            require(terms, "alpha"),
            terms.getOrDefault("beta", 0.0),
            terms.getOrDefault("gamma", 0.0),
            terms.getOrDefault("phi", 1.0)),
        new Start(require(terms, Start.LEVEL), terms.getOrDefault(Start.TREND, 0.0), seasons));
  }

  private static double require(Map<String, Double> terms, String name) {
    Double value = terms.get(name);
    if (value == null || value.isNaN()) {
      throw new IllegalArgumentException("the term '" + name + "' is absent");
    }
    return value;
  }
}
