package org.backshift.model.auto;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.blend.Weights;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.spread.Rehearsal;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Variance;
import org.backshift.table.series.Series;

/** Fits some of a table's series without their last rows, and scores the forecasts of those. */
final class Rehearsals {
  private static final int FEWEST_TO_REHEARSE = 10;

  /** A third of the series are rehearsed, within these bounds. */
  private static final int FEWEST_REHEARSALS = 40;

  private static final int MOST_REHEARSALS = 500;

  /** Origins differ from series to series, so that no one event decides the lessons. */
  static final int ORIGINS = 4;

  /** Limits are scored on all rows after the origin, up to so many. */
  private static final int MOST_STEPS = 32;

  private Rehearsals() {}

  /**
   * Rehearses some of the steady series; none if they are too few to learn from.
   *
   * @param pools what the table knew at the origin of each turn
   */
  static List<Rehearsal> of(
      List<Portrait> portraits,
      IntFunction<Pool.Sample> samples,
      IntFunction<Pool> pools,
      Pool.Choices choices,
      Pool.Workers workers,
      Checkpoint checkpoint) {
    List<Portrait> steady = portraits.stream().filter(Portrait::steady).toList();
    if (steady.size() < FEWEST_TO_REHEARSE) {
      return List.of();
    }
    int count =
        Math.min(
            steady.size(),
            Math.max(FEWEST_REHEARSALS, Math.min(MOST_REHEARSALS, steady.size() / 3)));
    List<Pool> earlier = IntStream.range(0, ORIGINS).mapToObj(pools).toList();
    return workers.map(
        count,
        i -> {
          Portrait one = steady.get((int) ((long) i * steady.size() / count));
          return rehearse(
              earlier.get(i % ORIGINS),
              samples.apply(one.index()),
              one.survey(),
              i % ORIGINS,
              choices,
              checkpoint);
        });
  }

  private static int horizon(Series series) {
    return Math.min(Weights.rehearsedHorizon(series.rhythm()), span(series) / 4);
  }

  /** How many rows lie after the origin of a turn. */
  static int heldBack(Series series, int turn) {
    return horizon(series) + turn * Math.min(2 * horizon(series), span(series) / 6) / (ORIGINS - 1);
  }

  private static int span(Series series) {
    return Vectors.observedEnd(series.values()) - Vectors.observedStart(series.values());
  }

  private static Optional<Rehearsal> rehearse(
      Pool pool,
      Pool.Sample sample,
      Survey survey,
      int turn,
      Pool.Choices choices,
      Checkpoint checkpoint) {
    Series series = sample.series();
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
        pool.fit(
            new Pool.Sample(earlier, sample.columns()),
            // It only picks the rows that the effects are learnt from; the history is read anew.
            Optional.of(survey).filter(later -> later.history().start() < origin / 2),
            new Pool.Choices(choices.transform(), Unusual.AUTO),
            checkpoint);
    int steps = Math.min(values.length - origin, Math.max(horizon, MOST_STEPS));
    return score(
        model,
        series,
        earlier,
        Arrays.copyOfRange(values, origin, origin + steps),
        turn,
        checkpoint);
  }

  /** How it did on later values; nothing for a series that is intermittent or never changed. */
  private static Optional<Rehearsal> score(
      CombinedForecaster model,
      Series series,
      Series history,
      double[] actual,
      int turn,
      Checkpoint checkpoint) {
    History reading = model.combination().basis().orElseThrow().history();
    double[] values = history.values();
    int lag = Math.min(history.period(), Vectors.observedEnd(values) / 2);
    double unit =
        Vectors.mean(
            IntStream.range(lag, values.length)
                .mapToDouble(t -> Math.abs(values[t] - values[t - lag]))
                .toArray());
    if (!(unit > 0) || reading.sporadic() != 0) {
      return Optional.empty();
    }
    Forecast forecast = model.forecast(history, actual.length, Variance.MSE, checkpoint);
    Forecast totals = model.totals(history, forecast, Variance.MSE, checkpoint);
    int horizon = horizon(series);
    Map<String, Double> weights = new LinkedHashMap<>();
    model.coefficients().forEach(family -> weights.put(family.term(), family.estimate()));
    return Optional.of(
        new Rehearsal(
            turn,
            Arrays.copyOf(actual, horizon),
            IntStream.range(0, horizon).mapToDouble(forecast::point).toArray(),
            Rehearsal.Limits.of(forecast, totals, actual),
            unit,
            (double) span(history) / span(series),
            weights,
            model.familyForecasts(history, horizon)));
  }
}
