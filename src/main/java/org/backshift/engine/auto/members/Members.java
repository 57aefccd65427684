package org.backshift.engine.auto.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.OrderLimits;
import org.backshift.engine.arima.Range;
import org.backshift.engine.auto.ArimaMember;
import org.backshift.engine.auto.Guidance;
import org.backshift.engine.auto.Member;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.SmoothingMember;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.engine.smoothing.ShrunkSeason;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Theta;

/**
 * Fits the methods that suit a series.
 *
 * @hidden
 */
@Plumbing
public final class Members {
  static final String ARIMA = "ARIMA";
  static final String SMOOTHING = "Smoothing";

  /** A smoothing form's weight falls by a factor e for this much AICc. */
  private static final double AICC_SCALE = 4;

  private static final double LEAST_FORM_WEIGHT = 0.1;
  private static final int MOST_FORMS = 5;
  private static final int ROWS_FOR_LONG_MEMORY = 150;

  /** With a long period, larger orders cost much time and gain little. */
  private static final OrderLimits LONG_PERIOD_LIMITS =
      new OrderLimits(
          Range.upTo(3),
          Range.upTo(2),
          Range.upTo(2),
          Range.upTo(1),
          Range.upTo(1),
          Range.upTo(1),
          5);

  /** A plain member's weight, where another family has 1. */
  private static final double PLAIN_WEIGHT = 0.2;

  private static final double DRIFT_WEIGHT = 0.7;
  private static final double POOLED_WEIGHT = 0.6;

  private static final int LONG_PERIOD = 12;
  private static final int LONGEST_ARIMA_PERIOD = 200;

  private final double[] series;
  private final Rhythm rhythm;
  private final int period;
  private final Checkpoint checkpoint;
  private final List<Transform> scales;
  private final FixedSeason season;
  private final Autoregressions autoregressions;
  private final Guidance guidance;
  private final List<Part> parts = new ArrayList<>();

  private Members(
      double[] series,
      Rhythm rhythm,
      Optional<Transform> given,
      Guidance guidance,
      Checkpoint checkpoint) {
    this.series = series;
    this.rhythm = rhythm;
    period = rhythm.period();
    this.checkpoint = checkpoint;
    boolean positive = Transform.LOG.firstRefused(series) < 0;
    scales =
        given.isEmpty() && positive
            ? List.of(Transform.NONE, Transform.LOG)
            : List.of(given.orElse(Transform.NONE));
    this.guidance = guidance;
    autoregressions = new Autoregressions(series, checkpoint);
    season = new FixedSeason(series, period, scales.get(0), guidance.season());
  }

  /**
   * The methods for steady demand, with the weights that they start from. A family that fits
   * exactly stands alone.
   */
  public static List<Part> steady(
      double[] series,
      Rhythm rhythm,
      Optional<Transform> given,
      Guidance guidance,
      Checkpoint checkpoint) {
    return new Members(series, rhythm, given, guidance, checkpoint).fit();
  }

  /** The methods for intermittent demand, with weights that sum to 1. */
  public static List<Part> intermittent(double[] series, int period, Guidance guidance) {
    return IntermittentMembers.fit(series, period, guidance.season());
  }

  private List<Part> fit() {
    double own = season.ownShare;
    // Without a share of their own, seasonal forms matter only if they fit exactly.
    boolean repeats =
        IntStream.range(period, series.length)
                .mapToDouble(t -> (float) (series[t] - series[t - period]))
                .filter(Double::isFinite)
                .distinct()
                .limit(2)
                .count()
            < 2;
    List<SmoothingFit> forms =
        ownSmoothers(repeats ? EtsForm.AUTO : own > 0 ? ownForms() : EtsForm.SIMPLE);
    int observed = Vectors.countObserved(series);
    if (observed < 3 && season.terms().weight() > 0) {
      return List.of(
          new Part(
              "Recent level",
              PlainMembers.level(series, PlainMembers.RECENT, season, scales.get(0)),
              1));
    }
    if (observed < 3 || forms.get(0).statistics().sigma2() == 0) {
      return List.of(new Part(SMOOTHING, new SmoothingMember(forms.get(0)), 1));
    }
    addForms(forms, own, UnaryOperator.identity());
    if (own < 1) {
      addFormsWithFixedSeason(1 - own);
    }
    // In daily data a fixed week forecasts about as well as a seasonal search, in a fraction of the
    // time.
    double ownArima = guidance.longSeasonRemoved() && period <= LONG_PERIOD && !repeats ? 0 : own;
    add(ARIMA, ownArima, this::automaticArima);
    add(ARIMA, 1 - ownArima, this::arimaWithFixedSeason);
    Part last = parts.get(parts.size() - 1);
    if (last.member() instanceof ArimaMember arima && arima.fit().statistics().sigma2() == 0) {
      return List.of(last);
    }
    addWithFixedSeason(observed);
    addLongMemories(observed);
    return parts;
  }

