package org.backshift.model.smoothing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Structural;
import org.backshift.engine.smoothing.Trace;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.SmoothingPaths;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.ModelProcess;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.shared.SmoothingJson;
import org.backshift.model.shared.Transforms;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/**
 * A smoother fitted to one series of a table.
 *
 * @param tracking the constant that smooths the errors for the tracking signals and the MAD
 */
public record SmoothingForecaster(SmoothingFit fit, IntervalSource intervals, double tracking)
    implements Forecaster {
  public static final ModelFamily FAMILY =
      new ModelFamily(SmoothingJson.KIND, SmoothingForecaster::read);

  private static final String TRACKING = "tracking";

  private static SmoothingForecaster read(Stored stored) {
    SmoothingFit fit = SmoothingJson.read(stored);
    IntervalSource intervals = stored.choice("intervals", IntervalSource.class);
    double tracking = stored.has(TRACKING) ? stored.number(TRACKING) : Trace.TRACKING;
    Stored.require(tracking > 0 && tracking < 1, "'tracking' is out of range");
    Stored.require(
        intervals != IntervalSource.DISCOUNTED || fit.isDiscountedLeastSquares(),
        "the intervals do not suit the method");
    return new SmoothingForecaster(fit, intervals, tracking);
  }

  public Trace trace(Series history) {
    return fit.trace(history.values(), tracking);
  }

  @Override
  public String name() {
    return fit.smoother().name();
  }

  @Override
  public String equation() {
    return SmoothingEquation.of(fit);
  }

  /** The ARIMA model with the same forecasts, if there is one. */
  public Optional<String> equivalentArima() {
    return fit.smoother()
        .equivalentArima()
        .map(arima -> SmoothingEquation.of(arima, fit.transform()));
  }

  @Override
  public List<Coefficient> coefficients() {
    return SmoothingJson.coefficients(fit);
  }

  @Override
  public FitStatistics statistics() {
    return fit.statistics();
  }

  /** The constants, which play the part of an ARIMA model's coefficients. */
  @Override
  public int autocorrelationParameters() {
    return switch (fit.method()) {
      case HOLT_WINTERS -> {
        EtsForm form = ((Ets) fit.smoother()).form();
        yield 1
            + (form.hasTrend() ? 1 : 0)
            + (form.isDamped() ? 1 : 0)
            + (form.hasSeason() ? 1 : 0);
      }
      case LOCAL_TREND -> Math.min(2, Math.max(1, fit.statistics().coefficients()));
      default -> 1;
    };
  }

  @Override
  public void check(Series history) {
    Transforms.check(fit.transform(), history);
    if (fit.smoother().isMultiplicative()) {
      requirePositive(history, fit.transform(), "Correct the value, or learn an additive model.");
    }
  }

  /**
   * Checks that a multiplicative form can take the values.
   *
   * @throws InputException naming the first that it cannot
   */
  public static void requirePositive(Series series, Transform transform, String remedy) {
    int refused = Transform.LOG.firstRefused(transform.apply(series.values()));
    if (refused >= 0) {
      throw new InputException(
          Transforms.describeValue(series, refused)
              + ", and a multiplicative form needs values above zero"
              + (transform.isNone() ? ". " : " after the transform. ")
              + remedy);
    }
  }

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    return trace(history).fit;
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return forecast(fit, history.valuesToOrigin(), horizon, used(variance), checkpoint);
  }

  private Forecast forecast(
      SmoothingFit of, double[] values, int horizon, double variance, Checkpoint checkpoint) {
    return intervals == IntervalSource.DISCOUNTED
        ? of.discountedForecast(values, horizon, variance, checkpoint)
        : of.forecast(
            values, horizon, variance, Intervals.valueOf(intervals.name()), tracking, checkpoint);
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    double[] values = history.valuesToOrigin();
    return intervals == IntervalSource.MODEL
        ? SmoothingPaths.future(fit, values, horizon, used(variance), Intervals.MODEL, checkpoint)
        : SmoothingPaths.around(
            fit,
            values,
            (plain, scaled) -> forecast(plain, scaled, horizon, used(variance), checkpoint));
  }

  /** A structural model's variances are its own estimates, and there is nothing to correct. */
  private double used(Variance variance) {
    return (fit.smoother() instanceof Structural ? Variance.SIGMA2 : variance).of(fit.statistics());
  }

  @Override
  public StepCorrelation correlation(
      Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return StepCorrelation.ofWeights(
        SmoothingPaths.psiWeights(fit, history.valuesToOrigin(), horizon), 1);
  }

  @Override
  public Optional<ModelProcess> process(Series history) {
    return fit.smoother()
        .equivalentArima()
        .map(
            arima ->
                new ModelProcess(
                    ArimaProcess.of(arima, fit.statistics().mse()),
                    fit.transform(),
                    fit.transform().apply(history.valuesToOrigin()),
                    false));
  }

  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    return SmoothingRemedies.of(fault, fit, recipe);
  }

  @Override
  public void write(ObjectNode target) {
    SmoothingJson.write(fit, intervals, target, Stored::put);
    if (tracking != Trace.TRACKING) {
      Stored.put(target, TRACKING, tracking);
    }
  }

  @Override
  public void requireBelongsTo(Series history) {
    int rows = Vectors.observedEnd(history.values()) - fit.start();
    int needed = fit.smoother() instanceof MovingAverage average ? average.window() : 1;
    Stored.require(fit.start() >= 0 && rows >= needed, "the history is too short for the model");
  }
}
