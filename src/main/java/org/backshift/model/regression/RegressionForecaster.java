package org.backshift.model.regression;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Regressor;
import org.backshift.engine.Samples;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.regression.Continuation;
import org.backshift.engine.regression.LinearModel;
import org.backshift.engine.theory.Paths;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Term;
import org.backshift.model.shared.Terms;
import org.backshift.model.shared.Transforms;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** A least squares regression, fitted to one series of a table. */
public record RegressionForecaster(
    Design design,
    LinearModel model,
    List<Coefficient> coefficients,
    FitStatistics statistics,
    Limits limits)
    implements Forecaster {
  private static final String KIND = "regression";
  public static final ModelFamily FAMILY = new ModelFamily(KIND, RegressionForecaster::read);

  /** What a forecast's interval should hold. */
  public enum Limits {
    PREDICTION,
    MEAN
  }

  public RegressionForecaster {
    coefficients = List.copyOf(coefficients);
  }

  @Override
  public String name() {
    return "Regression on "
        + Numbers.count(model.slopes().length, "term")
        + (limits == Limits.MEAN ? ", with limits of the mean" : "");
  }

  @Override
  public String equation() {
    StringBuilder sum =
        new StringBuilder(design.constant() ? Numbers.brief(model.intercept()) : "");
    List<String> names = design.names();
    for (int j = 0; j < names.size(); j++) {
      double slope = model.slopes()[j];
      sum.append(sum.isEmpty() ? Numbers.brief(slope) : Numbers.signed(slope))
          .append(' ')
          .append(names.get(j));
    }
    return Transforms.of(design.transform(), "y") + " = " + sum + (sum.isEmpty() ? "e" : " + e");
  }

  @Override
  public int autocorrelationParameters() {
    return design.lags().size();
  }

  @Override
  public void check(Series history) {
    Transforms.check(design.transform(), history);
    design.terms().requireKnownLevels(history);
    design.weights().check(history);
  }

  @Override
  public void requireBelongsTo(Series history) {
    design.terms().requireComputable(history);
    Samples.requireRoom(history.values().length, model.slopes().length, "regressor terms");
  }

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    List<Regressor> columns = design.columns(history);
    double[] fitted = new double[history.values().length];
    Arrays.setAll(fitted, t -> model.valueAt(LinearModel.row(columns, t)));
    double[] weights = design.weights().given(history, fitted.length);
    double[] errors = design.transform().apply(history.values());
    Arrays.setAll(errors, t -> (errors[t] - fitted[t]) * Math.sqrt(weights[t]));
    return new OneStepFit(design.transform().invert(fitted), errors);
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return continued(history, horizon)
        .forecast(
            variance.of(statistics),
            statistics.degreesOfFreedom(),
            limits == Limits.MEAN,
            checkpoint)
        .backTransformed(design.transform());
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return continued(history, horizon)
        .paths(variance.of(statistics))
        .backTransformed(design.transform());
  }

  @Override
  public StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return continued(history, horizon).correlation(limits == Limits.MEAN);
  }

  private Continuation continued(Series history, int horizon) {
    int origin = Vectors.observedEnd(history.values());
    design.terms().requireFuture(history, origin, horizon);
    design.terms().requireKnownLevels(history, origin, origin + horizon);
    Continuation future = design.continued(model, history, horizon);
    int gap = future.unfilledGap();
    if (gap >= 0) {
      throw new InputException(
          "The forecast needs the value of '"
              + history.valueName()
              + "' at "
              + history.axis().label(gap)
              + " as a lag. Supply that value, or the regressors from which to estimate it.");
    }
    return future;
  }

  @Override
  public OptionalInt stepsWithRegressors(Series history) {
    return design.terms().knownSteps(history, Vectors.observedEnd(history.values()));
  }

  @Override
  public List<String> doubtfulRegressors(Series history, int horizon) {
    return design
        .terms()
        .unseenSeason(history, () -> filter(history, Checkpoint.NONE).innovations(), horizon);
  }

  @Override
  public List<String> forecastInputs(Series history, int horizon) {
    int origin = Vectors.observedEnd(history.values());
    double[] weights = design.weights().given(history, origin + horizon);
    return limits == Limits.PREDICTION
            && Arrays.stream(weights).skip(origin).anyMatch(Double::isNaN)
        ? List.of(
            "Where the weight '"
                + design.weights().column()
                + "' is not given, the limits take the past rows' mean variance, which is a weight of "
                + Numbers.brief(design.weights().usual())
                + ".")
        : List.of();
  }

  /** Not beside the series' own lags, nor if rows were discounted or added since the fit. */
  @Override
  public Optional<List<double[]>> design(Series history, Recipe recipe, Checkpoint checkpoint) {
    boolean otherRows =
        Vectors.countObserved(filter(history, checkpoint).innovations())
            != statistics.observations();
    return otherRows || !design.lags().isEmpty()
        ? Optional.empty()
        : Optional.of(design.data(history, 1).weightedColumns());
  }

  @Override
  public boolean hasCauses() {
    return !design.terms().list().isEmpty();
  }

  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    Remedies arima = Remedies.of("the ARIMA Learner with the same regressors");
    return switch (fault.kind()) {
      case BIAS -> Remedies.NONE.orUnless(design.constant(), "a constant").or(arima);
      case TREND -> Remedies.NONE.orUnless(has(Term.Trend.class), "a linear trend").or(arima);
      case STRONG_SEASON, SEASON ->
          Remedies.NONE.orUnless(has(Term.Dummy.class), "seasonal dummies").or(arima);
      case CYCLE, SHORT_MA -> arima;
      case SHORT_AR -> arima.orUnless(!design.lags().isEmpty(), "lags of the value");
      case NOT_NORMAL -> Remedies.transform(fault, !design.transform().isNone());
      case CHANGING_SPREAD ->
          Remedies.transform(fault, !design.transform().isNone())
              .orUnless(design.weights().column() != null, "weights");
      case OUTLIER -> Remedies.of("a regressor that explains it");
    };
  }

  private boolean has(Class<? extends Term> kind) {
    return design.terms().list().stream().anyMatch(kind::isInstance);
  }

  @Override
  public void write(ObjectNode target) {
    target.put(ModelFamily.KIND, KIND);
    Stored.put(target, coefficients, statistics);
    design.write(target);
    Stored.put(target, "intervals", limits);
    Stored.put(target, "centres", model.centres());

    Stored.put(
        target, "root", Arrays.stream(model.root()).flatMapToDouble(Arrays::stream).toArray());
  }

  private static RegressionForecaster read(Stored stored) {
    Design design = Design.read(stored);
    List<Coefficient> coefficients = stored.coefficients();
    int first = design.constant() ? 1 : 0;
    int size = design.names().size();
    Stored.require(
        size <= Terms.MAX_TERMS
            && coefficients.size() == first + size
            && coefficients.stream()
                .skip(first)
                .map(Coefficient::term)
                .toList()
                .equals(design.names()),
        "the coefficients do not match the regressors");
    double[] packed = stored.numbers("root");
    FitStatistics statistics = stored.statistics();
    Stored.require(
        packed.length == (size + 1) * (size + 1) && statistics.degreesOfFreedom() > 0,
        "the covariance does not match the coefficients");
    double[][] root = new double[size + 1][];
    Arrays.setAll(root, j -> Arrays.copyOfRange(packed, j * (size + 1), (j + 1) * (size + 1)));
    LinearModel model =
        new LinearModel(
            design.constant() ? coefficients.get(0).estimate() : 0,
            coefficients.stream().skip(first).mapToDouble(Coefficient::estimate).toArray(),
            stored.numbers("centres"),
            root);
    return new RegressionForecaster(
        design, model, coefficients, statistics, stored.choice("intervals", Limits.class));
  }
}