  /**
   * On many days, one kind of season and one ARIMA forecast as well as a search, and much sooner.
   */
  private boolean hasManyDays() {
    return guidance.longSeasonRemoved()
        && period <= LONG_PERIOD
        && series.length >= ROWS_FOR_LONG_MEMORY;
  }

  private List<SmoothingFit> ownSmoothers(EtsForm form) {
    try {
      return Smoothing.AUTOMATIC
          .withTransform(scales.get(0))
          .withForm(form)
          .candidates(series, period, checkpoint);
    } catch (FitException unsuited) {
      if (form.equals(EtsForm.AUTO)) {
        throw unsuited;
      }
      return ownSmoothers(EtsForm.AUTO);
    }
  }

  private EtsForm ownForms() {
    if (!hasManyDays()) {
      return EtsForm.AUTO;
    }
    EtsForm.Season kind = season.factors ? EtsForm.Season.MULTIPLICATIVE : EtsForm.Season.ADDITIVE;
    return new EtsForm(
        season.factors ? EtsForm.Errors.MULTIPLICATIVE : EtsForm.Errors.ADDITIVE,
        EtsForm.Trend.AUTO,
        season.terms().weight() > 0 ? kind : EtsForm.Season.NONE);
  }

  private Member arimaWithFixedSeason() {
    double[] pattern = season.amounts();
    if (!hasManyDays() && (period <= LONG_PERIOD || series.length < period)) {
      return arimaWithPattern(AutoArima.usual(scales.get(0)), pattern);
    }
    return new ArimaMember(
        holding(Arima.of(ArimaOrder.of(1, 1, 1)).withTransform(scales.get(0)), pattern)
            .fit(series, ArimaMember.regressors(pattern, series.length), checkpoint),
        pattern);
  }

  private static Arima holding(Arima model, double[] pattern) {
    return model.withHeld(pattern.length == 0 ? Map.of() : Map.of(ArimaMember.PATTERN, 1.0));
  }

  private void addWithFixedSeason(int observed) {
    Transform first = scales.get(0);
    Transform logIfPossible = scales.get(scales.size() - 1);
    add("Theta", 0.5, () -> theta(first, Theta.Drift.BY_EVIDENCE));
    add(
        scales.size() == 1 ? "Classic Theta" : "Theta of logs",
        1,
        () -> theta(logIfPossible, Theta.Drift.HALF));
    add(
        "Far-sighted smoothing",
        0.8 * Ramp.of(observed, 6, 12),
        () -> FarSighted.fit(series, rhythm, season, first));
    double levelness = PlainMembers.levelness(series, period);
    double plain = PLAIN_WEIGHT * levelness;
    add(
        "Recent level",
        plain,
        () -> PlainMembers.level(series, PlainMembers.RECENT, season, first));
    add(
        "Long-run level",
        plain * Ramp.of(observed, 40, 80),
        () -> PlainMembers.level(series, PlainMembers.LONG_RUN, season, first));
    if (season.terms().weight() > 0) {
      // A long season is shrunk most, so last year as it was adds most there.
      double weight =
          PLAIN_WEIGHT
              * (period >= PlainMembers.LONG_PERIOD ? 4 : 1)
              * Ramp.of(season.terms().weight(), 0.5, 1);
      add(
          "Last season",
          weight,
          () -> PlainMembers.lastSeason(series, period, logIfPossible, checkpoint));
    }
    double[] changes =
        new Differencing(1, 0, 1)
            .apply(Seasons.removed(first.apply(series), season.amounts(), false));
    add(
        "Last value and drift",
        DRIFT_WEIGHT * (1 - 0.6 * levelness) * Ramp.of(observed, 6, 12),
        () ->
            autoregressions.given(new double[0], Vectors.median(changes), first, season.amounts()));
    if (guidance.lags().length > 0 && observed > guidance.lags().length + 2) {
      add(
          "Pooled autoregression",
          POOLED_WEIGHT,
          () -> autoregressions.given(guidance.lags(), 0, first, season.amounts()));
    }
  }

