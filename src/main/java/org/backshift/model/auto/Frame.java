package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Foreseen;
import org.backshift.engine.auto.history.Closure;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.math.Vectors;
import org.backshift.table.series.Series;

/** A series as its combination sees it: without its effects, and on the calendar's grid. */
final class Frame {
  /** The adjusted values up to the origin, by slot. */
  final double[] values;

  final Alignment alignment;

  /** The sum of the effects in each row, past and future. */
  final double[] sums;

  private final Series series;
  private final Effects effects;
  private final int origin;
  private final int horizon;

  Frame(Series series, Effects effects, boolean byCalendar, int horizon) {
    this.series = series;
    this.effects = effects;
    this.horizon = horizon;
    double[] rows = series.valuesToOrigin();
    origin = rows.length;
    alignment = new Alignment(series, origin + horizon, byCalendar);
    sums =
        effects.isEmpty()
            ? new double[origin + horizon]
            : effects.sum(series, new Dates(series, origin + horizon), driver -> true);
    Arrays.setAll(rows, t -> effects.removed(rows[t], sums[t]));
    values = alignment.aligned(rows);
  }

  /** The combination's step for a step of the series. */
  int step(int step) {
    return Math.max(0, alignment.slot(origin + step) - values.length);
  }

  /** How many steps the combination has to forecast. */
  int steps() {
    return IntStream.range(0, horizon).map(step -> step(step) + 1).max().orElse(0);
  }

  Forecast forecast(Combination combination, Checkpoint checkpoint) {
    double[] factors = Vectors.filled(steps(), 1);
    double[] amounts = new double[factors.length];
    List<Integer> sharing = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int step = horizon - 1; step >= 0; step--) {
      if (taken.get(step(step)) && sums[origin + step] != sums[origin + step + 1]) {
        sharing.add(step);
      } else {
        taken.set(step(step));
        foresee(step, factors, amounts);
      }
    }
    boolean counts = Foreseen.areWhole(series.values());
    Forecast main =
        combination.forecast(values, new Foreseen(factors, amounts, counts), checkpoint);
    // Two rows of one slot may differ in their effects.
    double[] otherFactors = factors.clone();
    double[] otherAmounts = amounts.clone();
    sharing.forEach(step -> foresee(step, otherFactors, otherAmounts));
    Forecast other =
        sharing.isEmpty()
            ? main
            : combination.forecast(
                values, new Foreseen(otherFactors, otherAmounts, counts), checkpoint);
    int[] steps = IntStream.range(0, horizon).map(this::step).toArray();
    return Arrays.equals(steps, IntStream.range(0, horizon).toArray())
        ? main
        : new Picked(steps, step -> sharing.contains(step) ? other : main);
  }

  private void foresee(int step, double[] factors, double[] amounts) {
    double sum = sums[origin + step];
    boolean multiplies = effects.relative() || sum == Double.NEGATIVE_INFINITY;
    factors[step(step)] = multiplies ? Math.exp(sum) : 1;
    amounts[step(step)] = multiplies ? 0 : sum;
  }

  /** Points of the combination as those of the series' future rows. */
  double[] restoredFuture(double[] points) {
    return IntStream.range(0, horizon)
        .mapToDouble(step -> effects.restored(points[step(step)], sums[origin + step]))
        .toArray();
  }

  /** One-step forecasts of the combination as those of all the series' rows. */
  double[] restoredPast(double[] fitted) {
    double[] rows = alignment.byRow(fitted, origin);
    Arrays.setAll(rows, t -> effects.restored(rows[t], sums[t]));
    return Vectors.resized(rows, series.values().length);
  }

  /** Errors of the combination on all the series' rows, in its unit or as they are. */
  double[] errors(double[] errors, boolean scaled) {
    double[] rows = alignment.byRow(errors, origin);
    Arrays.setAll(rows, t -> scaled && effects.relative() ? rows[t] * Math.exp(sums[t]) : rows[t]);
    return Vectors.resized(rows, series.values().length);
  }

  /** A reading of the slots as one of the rows, for messages and charts. */
  History byRow(History history) {
    List<Finding> findings =
        history.findings().stream()
            .map(
                one ->
                    new Finding(
                        one.kind(),
                        alignment.row(one.from()),
                        Math.min(origin, alignment.row(one.to() - 1) + 1),
                        one.size(),
                        one.concern()))
            .filter(one -> one.from() < one.to())
            .toList();
    List<Integer> closed =
        IntStream.range(0, sums.length)
            .filter(t -> history.isClosed(alignment.slot(t)) || sums[t] == Double.NEGATIVE_INFINITY)
            .boxed()
            .toList();
    return new History(
        origin,
        alignment.row(history.start()),
        history.token(),
        history.neverNegative(),
        history.sporadic(),
        closed.isEmpty() ? List.of() : List.of(new Closure(sums.length, closed)),
        List.of(),
        findings,
        history.outlook());
  }

  /** Some steps of other forecasts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Picked(int[] steps, IntFunction<Forecast> source) implements Forecast {
    @Override
    public int horizon() {
      return steps.length;
    }

    @Override
    public double point(int step) {
      return source.apply(step).point(steps[step]);
    }

    @Override
    public double standardError(int step) {
      return source.apply(step).standardError(steps[step]);
    }

    @Override
    public double quantile(int step, double probability) {
      return source.apply(step).quantile(steps[step], probability);
    }

    @Override
    public double lower(int step, double level) {
      return source.apply(step).lower(steps[step], level);
    }

    @Override
    public double upper(int step, double level) {
      return source.apply(step).upper(steps[step], level);
    }
  }
}
