package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Guidance;
import org.backshift.engine.auto.effects.Belief;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.effects.SharedSeasons;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.members.PooledLags;
import org.backshift.engine.auto.spread.Calibration;
import org.backshift.engine.auto.spread.Lessons;
import org.backshift.engine.auto.spread.Rehearsal;
import org.backshift.model.shared.Terms;
import org.backshift.table.series.Series;

/** What a table's series learn from each other, in a pass before any of them is fitted. */
public final class Pool {
  public static final Pool NONE =
      new Pool(
          "",
          Map.of(),
          Map.of(),
          List.of(),
          List.of(),
          new SharedSeasons(Map.of()),
          new double[0],
          Lessons.NONE);

  private static final int FEWEST_SERIES = 3;

  /** Surveys are kept only to save making them again, and a backtest holds many pools. */
  private static final int MOST_SURVEYS = 1000;

  /** Runs tasks, perhaps side by side. One that fails gives nothing. */
  public interface Workers {
    <T> List<T> map(int count, IntFunction<Optional<T>> task);
  }

  /** One series with its regressors. */
  public record Sample(Series series, Terms columns) {}

  private final String kind;
  private final Map<List<String>, Survey> surveys;
  private final Map<Driver, Belief> beliefs;
  private final List<Driver> shutting;
  private final List<Driver> daysOff;
  private final SharedSeasons seasons;
  private final double[] lags;
  private final Lessons lessons;

  private Pool(
      String kind,
      Map<List<String>, Survey> surveys,
      Map<Driver, Belief> beliefs,
      List<Driver> shutting,
      List<Driver> daysOff,
      SharedSeasons seasons,
      double[] lags,
      Lessons lessons) {
    this.kind = kind;
    this.surveys = surveys;
    this.beliefs = beliefs;
    this.shutting = shutting;
    this.daysOff = daysOff;
    this.seasons = seasons;
    this.lags = lags;
    this.lessons = lessons;
  }

