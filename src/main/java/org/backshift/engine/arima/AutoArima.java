package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.engine.stats.LeastSquares;

/**
 * Automatic orders, after Hyndman and Khandakar (2008). D comes from the seasonal strength and d
 * from a unit-root test. The other orders are then searched by exact likelihood at that one
 * differencing, so that all criteria are comparable.
 *
 * @param template gives the transform, the estimator and any held values
 * @param stepwise whether to move between neighbouring orders rather than try them all
 */
public record AutoArima(
    Arima template,
    OrderLimits limits,
    Constant constant,
    Criterion criterion,
    DifferenceChoice.Test test,
    boolean stepwise) {

  public AutoArima {
    Arguments.given("template", template);
    Arguments.given("limits", limits);
    Arguments.given("constant", constant);
    Arguments.given("criterion", criterion);
    Arguments.given("test", test);
  }

  /** Whether the model has a mean or drift. */
  public enum Constant {
    AUTO,
    YES,
    NO
  }

  /**
   * The outcome of a search.
   *
   * @param candidates every model tried, the chosen one first and the rest from best to worst
   * @param fallback true if none could be scored, so that the fit is the simplest there is
   */
  public record Choice(ArimaFit fit, List<Candidate> candidates, boolean fallback) {}

  /** A stepwise search by AICc within the usual limits. */
  public static AutoArima usual(Transform transform) {
    return new AutoArima(
        Arima.of(ArimaOrder.of(0, 0, 0)).withTransform(transform),
        OrderLimits.USUAL,
        Constant.AUTO,
        Criterion.AICC,
        DifferenceChoice.Test.KPSS,
        true);
  }

  public AutoArima withTemplate(Arima newTemplate) {
    return new AutoArima(newTemplate, limits, constant, criterion, test, stepwise);
  }

  /**
   * Chooses and fits a model. Regressors are dropped if there are too few rows for them.
   *
   * @throws FitException only if the series cannot bear what the limits or held values demand
   */
  public Choice fit(
      double[] series, int period, List<Regressor> regressors, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.allGiven("regressors", regressors);
    Arguments.given("checkpoint", checkpoint);
    Sample sample = Sample.of(series, template.transform(), regressors);
    int observed = Vectors.countObserved(sample.values());
    if (!regressors.isEmpty() && observed < regressors.size() + 2 && template.held().isEmpty()) {
      return dropping(regressors, fit(series, period, List.of(), checkpoint));
    }
    if (observed == 1 && allowsRandomWalk()) {
      return singleValue();
    }
    OrderLimits bearable = limits.forSeries(observed, period);
    if (template.estimator().isCochraneOrcutt()) {
      bearable = bearable.withoutMovingAverage();
    }
    double[] errors = regressionErrors(sample, checkpoint);
    Range seasonal = bearable.seasonalD();
    int seasonalD =
        seasonal.isFixed() || !coversTheSeason(sample.values(), period)
            ? seasonal.least()
            : seasonal.clamp(DifferenceChoice.seasonal(errors, period, seasonal.most()));
    // A constant that was asked for must survive the differencing.
    Range regular = constant == Constant.YES ? bearable.d().below(1 - seasonalD) : bearable.d();
    Differencing first = new Differencing(0, seasonalD, period);
    int d =
        regular.isFixed()
            ? regular.least()
            : regular.clamp(DifferenceChoice.regular(errors, first, test, regular.most()));
    return new OrderSearch(
            this, bearable, sample, new Differencing(d, seasonalD, period), checkpoint)
        .run();
  }

  private boolean allowsRandomWalk() {
    return template.held().isEmpty()
        && limits.leastSeasonalTerms() + limits.p().least() + limits.q().least() == 0
        && limits.d().clamp(1) == 1;
  }

  /** A random walk repeats the value, and follows any that come later. Its variance is unknown. */
  private Choice singleValue() {
    Arima walk = Arima.of(ArimaOrder.of(0, 1, 0));
    ArimaModel model = new ArimaModel(walk.order(), new double[0], Map.of(), template.transform());
    FitStatistics unknown = new FitStatistics(0, 0, true, Double.NaN, Double.NaN, Double.NaN);
    return new Choice(
        new ArimaFit(model, List.of(), unknown, 0, List.of(), true),
        List.of(Candidate.of(walk, unknown, "")),
        true);
  }

  private static Choice dropping(List<Regressor> regressors, Choice without) {
    ArimaFit fit = without.fit;
    List<String> names = regressors.stream().map(Regressor::name).toList();
    return new Choice(
        new ArimaFit(fit.model(), fit.coefficients(), fit.statistics(), 0, names, fit.converged()),
        without.candidates,
        without.fallback);
  }

  /** After a seasonal difference, a part of the season that has no value has no forecast. */
  private static boolean coversTheSeason(double[] values, int period) {
    BitSet seen = new BitSet();
    for (int t = 0; t < values.length && period > 1; t++) {
      if (!Double.isNaN(values[t])) {
        seen.set(t % period);
      }
    }
    return seen.cardinality() == period;
  }

  /** What the regressors leave, as that is what must be made stationary. */
  private static double[] regressionErrors(Sample sample, Checkpoint checkpoint) {
    if (sample.regressors().isEmpty()) {
      return sample.values();
    }
    List<double[]> columns = LeastSquares.columns(Deterministic.CONSTANT, sample.values().length);
    for (Regressor regressor : sample.regressors()) {
      double centre = Vectors.mean(regressor.values());
      columns.add(Arrays.stream(regressor.values()).map(value -> value - centre).toArray());
    }
    double[] errors = new LeastSquares(sample.values(), columns, checkpoint).residuals();
    return Constancy.isConstant(errors, sample.values()) ? new double[errors.length] : errors;
  }
}
