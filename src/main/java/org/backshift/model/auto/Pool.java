package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Guidance;
import org.backshift.engine.auto.blend.Weights;
import org.backshift.engine.auto.effects.Belief;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.effects.SharedSeasons;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.members.PooledLags;
import org.backshift.engine.auto.spread.Lessons;
import org.backshift.engine.auto.spread.Rehearsal;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Terms;
import org.backshift.table.series.Series;

/** What a table's series learn from each other, in a pass before any of them is fitted. */
public final class Pool {
  public static final Pool NONE =
      new Pool("", Map.of(), new SharedSeasons(Map.of()), new double[0], Lessons.NONE);

  private static final int FEWEST_SERIES = 3;
  private static final int FEWEST_TO_REHEARSE = 10;

  /** A third of the series are rehearsed, within these bounds. */
  private static final int FEWEST_REHEARSALS = 40;

  private static final int MOST_REHEARSALS = 500;

  /** Origins differ from series to series, so that no one event decides the lessons. */
  private static final int ORIGINS = 4;

  /** Runs tasks, perhaps side by side. One that fails gives nothing. */
  public interface Workers {
    <T> List<T> map(int count, IntFunction<Optional<T>> task);
  }

  /** One series with its regressors. */
  public record Sample(Series series, Terms columns) {}