  /**
   * Learns from those of some series that have the commonest step and period.
   *
   * @param typical which of them may be rehearsed, to set the weights and the spread of all
   */
  public static Pool of(
      int count,
      IntPredicate typical,
      IntFunction<Sample> samples,
      Choices choices,
      Workers workers,
      Checkpoint checkpoint) {
    if (count < FEWEST_SERIES) {
      return NONE;
    }
    List<Portrait> all =
        workers.map(
            count,
            i -> Optional.of(Portrait.of(i, samples.apply(i), choices.unusual(), checkpoint)));
    List<Portrait> alike =
        all.stream()
            .sorted(Portrait.BY_KEY)
            .collect(Collectors.groupingBy(Portrait::kind, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (alike.size() < FEWEST_SERIES) {
      return NONE;
    }
    Map<Driver, List<Belief>> estimates = new LinkedHashMap<>();

    for (Portrait one : alike) {
      one.estimates()
          .forEach(
              (driver, belief) ->
                  estimates.computeIfAbsent(driver, unused -> new ArrayList<>()).add(belief));
    }
    Map<Driver, Belief> beliefs = new HashMap<>();
    // A date that only some series tried was picked for being odd.
    estimates.forEach(
        (driver, some) ->
            beliefs.put(
                driver,
                driver.kind() == Driver.Kind.DATE && 3 * some.size() < alike.size()
                    ? Belief.NONE
                    : Belief.pooled(some)));
    beliefs.values().removeIf(belief -> !belief.isKnown());

    Map<List<String>, Survey> surveys = new HashMap<>();
    all.stream().limit(MOST_SURVEYS).forEach(one -> surveys.put(one.key(), one.survey()));
    Pool pool =
        new Pool(
            alike.get(0).kind(),
            surveys,
            beliefs,
            shutting(alike),
            DaysOff.ofMost(alike.stream().map(Portrait::daysOff).toList()),
            seasons(alike, 0),
            PooledLags.of(alike.stream().map(Portrait::correlations).toList()),
            Lessons.NONE);
    // The weeks of the year were learnt from few years, and would give away what was held back.
    // So would the days off.
    Map<Driver, Belief> timeless = new HashMap<>(beliefs);
    timeless.keySet().removeIf(driver -> driver.kind() == Driver.Kind.YEAR_BUMP);
    List<Rehearsal> held =
        Rehearsals.of(
            alike.stream().filter(one -> typical.test(one.index())).toList(),
            samples,
            turn -> pool.knowing(timeless, List.of(), seasons(alike, turn + 1), Lessons.NONE),
            choices,
            workers,
            checkpoint);
    return held.isEmpty()
        ? pool
        : pool.knowing(beliefs, pool.daysOff, pool.seasons, Lessons.of(held));
  }

  private Pool knowing(
      Map<Driver, Belief> effects, List<Driver> closed, SharedSeasons shapes, Lessons learnt) {
    return new Pool(kind, surveys, effects, shutting, closed, shapes, lags, learnt);
  }

  /** The flags and levels under which most series were always 0. */
  private static List<Driver> shutting(List<Portrait> portraits) {
    Map<Driver, Integer> counts = new LinkedHashMap<>();
    portraits.stream()
        .flatMap(one -> one.survey().sharp().shutting().stream())
        .filter(driver -> driver.kind() == Driver.Kind.EQUALS)
        .forEach(driver -> counts.merge(driver, 1, Integer::sum));
    counts.values().removeIf(count -> 2 * count <= portraits.size());
    return List.copyOf(counts.keySet());
  }

  private static SharedSeasons seasons(List<Portrait> portraits, int which) {
    Map<List<String>, double[]> sketches = new LinkedHashMap<>();
    portraits.forEach(one -> sketches.put(one.key(), one.sketches().get(which)));
    return new SharedSeasons(sketches);
  }

  /** Fits one series, which leans on the pool as far as its own values are thin. */
  public CombinedForecaster fit(Sample sample, Choices choices, Checkpoint checkpoint) {
    Optional<Survey> known = Optional.ofNullable(surveys.get(Portrait.keyOf(sample.series)));
    return fit(sample, known.filter(survey -> survey.isOf(sample.series)), choices, checkpoint);
  }

  /** Fits a series of which there may be a survey. */
  CombinedForecaster fit(
      Sample sample, Optional<Survey> known, Choices choices, Checkpoint checkpoint) {
    Series series = sample.series;
    boolean belongs = kind.equals(Portrait.kindOf(series));
    EffectsLearner learner = new EffectsLearner(sample, choices.unusual(), checkpoint);
    Survey survey = known.orElseGet(learner::survey);
    Effects effects =
        learner.learn(survey, belongs ? beliefs : Map.of(), belongs ? shutting : List.of(), true);
    if (belongs && !daysOff.isEmpty()) {
      effects =
          effects.alsoShutBy(learner.daysOff(survey).borrowed(daysOff, effects.shutting(), series));
    }
    Frame frame = learner.frame(effects);
    History history = learner.reading(frame, survey);
    boolean yearRemoved = learner.isDaily();
    Guidance guidance =
        new Guidance(yearRemoved, Borrowed.NONE, new double[0], Map.of(), Calibration.NONE);
    if (belongs) {
      double[] own = {};
      if (series.period() >= SharedSeasons.SHORTEST_FOR_NEIGHBOURS && history.neverNegative()) {
        own =
            Borrowed.rotated(
                SeasonByEvidence.sketch(history.ordinary(frame.values), series.period()),
                -frame.alignment.phase - history.start());
      }
      guidance =
          new Guidance(
              yearRemoved,
              seasons.offer(Portrait.keyOf(series), own).from(frame.alignment.phase),
              lags,
              lessons.trust(),
              lessons.spread());
    }
    Combination combination =
        AutoForecast.fit(
            frame.values,
            new Basis(
                history,
                series.rhythm(),
                choices.transform().apply(series),
                choices.unusual(),
                Math.min(history.start(), AutoForecast.firstRow(frame.values, series.rhythm())),
                history.rows(),
                guidance),
            checkpoint);
    return CombinedForecaster.of(combination, effects, frame, checkpoint);
  }

  /**
   * What the user has chosen.
   *
   * @param transform one for all members of a series, if any
   */
  public record Choices(Function<Series, Optional<Transform>> transform, Unusual unusual) {}
}
