package org.backshift.model.auto;

import org.backshift.model.shared.Terms;
import org.backshift.engine.auto.effects.SharedSeasons;
import java.util.Comparator;
import java.util.ArrayList;
import java.util.function.Function;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.spread.Rehearsal;
import org.backshift.engine.Transform;
import java.util.Arrays;
import org.backshift.table.series.Series;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import java.util.HashMap;
import org.backshift.engine.auto.blend.Weights;
import org.backshift.engine.auto.Guidance;
import java.util.stream.Collectors;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.spread.Lessons;
import java.util.LinkedHashMap;
import java.util.List;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.history.History;
import java.util.TreeMap;
import org.backshift.engine.auto.members.PooledLags;
import org.backshift.engine.auto.Combination;
import java.util.function.IntFunction;
import java.util.Optional;
import org.backshift.engine.auto.effects.Belief;
import java.util.Map;
/** What a table's series learn from each other, in a pass before any of them is fitted. */
public final class Pool {
  public static final Pool NONE = new Pool("", Map.of(), new SharedSeasons(Map.of()), new double[0], Lessons.NONE);

  private static final int FEWEST_SERIES = 3;
  private static final int FEWEST_TO_REHEARSE = 10;

  /** A third of the series are rehearsed, within these bounds. */
  private static final int FEWEST_REHEARSALS = 40;

  private static final int MOST_REHEARSALS = 500;

  /** Origins differ from series to series, so that no one event decides the lessons. */
  private static final int ORIGINS = 6;

  /** Runs tasks, perhaps side by side. One that fails gives nothing. */
  public interface Workers {
    <T> List<T> map(int count, IntFunction<Optional<T>> task);
  }

  /** One series with its regressors. */
  public record Sample(Series series, Terms columns) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Portrait(int index, String kind, List<String> key, Map<Driver, Belief> estimates, double[] sketch, double[] correlations) {}

  private final String kind;
  private final Map<Driver, Belief> beliefs;
  private final SharedSeasons seasons;
  private final double[] lags;
  private final Lessons lessons;

  private Pool(String kind, Map<Driver, Belief> beliefs, SharedSeasons seasons, double[] lags, Lessons lessons) {
    this.kind = kind;
    this.beliefs = beliefs;
    this.seasons = seasons;
    this.lags = lags;
    this.lessons = lessons;
  }

  /** Learns from those of some series that have the commonest step and period. */
  public static Pool of(int count, IntFunction<Sample> samples, Choices choices, Workers workers, Checkpoint checkpoint) {
    if (count < FEWEST_SERIES) {
      return NONE;
    }
    List<Portrait> all = workers.map(count, i -> Optional.of(portrait(i, samples.apply(i), choices.unusual(), checkpoint)));
    List<Portrait> alike =
        all.stream().collect(Collectors.groupingBy(Portrait::kind, TreeMap::new, Collectors.toList())).values().stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (alike.size() < FEWEST_SERIES) {
      return NONE;
    }
    Map<Driver, List<Belief>> estimates = new LinkedHashMap<>();
    Map<List<String>, double[]> sketches = new LinkedHashMap<>();
    for (Portrait one : alike) {
      one.estimates.forEach((driver, belief) -> estimates.computeIfAbsent(driver, unused -> new ArrayList<>()).add(belief));
      sketches.put(one.key, one.sketch);
    }
    Map<Driver, Belief> beliefs = new HashMap<>();
    // A date that only some series tried was picked for being odd.
    estimates.forEach((driver, some) -> beliefs.put(driver, driver.kind() == Driver.Kind.DATE && 3 * some.size() < alike.size() ? Belief.NONE : Belief.pooled(some)));
    beliefs.values().removeIf(belief -> !belief.isKnown());
    Pool pool =
        new Pool(alike.get(0).kind, beliefs, new SharedSeasons(sketches), PooledLags.of(alike.stream().map(Portrait::correlations).toList()), Lessons.NONE);
    if (alike.size() < FEWEST_TO_REHEARSE) {
      return pool;
    }
    int rehearsals = Math.min(alike.size(), Math.max(FEWEST_REHEARSALS, Math.min(MOST_REHEARSALS, alike.size() / 3)));
    List<Rehearsal> held =
        workers.map(rehearsals, i -> pool.rehearse(samples.apply(alike.get((int) ((long) i * alike.size() / rehearsals)).index), i % ORIGINS, choices, checkpoint));
    Pool done = new Pool(pool.kind, beliefs, pool.seasons, pool.lags, Lessons.of(held));
    if (System.getProperty("dbg") != null) System.err.println(held.size() + " " + done.lessons + Arrays.toString(pool.lags));
    return done;
  }

