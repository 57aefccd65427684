package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Regressor;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.jspecify.annotations.Nullable;

/** One model being fitted to one sample. Standard errors wait for {@link #toFit()}. */
final class Estimation {
  private final Arima arima;
  private final ArimaOrder order;
  private final Sample sample;
  private final Checkpoint checkpoint;
  private final List<Regressor> regressors = new ArrayList<>();
  private final HeldValues held;
  private final Arma arma;
  private final Whitener filter;
  private final Design design;
  private final ProfileLikelihood likelihood;
  private final SearchSpace space;
  private boolean converged = true;

  /** The series less the held part of the regression. */
  private final double[] series;

  private double[] coefficients;

  Estimation(Arima arima, Sample sample, Checkpoint checkpoint) {
    this(arima, sample, false, new HashMap<>(), checkpoint);
  }

  /**
   * Sets up one of several fits to a sample.
   *
   * @param factored whether to use a {@link FactoredFilter} even where it is not exact
   * @param designs the regressions of the earlier fits, which do not depend on the ARMA orders
   */
  Estimation(
      Arima arima,
      Sample sample,
      boolean factored,
      Map<Object, Design> designs,
      Checkpoint checkpoint) {
    this.arima = arima;
    this.sample = sample;
    this.checkpoint = checkpoint;
    order = arima.order();
    if (arima.constant()) {
      regressors.add(sample.constant(order));
    }
    regressors.addAll(sample.regressors());
    held = new HeldValues(arima, regressors);
    Requirements.checkModel(arima, held.arma());
    series = sample.values().clone();
    List<Regressor> estimated = new ArrayList<>();
    for (Regressor regressor : regressors) {
      Double value = held.regression().get(regressor.name());
      if (value == null) {
        estimated.add(regressor);
      } else {
        Vectors.addScaled(series, -value, regressor.values());
      }
    }
    Requirements.checkLength(arima, held.arma(), series, estimated.size());
    arma = new Arma(order);
    Differencing differencing = order.differencing();
    if (arima.estimator().isConditional()) {
      filter = Whiteners.conditional(arma, differencing, series, checkpoint);
    } else if (factored) {
      filter = new FactoredFilter(arma, differencing, series.length);
    } else {
      filter = Whiteners.exact(arma, differencing, series, checkpoint);
    }
    design =
        designs.computeIfAbsent(
            List.of(filter instanceof KalmanFilter, arima.constant(), held.regression()),
            key -> new Design(filter, series, estimated, checkpoint));
    boolean exact = arima.estimator() == Estimator.ML;
    double heldVariance = held.variance() / (design.unit() * design.unit());
    likelihood = new ProfileLikelihood(arma, filter, design, exact, heldVariance, checkpoint);
    space = new SearchSpace(likelihood, order, held.arma(), exact && Double.isNaN(heldVariance));

    coefficients = held.over(new double[order.armaCount()]);
  }

  /** The ARMA coefficients as they stand. */
  double[] coefficients() {
    return coefficients;
  }

  boolean isExact() {
    return design.isExact();
  }

  /** Estimates with full care. */
  void estimate() {
    if (arima.estimator().usesMoments()) {
      settle(
          design.isExact()
              ? coefficients
              : held.over(Moments.estimate(order, leastSquaresResiduals())));
    } else {
      search(optimiser -> optimiser.thorough(design.starts()));
    }
  }

  /** Starting values that take no search. */
  double[] guess() {
    return design.starts().estimate(order);
  }

  /** Estimates just well enough to rank the model, and less well if it cannot beat a score. */
  void screen(double[] start, Criterion criterion, double toBeat) {
    double squares = criterion.squaresFor(toBeat, filter.observations(), estimatedCount());
    double goal =
        Double.isNaN(held.variance())
            ? squares / (design.unit() * design.unit())
            : Double.POSITIVE_INFINITY;
    search(optimiser -> optimiser.quick(start, goal));
  }

  /** Takes estimates of maximum likelihood to full precision on their peak; others start afresh. */
  void estimateFrom(double @Nullable [] start) {
    if (start != null && arima.estimator() == Estimator.ML) {
      search(optimiser -> optimiser.polish(start));
    } else {
      estimate();
    }
  }

  private void search(Function<ArmaOptimiser, double[]> method) {
    ArmaOptimiser optimiser = new ArmaOptimiser(order, space, held, filter.observations());
    settle(design.isExact() ? coefficients : method.apply(optimiser));
    converged = optimiser.converged();
  }

