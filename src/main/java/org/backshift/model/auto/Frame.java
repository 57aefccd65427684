package org.backshift.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    this(
        series,
        effects,
        new Alignment(series, Vectors.observedEnd(series.values()) + horizon, byCalendar),
        effects.isEmpty()
            ? new double[Vectors.observedEnd(series.values()) + horizon]
            : effects.sum(
                new Dates(series, Vectors.observedEnd(series.values()) + horizon), driver -> true));
  }

  Frame(Series series, Effects effects, Alignment alignment, double[] sums) {
    this.series = series;
    this.effects = effects;
    this.alignment = alignment;
    this.sums = sums;
    double[] rows = series.valuesToOrigin();
    origin = rows.length;
    horizon = sums.length - origin;
    Arrays.setAll(rows, t -> effects.removed(rows[t], sums[t]));
    values = alignment.aligned(rows);
  }

  /** The values of the last slots, with the effects of another frame taken out instead. */
  double[] under(Frame other, double[] last) {
    double[] theirs = other.values;
    double[] moved = last.clone();
    for (int t = 0, slot = values.length - last.length; t < moved.length; t++, slot++) {
      double value =
          effects.relative()
              ? last[t] * theirs[slot] / values[slot]
              : last[t] + theirs[slot] - values[slot];
      moved[t] = Double.isFinite(value) ? value : last[t];
    }
    return moved;
  }

  /** The combination's step for a step of the series. */
  int step(int step) {
    return Math.max(0, alignment.slot(origin + step) - values.length);
  }

  /** How many steps the combination has to forecast. */
  int steps() {
    return IntStream.range(0, horizon).map(step -> step(step) + 1).max().orElse(0);
  }

  RowForecast forecast(Combination combination, Checkpoint checkpoint) {
    // Rows of one slot may differ in their factors, and then need a forecast each.
    List<double[]> layers = new ArrayList<>();
    int[] layerOf = new int[horizon];
    int[] steps = IntStream.range(0, horizon).map(this::step).toArray();
    int count = steps();
    for (int step = 0; step < horizon; step++) {
      double factor = effects.relative() && !isShut(step) ? Math.exp(sums[origin + step]) : 1;
      int layer = 0;
      while (layer < layers.size() && !isFree(layers.get(layer)[steps[step]], factor)) {
        layer++;
      }
      if (layer == layers.size()) {
        layers.add(Vectors.missing(count));
      }
      layers.get(layer)[steps[step]] = factor;
      layerOf[step] = layer;
    }
    boolean counts = effects.relative() && Vectors.areWhole(series.values());
    List<Forecast> forecasts = new ArrayList<>();
    for (double[] factors : layers) {
      Arrays.setAll(factors, step -> Double.isNaN(factors[step]) ? 1 : factors[step]);
      forecasts.add(combination.forecast(values, new Foreseen(factors, counts), checkpoint));
    }
    return new RowForecast(
        IntStream.range(0, horizon)
            .mapToObj(
                step ->
                    new RowForecast.Row(
                        forecasts.get(layerOf[step]),
                        steps[step],
                        effects.relative() ? 0 : sums[origin + step],
                        isShut(step) || isClosed(combination, step)))
            .toList());
  }

  private static boolean isFree(double taken, double factor) {
    return Double.isNaN(taken) || taken == factor;
  }

  private boolean isShut(int step) {
    return sums[origin + step] == Double.NEGATIVE_INFINITY;
  }

  /** Whether an amount would fall on a time of the season that is always 0. */
  boolean isClosed(Combination combination, int step) {
    return !effects.relative()
        && combination
            .basis()
            .filter(basis -> basis.history().isClosed(values.length + step(step)))
            .isPresent();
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
                        Math.min(origin, alignment.end(one.to())),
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
}