  private static String kind(Series series) {
    return series.axis().stepDescription() + "/" + series.period();
  }

  private static List<String> key(Series series) {
    return series.key().cells().stream().map(String::valueOf).toList();
  }

  private static Portrait portrait(int index, Sample sample, Unusual choice, Checkpoint checkpoint) {
    Series series = sample.series;
    EffectsLearner learner = new EffectsLearner(series, sample.columns, Map.of(), checkpoint);
    Frame frame = new Frame(series, learner.learn(choice, false), true, 0);
    History history = read(frame, series.period(), choice, checkpoint);
    double[] ordinary = history.ordinary(frame.values);
    double[] sketch = history.neverNegative() ? SeasonByEvidence.sketch(ordinary, series.period()) : new double[0];
    return new Portrait(
        index,
        kind(series),
        key(series),
        learner.estimates,
        Borrowed.rotated(sketch, -frame.alignment.phase - history.start()),
        history.sporadic() > 0 ? new double[0] : PooledLags.correlations(ordinary, series.period(), sketch));
  }

  private static History read(Frame frame, int period, Unusual choice, Checkpoint checkpoint) {
    return History.read(frame.values, AutoForecast.firstRow(frame.values, period), period, choice, checkpoint);
  }

  private Optional<Rehearsal> rehearse(Sample sample, int turn, Choices choices, Checkpoint checkpoint) {
    Series series = sample.series;
    double[] values = series.valuesToOrigin();
    int start = Vectors.observedStart(values);
    int horizon = Math.min(Weights.rehearsedHorizon(series.period()), (values.length - start) / 4);
    int origin = values.length - horizon - Math.min(turn * horizon / 2, (values.length - start) / 6);
    if (horizon == 0 || Double.isNaN(values[origin - 1])) {
      return Optional.empty();
    }
    Series earlier =
        new Series(series.key(), series.valueName(), series.axis(), series.period(), Vectors.resized(Arrays.copyOf(values, origin), series.values().length), series.extras(), series.occasions());
    CombinedForecaster model = fit(new Sample(earlier, sample.columns), new Choices(choices.transform(), Unusual.AUTO), checkpoint);
    return model.rehearsal(earlier, Arrays.copyOfRange(values, origin, origin + horizon), checkpoint);
  }

  /** Fits one series, which leans on the pool as far as its own values are thin. */
  public CombinedForecaster fit(Sample sample, Choices choices, Checkpoint checkpoint) {
    Series series = sample.series;
    boolean belongs = kind.equals(kind(series));
    Effects effects = new EffectsLearner(series, sample.columns, belongs ? beliefs : Map.of(), checkpoint).learn(choices.unusual(), true);
    Frame frame = new Frame(series, effects, true, 0);
    boolean yearRemoved = series.axis().isCalendar() && new Dates(series, 1).areDaily();
    Guidance guidance = new Guidance(yearRemoved, Borrowed.NONE, new double[0], Map.of(), 1, 1);
    if (belongs) {
      double[] own = {};
      if (series.period() >= SharedSeasons.SHORTEST_FOR_NEIGHBOURS) {
        History history = read(frame, series.period(), choices.unusual(), checkpoint);
        own = history.neverNegative() ? SeasonByEvidence.sketch(history.ordinary(frame.values), series.period()) : own;
        own = Borrowed.rotated(own, -frame.alignment.phase - history.start());
      }
      guidance = new Guidance(yearRemoved, seasons.offer(key(series), own).from(frame.alignment.phase), lags, lessons.trust(), lessons.width(), lessons.lean());
    }
    Combination combination = AutoForecast.fit(frame.values, series.period(), choices.transform().apply(series), choices.unusual(), guidance, checkpoint);
    return CombinedForecaster.of(combination, effects, frame, checkpoint);
  }

  /**
   * What the user has chosen.
   *
   * @param transform one for all members of a series, if any
   */
  public record Choices(Function<Series, Optional<Transform>> transform, Unusual unusual) {}
}
