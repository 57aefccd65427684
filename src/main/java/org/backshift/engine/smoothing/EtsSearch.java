package org.backshift.engine.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/** Fits each Holt-Winters form that a request and a series allow. */
final class EtsSearch {
  /** A search ends when a step gains less log-likelihood than this. */
  private static final double TOLERANCE = 1e-4;

  private static final double RANKING_TOLERANCE = 1e-3;

  /** A form that is further behind the best in AICc need not be fitted closely. */
  private static final double OUT_OF_THE_RUNNING = 10;

  /** Up to this product of rows and period, searching all terms together costs little more. */
  private static final int SMALL_PROBLEM = 500;

  /** Below this range over level, multiplying cannot be told from adding. */
  private static final double LEAST_RELATIVE_RANGE = 1e-4;

  /** Starting constants. The likelihood often has one peak at fast smoothing and one at slow. */
  private static final Constants FAST = new Constants(0.5, 0.1, 0.05, 0.95);

  private static final Constants SLOW = new Constants(0.03, 0.05, 0.01, 0.95);

  private static final Constants CHANGING_SEASON = new Constants(0.1, 0.3, 0.6, 0.95);

  /** Beside a fast level, only a γ near 1 moves the season at all. */
  private static final Constants ALL_CHANGING = new Constants(0.8, 0.01, 0.99, 0.95);

  /** A start is followed up if its sum of squares is within this factor of the best so far. */
  private static final double NEAR = 1.5;

  /** Close to repeating the last value, which keeps the forecasts of a positive series positive. */
  private static final Constants NAIVE = new Constants(0.99, 1e-4, 1e-4, 0.95);

  private final Smoothing request;
  private final double[] series;
  private final int period;
  private final int observations;
  private final double roughness;
  private final Checkpoint checkpoint;
  private final Map<List<Object>, Start> starts = new HashMap<>();
  private final Map<EtsForm, Ets> fitted = new HashMap<>();

  /**
   * Sets up a search.
   *
   * @param period 1 if the series cannot bear a season
   */
  EtsSearch(Smoothing request, double[] series, int period, Checkpoint checkpoint) {
    this.request = request;
    this.series = series;
    this.period = period;
    this.checkpoint = checkpoint;
    observations = Vectors.countObserved(series);
    double[] changes = new Differencing(1, 0, 1).apply(Vectors.interpolated(series));
    roughness = Math.sqrt(Vectors.dot(changes, changes));
  }

  /** The forms to try, the simplest first. */
  List<EtsForm> forms() {
    double least = Arrays.stream(series).filter(v -> !Double.isNaN(v)).min().orElse(0);
    boolean mayMultiply =
        request.transform().isNone()
            && least > 0
            && Vectors.maxAbs(series) > least * (1 + LEAST_RELATIVE_RANGE);
    EtsForm wanted = request.form();
    Constants given = request.constants();
    List<EtsForm> forms = new ArrayList<>();
    for (EtsForm.Season season : options(period > 1 ? wanted.season() : EtsForm.Season.NONE)) {
      for (EtsForm.Trend trend : options(wanted.trend())) {
        for (EtsForm.Errors errors : options(wanted.errors())) {
          EtsForm form = new EtsForm(errors, trend, season);
          boolean chosenTrend = wanted.trend() == EtsForm.Trend.AUTO;
          boolean chosenSeason = wanted.season() == EtsForm.Season.AUTO && period > 1;
          // A constant that is given asks for its component.
          boolean lacksComponent =
              (chosenTrend && !form.hasTrend() && !Double.isNaN(given.beta()))
                  || (chosenTrend && !form.isDamped() && !Double.isNaN(given.phi()))
                  || (chosenSeason && !form.hasSeason() && !Double.isNaN(given.gamma()));
          boolean multipliesUnasked = form.isMultiplicative() && !wanted.isMultiplicative();
          // Factors with additive errors have an infinite forecast variance, so only on request.
          boolean fragile =
              form.hasSeasonalFactors()
                  && !form.hasRelativeErrors()
                  && !(wanted.hasSeasonalFactors() && wanted.errors() == EtsForm.Errors.ADDITIVE);
          if (!lacksComponent && !fragile && (mayMultiply || !multipliesUnasked)) {
            forms.add(form);
          }
        }
      }
    }
    return forms;
  }

