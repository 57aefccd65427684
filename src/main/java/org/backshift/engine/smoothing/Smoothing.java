package org.backshift.engine.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Samples;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * What to fit.
 *
 * <pre>{@code
 * Forecast forecast = Smoothing.AUTOMATIC.fit(y, 12).forecast(y, 24);
 * }</pre>
 *
 * @param form for {@link Method#HOLT_WINTERS}; AUTO parts are chosen by AICc
 * @param constants the other methods use α alone
 * @param window for {@link Method#MOVING_AVERAGE}; 0 to optimise it
 */
public record Smoothing(
    Method method,
    EtsForm form,
    Constants constants,
    int window,
    Initial initial,
    Transform transform) {

  public static final Smoothing AUTOMATIC =
      new Smoothing(
          Method.HOLT_WINTERS, EtsForm.AUTO, Constants.FREE, 0, Initial.OPTIMAL, Transform.NONE);

  /** The longest season; the work of checking that a model is stable grows with its square. */
  public static final int MAX_PERIOD = 20_000;

  /** A form is over-parameterised unless it leaves this many degrees of freedom. */
  private static final int SPARE_ROWS = 5;

  /** The lead in AICc that a trend needs if it soon takes a positive series below zero. */
  private static final double STRONG_EVIDENCE = 10;

  /** Relative errors with a variance beyond this come from an outlier, and give absurd limits. */
  private static final double WILD_RELATIVE_VARIANCE = 25;

  public Smoothing {
    Arguments.given("method", method);
    Arguments.given("form", form);
    Arguments.given("constants", constants);
    Arguments.given("initial", initial);
    Arguments.given("transform", transform);
    Arguments.atLeast("window", window, 0);
  }

  public Smoothing withMethod(Method newMethod) {
    return new Smoothing(newMethod, form, constants, window, initial, transform);
  }

  public Smoothing withForm(EtsForm newForm) {
    return new Smoothing(method, newForm, constants, window, initial, transform);
  }

  public Smoothing withConstants(Constants newConstants) {
    return new Smoothing(method, form, newConstants, window, initial, transform);
  }

  public Smoothing withInitial(Initial newInitial) {
    return new Smoothing(method, form, constants, window, newInitial, transform);
  }

  public Smoothing withTransform(Transform newTransform) {
    return new Smoothing(method, form, constants, window, initial, newTransform);
  }

  /** A season needs values for two periods. */
  public static boolean bearsSeason(double[] series, int period) {
    Arguments.given("series", series);
    Arguments.period(period);
    return period > 1 && Vectors.countObserved(series) >= 2 * period;
  }

  /**
   * Checks what can be told from the period alone.
   *
   * @throws FitException if it is too long for a season, or the initial season has another length
   * @hidden
   */
  @Plumbing
  public void requireSuits(int period) {
    if (method != Method.HOLT_WINTERS || period < 2) {
      return;
    }
    if (period > MAX_PERIOD && form.hasSeason()) {
      throw new FitException(
          "A smoothed season allows a period of up to "
              + MAX_PERIOD
              + ", not "
              + period
              + ". Aggregate the rows to a longer step, or use ARIMA with Fourier terms.");
    }
    int givenSeasons = initial.given().seasons().length;
    if (givenSeasons > 0 && givenSeasons != period) {
      throw new FitException(
          "There are "
              + givenSeasons
              + " initial seasonal terms for a period of "
              + period
              + ". Give one for each step.");
    }
  }

  public SmoothingFit fit(double[] series, int period) {
    return fit(series, period, Checkpoint.NONE);
  }

  /**
   * Fits a series. With fewer than two periods of values the season is left out.
   *
   * @throws FitException if the series is too short, or not positive where it must be
   */
  public SmoothingFit fit(double[] series, int period, Checkpoint checkpoint) {
    return candidates(series, period, checkpoint).get(0);
  }

  /** The same with a variance held at 0, which only {@link Method#LOCAL_TREND} heeds. */
  public SmoothingFit fit(double[] series, int period, ZeroVariance zero, Checkpoint checkpoint) {
    Arguments.given("zero", zero);
    return candidates(series, period, zero, checkpoint).get(0);
  }

  /** Every form that could be chosen, from the best to the worst. Otherwise as {@link #fit}. */
  public List<SmoothingFit> candidates(double[] series, int period, Checkpoint checkpoint) {
    return candidates(series, period, ZeroVariance.NONE, checkpoint);
  }

  private List<SmoothingFit> candidates(
      double[] series, int period, ZeroVariance zero, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.period(period);
    Arguments.given("checkpoint", checkpoint);
    double[] transformed = Samples.transformed(series, transform);
    int end = Vectors.observedEnd(transformed);
    int start = Math.min(end, Vectors.observedStart(transformed));
    double[] values = Arrays.copyOfRange(transformed, start, end);
    if (method == Method.HOLT_WINTERS) {
      return holtWinters(values, start, bearsSeason(values, period) ? period : 1, checkpoint);
    }
    requireRows(values, method == Method.MOVING_AVERAGE ? window + 1 : method.components() + 1);
    requireRows(values, 2);
    return List.of(
        toFit(new OtherMethods(this, values, checkpoint).fit(period, zero), values, start));
  }

  private List<SmoothingFit> holtWinters(
      double[] values, int start, int period, Checkpoint checkpoint) {
    requireRows(values, 1);
    if (form.isMultiplicative() && Transform.LOG.firstRefused(values) >= 0) {
      throw new FitException(
          "A multiplicative form needs values above zero, after any transform. Use an additive one.");
    }
    requireSuits(period);
    EtsSearch search = new EtsSearch(this, values, period, checkpoint);
    List<EtsForm> forms = search.forms();
    requireRows(values, forms.get(0).hasTrend() ? 3 : 1);
    List<SmoothingFit> fits = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    for (EtsForm candidate : forms) {
      if (fits.isEmpty()
          || Vectors.countObserved(values) >= search.parameters(candidate) + SPARE_ROWS) {
        Optional<Trained> trained = search.fit(candidate, forms.size() <= 2, best);
        if (trained.isPresent()) {
          SmoothingFit fit = toFit(trained.get(), values, start);
          if (fit.statistics().sigma2() == 0) {
            return List.of(fit);
          }
          boolean wild =
              candidate.hasRelativeErrors() && fit.statistics().sigma2() > WILD_RELATIVE_VARIANCE;
          if (!wild || form.isMultiplicative()) {
            fits.add(fit);
            best = Math.min(best, fit.statistics().aicc());
          }
        }
      }
    }
    if (fits.isEmpty()) {
      throw new FitException(
          "The model's level or forecasts fall to zero or below, which a multiplicative form cannot"
              + " bear, or its constants are unstable. Use an additive form, or smaller constants.");
    }
    boolean guard =
        form.trend() == EtsForm.Trend.AUTO
            && transform.isNone()
            && Transform.LOG.firstRefused(values) < 0;
    IdentityHashMap<SmoothingFit, Double> scores = new IdentityHashMap<>();
    for (SmoothingFit fit : fits) {
      checkpoint.check();
      boolean doubtful =
          guard && fallsThroughZero(fit.smoother(), values, Math.max(10, 2 * period));
      scores.put(fit, fit.statistics().aicc() + (doubtful ? STRONG_EVIDENCE : 0));
    }
    fits.sort(Comparator.comparingDouble(fit -> scores.getOrDefault(fit, 0.0)));
    fits.set(0, toFit(search.polish((Ets) fits.get(0).smoother()), values, start));
    return fits;
  }

  private static boolean fallsThroughZero(Smoother smoother, double[] values, int steps) {
    State state = smoother.start();
    for (double value : values) {
      state.update(value);
    }
    return state.trend() < 0 && state.ahead(steps) - state.ahead(0) + state.level() <= 0;
  }

  private SmoothingFit toFit(Trained trained, double[] values, int start) {
    FitStatistics statistics =
        Errors.of(trained.smoother(), values)
            .statistics(trained.estimated(), Vectors.countObserved(values));
    return new SmoothingFit(method, trained.smoother(), start, transform, statistics);
  }

  private static void requireRows(double[] values, int needed) {
    int observed = Vectors.countObserved(values);
    if (observed < needed) {
      throw new FitException(
          "This method needs at least "
              + needed
              + " rows with values, and the series has "
              + observed
              + ". Supply more rows, or choose a simpler method.");
    }
  }
}
