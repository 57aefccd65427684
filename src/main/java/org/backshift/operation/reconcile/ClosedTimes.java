package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.time.TimeAxis;

/** Spares a total the times at which all its parts are closed, and so have no regressor values. */
final class ClosedTimes {
  private ClosedTimes() {}

  /**
   * The total on its parts' opening times, if one part has them all. At any closed time that is
   * left, a regressor keeps the value before.
   *
   * @param total on the steps that all series share
   */
  static Series spared(Series total, List<OwnForecast> parts, Timeline timeline, int horizon) {
    int from = timeline.slots(total).applyAsInt(0);
    Series filled =
        total.extras().isEmpty()
            ? total
            : filled(total, open(parts, timeline, from, timeline.origin() + horizon));
    List<Series> histories = parts.stream().map(part -> part.series().history()).toList();
    Series widest =
        histories.stream()
            .max(Comparator.comparingInt(one -> one.axis().naturalPeriod()))
            .orElseThrow();
    if (widest.axis().step().equals(total.axis().step())
        || !histories.stream().allMatch(one -> Timeline.fits(one, widest.axis()))) {
      return filled;
    }
    TimeAxis axis = widest.axis().shifted(widest.axis().indexOf(total.axis().at(0)).orElseThrow());
    int[] rows =
        IntStream.range(0, filled.values().length)
            .filter(t -> axis.indexOf(total.axis().at(t)).isPresent())
            .toArray();
    UnaryOperator<double[]> thin =
        cells -> Arrays.stream(rows).mapToDouble(t -> cells[t]).toArray();
    return changed(filled, axis, widest.period(), thin.apply(filled.values()), thin);
  }

  /** For each of the total's rows up to an index, whether any part has that time. */
  private static boolean[] open(List<OwnForecast> parts, Timeline timeline, int from, int to) {
    boolean[] open = new boolean[to - from];
    for (OwnForecast part : parts) {
      Series history = part.series().history();
      IntUnaryOperator slots = timeline.slots(history);
      int end = part.hasEnded() ? part.end() : to;
      for (int row = Vectors.observedStart(history.values()); slots.applyAsInt(row) < end; row++) {
        open[slots.applyAsInt(row) - from] = true;
      }
    }
    return open;
  }

  private static Series filled(Series total, boolean[] open) {
    int length = Math.max(open.length, total.values().length);
    return changed(
        total,
        total.axis(),
        total.period(),
        Vectors.resized(total.values(), length),
        given -> {
          double[] cells = Vectors.resized(given, length);
          for (int t = 1; t < open.length; t++) {
            cells[t] = open[t] || !Double.isNaN(cells[t]) ? cells[t] : cells[t - 1];
          }
          return cells;
        });
  }

  private static Series changed(
      Series total, TimeAxis axis, int period, double[] values, UnaryOperator<double[]> regressor) {
    List<Extra> extras =
        total.extras().stream()
            .map(one -> new Extra(one.column(), regressor.apply(one.values()), one.levels()))
            .toList();
    return new Series(
        total.key(), total.valueName(), axis, period, values, extras, total.occasions());
  }
}