  private void addLongMemories(int observed) {
    int second = guidance.longSeasonRemoved() ? 0 : rhythm.second();
    for (Transform transform : scales) {
      String ofLogs = transform.equals(scales.get(0)) ? "" : " of logs";
      if (second > 0 && observed > 2 * second) {
        add("Two seasons" + ofLogs, 1, () -> twoSeasons(transform, second));
      }
      if (observed >= ROWS_FOR_LONG_MEMORY) {
        add("Long autoregression" + ofLogs, 1, () -> autoregressions.withManyLags(transform));
      }
    }
  }

  /** Adds a method if it can be fitted and gives a season of finite forecasts. */
  private void add(String family, double weight, Supplier<Member> fit) {
    if (weight == 0) {
      return;
    }
    try {
      Member member = fit.get();
      Forecast trial = member.forecast(series, period, checkpoint);
      if (IntStream.range(0, period)
          .allMatch(step -> Double.isFinite(trial.point(step) + trial.standardError(step)))) {
        parts.add(new Part(family, member, weight));
      }
    } catch (FitException unsuited) {
      // The member is left out, and the others share its weight.
    }
  }

  private void addFormsWithFixedSeason(double share) {
    Transform transform = scales.get(0);
    ShrunkSeason shape = season.shape();
    double[] adjusted = Seasons.removed(transform.apply(series), shape.pattern(), season.factors);
    EtsForm form =
        season.factors
            ? EtsForm.AUTO
            : new EtsForm(EtsForm.Errors.ADDITIVE, EtsForm.Trend.AUTO, EtsForm.Season.NONE);
    addForms(
        Smoothing.AUTOMATIC.withForm(form).candidates(adjusted, 1, checkpoint),
        share,
        fit ->
            shape.addedTo(
                (Ets) fit.smoother(),
                fit.statistics().coefficients(),
                series,
                transform,
                season.factors));
  }

  private void addForms(
      List<SmoothingFit> forms, double share, UnaryOperator<SmoothingFit> finish) {
    double best = forms.get(0).statistics().aicc();
    List<Part> weighted = new ArrayList<>();
    for (SmoothingFit form : forms) {
      double weight =
          weighted.isEmpty() ? 1 : Math.exp((best - form.statistics().aicc()) / AICC_SCALE);
      // A weight above 1 belongs to a form that was ranked down for another reason.
      if (weight >= LEAST_FORM_WEIGHT && weight <= 1 && weighted.size() < MOST_FORMS) {
        weighted.add(new Part(SMOOTHING, new SmoothingMember(finish.apply(form)), weight));
      }
    }
    if (share > 0) {
      parts.addAll(Part.sharing(weighted, share));
    }
  }

  private Member automaticArima() {
    AutoArima usual = AutoArima.usual(scales.get(0));
    AutoArima search =
        period <= LONG_PERIOD
            ? usual
            : new AutoArima(
                usual.template(),
                LONG_PERIOD_LIMITS,
                usual.constant(),
                usual.criterion(),
                usual.test(),
                true);
    if (period <= LONGEST_ARIMA_PERIOD) {
      return new ArimaMember(
          search.fit(series, period, List.of(), checkpoint).fit(), new double[0]);
    }
    return arimaWithPattern(
        search, ShrunkSeason.of(scales.get(0).apply(series), period, false).pattern());
  }

  private Member arimaWithPattern(AutoArima search, double[] pattern) {

    return new ArimaMember(
        search
            .withTemplate(holding(search.template(), pattern))
            .fit(series, 1, ArimaMember.regressors(pattern, series.length), checkpoint)
            .fit(),
        pattern);
  }

  private Member theta(Transform transform, Theta.Drift drift) {
    boolean first = transform.equals(scales.get(0));

    return new SmoothingMember(
        Theta.fit(
            series,
            first ? season.shape() : season.terms(),
            first && season.factors,
            transform,
            drift,
            checkpoint));
  }

  /** A fixed pattern for the long season, and seasonal ARIMA for the short one. */
  private Member twoSeasons(Transform transform, int second) {
    double[] values = transform.apply(series);
    if (second % period != 0) {
      // A year is not a whole number of weeks, so the weekdays must first be averaged out of it.
      values = Seasons.movingAverage(values, period);
    }
    double[] pattern = ShrunkSeason.of(values, second, false).pattern();
    if (pattern.length == 0) {
      throw new FitException("There is no second season.");
    }
    ArimaFit fit =
        Arima.of(ArimaOrder.of(2, 0, 1).seasonal(1, 1, 1, period))
            .withConstant(true)
            .withTransform(transform)
            .withHeld(Map.of(ArimaMember.PATTERN, 1.0))
            .fit(series, ArimaMember.regressors(pattern, series.length), checkpoint);
    return new ArimaMember(fit, pattern);
  }
}
