package org.backshift.model.smoothing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.Smoother;
import org.backshift.engine.smoothing.Smoothers;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Structural;
import org.backshift.model.Forecaster;
import org.backshift.model.Transforms;
import org.backshift.model.Variance;
import org.backshift.model.store.Forecasters;
import org.backshift.model.store.Stored;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** A smoother fitted to one series of a table. */
public record SmoothingForecaster(SmoothingFit fit, Intervals intervals) implements Forecaster {
  public static final String KIND = "smoothing";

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

  /** Constants often end on a bound, where a standard error means nothing, so none is given. */
  @Override
  public List<Coefficient> coefficients() {
    return fit.smoother().terms().entrySet().stream()
        .map(term -> new Coefficient(term.getKey(), term.getValue(), Double.NaN))
        .toList();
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
      case LOCAL_TREND -> 2;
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
    return fit.trace(history.values()).fit;
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    double[] values = Arrays.copyOf(history.values(), Vectors.observedEnd(history.values()));
    // These models' variances are their own estimates, and there is nothing to correct.
    boolean own = fit.smoother() instanceof Structural;
    double used = (own ? Variance.SIGMA2 : variance).of(fit.statistics());
    return fit.forecast(values, horizon, used, intervals, checkpoint);
  }

  @Override
  public void write(ObjectNode target) {
    target.put(Forecasters.KIND, KIND);
    Stored.put(target, "method", fit.method());
    if (fit.smoother() instanceof Ets ets) {
      Stored.put(target, "errors", ets.form().errors());
      Stored.put(target, "trend", ets.form().trend());
      Stored.put(target, "season", ets.form().season());
    }
    target.put("start", fit.start());
    Stored.put(target, "intervals", intervals);
    Stored.put(target, fit.transform());
    Stored.put(target, coefficients(), fit.statistics());
  }

  @Override
  public void requireBelongsTo(Series history) {
    int rows = Vectors.observedEnd(history.values()) - fit.start();
    int needed = fit.smoother() instanceof MovingAverage average ? average.window() : 1;
    Stored.require(fit.start() >= 0 && rows >= needed, "the history is too short for the model");
  }

  public static SmoothingForecaster read(Stored stored) {
    Method method = stored.choice("method", Method.class);
    EtsForm form =
        method == Method.HOLT_WINTERS
            ? new EtsForm(
                stored.choice("errors", EtsForm.Errors.class),
                stored.choice("trend", EtsForm.Trend.class),
                stored.choice("season", EtsForm.Season.class))
            : EtsForm.SIMPLE;
    Map<String, Double> terms = new HashMap<>();
    stored.coefficients().forEach(c -> terms.put(c.term(), c.estimate()));
    FitStatistics statistics = stored.statistics();
    Smoother smoother = Smoothers.of(method, form, terms, statistics.sigma2());
    return new SmoothingForecaster(
        new SmoothingFit(method, smoother, stored.integer("start"), stored.transform(), statistics),
        stored.choice("intervals", Intervals.class));
  }
}