  /** The sketches are of all rows, and then of those before each origin of the rehearsals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Portrait(
      int index,
      String kind,
      List<String> key,
      Map<Driver, Belief> estimates,
      List<double[]> sketches,
      double[] correlations,
      boolean steady) {}

  private final String kind;
  private final Map<Driver, Belief> beliefs;
  private final SharedSeasons seasons;
  private final double[] lags;
  private final Lessons lessons;

  private Pool(
      String kind,
      Map<Driver, Belief> beliefs,
      SharedSeasons seasons,
      double[] lags,
      Lessons lessons) {
    this.kind = kind;
    this.beliefs = beliefs;
    this.seasons = seasons;
    this.lags = lags;
    this.lessons = lessons;
  }

  /** Learns from those of some series that have the commonest step and period. */
  public static Pool of(
      int count,
      IntFunction<Sample> samples,
      Choices choices,
      Workers workers,
      Checkpoint checkpoint) {
    if (count < FEWEST_SERIES) {
      return NONE;
    }
    List<Portrait> all =
        workers.map(
            count, i -> Optional.of(portrait(i, samples.apply(i), choices.unusual(), checkpoint)));
    List<Portrait> alike =
        all.stream()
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
      one.estimates.forEach(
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
    Pool pool =
        new Pool(
            alike.get(0).kind,
            beliefs,
            seasons(alike, 0),
            PooledLags.of(alike.stream().map(Portrait::correlations).toList()),
            Lessons.NONE);
    List<Portrait> steady = alike.stream().filter(Portrait::steady).toList();
    if (steady.size() < FEWEST_TO_REHEARSE) {
      return pool;
    }
    int rehearsals =
        Math.min(
            steady.size(),
            Math.max(FEWEST_REHEARSALS, Math.min(MOST_REHEARSALS, steady.size() / 3)));
    List<Pool> earlier =
        IntStream.range(0, ORIGINS)
            .mapToObj(
                turn ->
                    new Pool(pool.kind, beliefs, seasons(alike, turn + 1), pool.lags, Lessons.NONE))
            .toList();
    List<Rehearsal> held =
        workers.map(
            rehearsals,
            i ->
                earlier
                    .get(i % ORIGINS)
                    .rehearse(
                        samples.apply(
                            steady.get((int) ((long) i * steady.size() / rehearsals)).index),
                        i % ORIGINS,
                        choices,
                        checkpoint));
    return new Pool(pool.kind, beliefs, pool.seasons, pool.lags, Lessons.of(held));
  }

  private static SharedSeasons seasons(List<Portrait> portraits, int which) {
    Map<List<String>, double[]> sketches = new LinkedHashMap<>();
    portraits.forEach(one -> sketches.put(one.key, one.sketches.get(which)));
    return new SharedSeasons(sketches);
  }

  private static int horizon(Series series) {
    return Math.min(Weights.rehearsedHorizon(series.period()), span(series) / 4);
  }

  /** How many rows lie after the origin of a turn. */
  private static int heldBack(Series series, int turn) {
    return horizon(series) + turn * Math.min(2 * horizon(series), span(series) / 6) / (ORIGINS - 1);
  }

  private static int span(Series series) {
    return Vectors.observedEnd(series.values()) - Vectors.observedStart(series.values());
  }

  private static String kind(Series series) {
    return series.axis().stepDescription() + "/" + series.period();
  }

  private static List<String> key(Series series) {
    return series.key().cells().stream().map(String::valueOf).toList();
  }

  private static Portrait portrait(
      int index, Sample sample, Unusual choice, Checkpoint checkpoint) {
    Series series = sample.series;
    EffectsLearner learner = new EffectsLearner(series, sample.columns, Map.of(), checkpoint);
    Frame frame = new Frame(series, learner.learn(choice, false), true, 0);
    History history = learner.reading(frame, choice);
    double[] ordinary = history.ordinary(frame.values);
    double[] sketch =
        history.neverNegative()
            ? SeasonByEvidence.sketch(ordinary, series.period())
            : new double[0];
    List<double[]> sketches = new ArrayList<>(List.of(sketch));
    for (int turn = 0; turn < ORIGINS; turn++) {
      double[] before =
          Arrays.copyOf(ordinary, Math.max(0, ordinary.length - heldBack(series, turn)));
      sketches.add(sketch.length == 0 ? sketch : SeasonByEvidence.sketch(before, series.period()));
    }
    sketches.replaceAll(one -> Borrowed.rotated(one, -frame.alignment.phase - history.start()));
    return new Portrait(
        index,
        kind(series),
        key(series),
        learner.estimates,
        sketches,
        history.sporadic() > 0
            ? new double[0]
            : PooledLags.correlations(ordinary, series.period(), sketch),
        history.sporadic() == 0);
  }

  private Optional<Rehearsal> rehearse(
      Sample sample, int turn, Choices choices, Checkpoint checkpoint) {
    Series series = sample.series;
    double[] values = series.valuesToOrigin();
    int horizon = horizon(series);
    int origin = values.length - heldBack(series, turn);
    if (horizon == 0 || Double.isNaN(values[origin - 1])) {
      return Optional.empty();
    }
    Series earlier =
        new Series(
            series.key(),
            series.valueName(),
            series.axis(),
            series.period(),
            Vectors.resized(Arrays.copyOf(values, origin), series.values().length),
            series.extras(),
            series.occasions());
    CombinedForecaster model =
        fit(
            new Sample(earlier, sample.columns),
            new Choices(choices.transform(), Unusual.AUTO),
            checkpoint);
    return model.rehearsal(
        earlier,
        Arrays.copyOfRange(values, origin, origin + horizon),
        (double) span(earlier) / span(series),
        checkpoint);
  }

  /** Fits one series, which leans on the pool as far as its own values are thin. */
  public CombinedForecaster fit(Sample sample, Choices choices, Checkpoint checkpoint) {
    Series series = sample.series;
    boolean belongs = kind.equals(kind(series));
    EffectsLearner learner =
        new EffectsLearner(series, sample.columns, belongs ? beliefs : Map.of(), checkpoint);
    Effects effects = learner.learn(choices.unusual(), true);
    Frame frame = new Frame(series, effects, true, 0);
    History history = learner.reading(frame, choices.unusual());
    boolean yearRemoved = series.axis().isCalendar() && new Dates(series, 1).areDaily();
    Guidance guidance = new Guidance(yearRemoved, Borrowed.NONE, new double[0], Map.of(), 1);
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
              seasons.offer(key(series), own).from(frame.alignment.phase),
              lags,
              lessons.trust(),
              lessons.width());
    }
    Combination combination =
        AutoForecast.fit(
            frame.values,
            new Basis(
                history,
                series.period(),
                choices.transform().apply(series),
                choices.unusual(),
                Math.min(history.start(), AutoForecast.firstRow(frame.values, series.period())),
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