  private int estimatedCount() {
    return space.free().length + design.kept().size();
  }

  private double[] leastSquaresResiduals() {
    return unconditionalDesign().plainResiduals();
  }

  private Design unconditionalDesign() {
    if (!arima.estimator().isConditional()) {
      return design;
    }
    Whitener plain = Whiteners.exact(new Arma(order), order.differencing(), series, checkpoint);
    return new Design(
        plain,
        series,
        regressors.stream().filter(r -> design.kept().contains(r.name())).toList(),
        checkpoint);
  }

  /** Takes estimates from elsewhere. */
  void settle(double[] estimates) {
    if (!likelihood.evaluate(estimates)) {
      throw new FitException(
          order
              + " lies too close to a unit root for this series. Difference once more, or lower"
              + " the AR orders.");
    }
    coefficients = estimates;
  }

  /** The regression coefficients on the design's basis. Moments keep those of least squares. */
  private double[] onBasis() {
    return arima.estimator() == Estimator.MOMENTS || design.isExact()
        ? new double[design.kept().size()]
        : likelihood.regressionCoefficients();
  }

  /** The coefficient of every regressor that is in the model, in the order given. */
  private Map<String, Double> regression() {
    double[] estimates = design.coefficients(onBasis());
    Map<String, Double> values = new LinkedHashMap<>();
    for (Regressor regressor : regressors) {
      int position = design.kept().indexOf(regressor.name());
      Double value = held.regression().get(regressor.name());
      if (position >= 0 || value != null) {
        values.put(regressor.name(), value != null ? value : estimates[position]);
      }
    }
    return values;
  }

  FitStatistics statistics() {
    int count = estimatedCount();
    boolean varianceEstimated = Double.isNaN(held.variance());
    double scale = design.unit() * design.unit();
    ExactTerms exact =
        arima.estimator() == Estimator.ML
            ? new ExactTerms(
                filter.observations(),
                likelihood.sumOfSquares() * scale,
                likelihood.logDeterminant())
            : ExactTerms.of(order, coefficients, errors(), checkpoint);
    double squares = design.isExact() ? 0 : sumOfSquares(scale);
    // Cochrane-Orcutt's regression has paid for each AR term with one of its first rows.
    int spent = arima.estimator().isCochraneOrcutt() ? design.kept().size() : count;
    return new FitStatistics(
        exact.observations(),
        count,
        varianceEstimated,
        design.isExact() && varianceEstimated ? Double.NaN : exact.logLikelihood(held.variance()),
        varianceEstimated ? squares / filter.observations() : held.variance(),
        varianceEstimated ? squares / (filter.observations() - spent) : held.variance());
  }

  /** The sum of squares behind the estimator's own variance. */
  private double sumOfSquares(double scale) {
    return switch (arima.estimator()) {
      case BACKCAST -> BackForecast.sumOfSquares(order, coefficients, errors(), checkpoint);
      case MOMENTS -> {
        double[] variance = new double[1];
        arma.autocovariances(variance);
        yield filter.observations() * scale / variance[0];
      }
      default -> likelihood.sumOfSquares() * scale;
    };
  }

  /** The series less its whole regression. */
  private double[] errors() {
    double[] errors = sample.values().clone();
    Map<String, Double> regression = regression();
    for (Regressor regressor : regressors) {
      Vectors.addScaled(
          errors, -regression.getOrDefault(regressor.name(), 0.0), regressor.values());
    }
    return errors;
  }

  ArimaFit toFit() {
    FitStatistics statistics = statistics();
    Covariance covariance =
        design.isExact()
            ? Covariance.unknown()
            : Covariance.of(arima, likelihood, design, coefficients, space.free(), statistics);
    settle(coefficients);
    return toFit(statistics, covariance::coefficients);
  }

  /** The fit without its table of coefficients. */
  ArimaFit toSketch() {
    return toFit(statistics(), model -> List.of());
  }

  private ArimaFit toFit(FitStatistics statistics, Function<ArimaModel, List<Coefficient>> table) {
    ArimaModel model = new ArimaModel(order, coefficients, regression(), arima.transform());
    return new ArimaFit(
        model,
        table.apply(model),
        statistics,
        Vectors.countObserved(held.arma()),
        design.dropped(),
        converged);
  }
}