  /** The value itself, or for AUTO all the others. */
  private static <E extends Enum<E>> List<E> options(E wanted) {
    List<E> all = List.of(wanted.getDeclaringClass().getEnumConstants());
    return wanted == all.get(0) ? all.subList(1, all.size()) : List.of(wanted);
  }

  /** How many constants and initial values of a form come from the data. */
  int parameters(EtsForm form) {
    Constants constants = request.constants();
    Start start = request.initial().given();
    int trend =
        open(constants.beta())
            + open(start.trend())
            + (form.isDamped() ? open(constants.phi()) : 0);
    int season = open(constants.gamma()) + (start.seasons().length == 0 ? period - 1 : 0);
    return open(constants.alpha())
        + open(start.level())
        + (form.hasTrend() ? trend : 0)
        + (form.hasSeason() ? season : 0);
  }

  private static int open(double given) {
    return Double.isNaN(given) ? 1 : 0;
  }

  /**
   * Fits one form well enough to rank it; empty if no constants keep a multiplicative one positive.
   *
   * @param thorough whether to try every start, which about one fit in a hundred gains from
   * @param toBeat the best AICc so far
   */
  Optional<Trained> fit(EtsForm form, boolean thorough, double toBeat) {
    EtsClimb climb =
        new EtsClimb(
            likelihood(form),
            series,
            2 * (thorough ? TOLERANCE : RANKING_TOLERANCE) / observations,
            Criterion.AICC.squaresFor(toBeat + OUT_OF_THE_RUNNING, observations, parameters(form)),
            thorough || (long) observations * period <= SMALL_PROBLEM);
    Start guess = start(form, request.initial().rule());
    Ets otherErrors = fitted.get(new EtsForm(EtsForm.Errors.ADDITIVE, form.trend(), form.season()));
    if (otherErrors != null) {
      climb.from(otherErrors);
    }
    for (Constants constants : List.of(FAST, SLOW)) {
      climb.fromIfNear(new Ets(form, constants, guess), thorough ? Double.POSITIVE_INFINITY : 1);
    }
    if (form.hasSeason() && (thorough || otherErrors == null)) {
      // A season that changes fast is better started from its first periods than from its mean.
      boolean restless =
          climb.best().map(model -> model.constants().alpha() > FAST.alpha()).orElse(false);
      Start first = start(form, Initial.Rule.FIRST);
      climb.fromIfNear(new Ets(form, CHANGING_SEASON, first), NEAR);
      if (restless) {
        climb.fromIfNear(new Ets(form, ALL_CHANGING, first), NEAR);
      }
    }
    if (climb.best().isEmpty()) {
      double[] neutral = Vectors.filled(period, form.hasSeasonalFactors() ? 1 : 0);
      climb.from(new Ets(form, NAIVE, new Start(series[0], 0, neutral)));
    }
    climb.best().ifPresent(model -> fitted.put(form, model));
    return climb.best().map(model -> new Trained(model, parameters(form)));
  }

  /** Takes a model from {@link #fit} to the top of its peak. */
  Trained polish(Ets model) {
    EtsClimb climb =
        new EtsClimb(
            likelihood(model.form()),
            series,
            2 * TOLERANCE / observations,
            Double.POSITIVE_INFINITY,
            true);
    climb.from(model);
    return new Trained(climb.best().orElse(model), parameters(model.form()));
  }

  private EtsLikelihood likelihood(EtsForm form) {
    return new EtsLikelihood(
        form,
        request.constants(),
        request.initial(),
        start(form, request.initial().rule()),
        series,
        roughness,
        checkpoint);
  }

  private Start start(EtsForm form, Initial.Rule rule) {
    Initial initial = new Initial(rule, request.initial().rows(), request.initial().given());
    return starts.computeIfAbsent(
        List.of(rule, form.hasTrend(), form.season()),
        key ->
            initial.of(
                series, form.hasSeason() ? period : 1, form.hasTrend(), form.hasSeasonalFactors()));
  }
}
