package org.backshift.operation.backtest;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalLong;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.backshift.table.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The histories that several models hold of one series, lined up by time. Indices are those of the
 * first history.
 *
 * @param histories one for each model; null if it lacks the series
 * @param offsets what to add to an index to get each history's own
 * @param start the first row from which all have values
 * @param end the row after the last up to which all have values
 * @param period the longest of their periods
 */
record SharedHistory(
    Series first, List<@Nullable Series> histories, int[] offsets, int start, int end, int period) {

  /**
   * Lines them up.
   *
   * @throws InputException if they are not on the same grid of times, or share no time
   */
  static SharedHistory of(List<@Nullable Series> histories, Notes notes) {
    Series first = histories.stream().filter(Objects::nonNull).findFirst().orElseThrow();
    int[] offsets = new int[histories.size()];
    LongSummaryStatistics starts = new LongSummaryStatistics();
    LongSummaryStatistics ends = new LongSummaryStatistics();
    int period = 1;
    for (int i = 0; i < offsets.length; i++) {
      Series history = histories.get(i);
      if (history != null) {
        long offset = offset(first.axis(), history.axis());
        starts.accept(Vectors.observedStart(history.values()) - offset);
        ends.accept(Vectors.observedEnd(history.values()) - offset);
        offsets[i] = (int) offset;
        period = Math.max(period, history.period());
      }
    }
    if (starts.getMax() >= ends.getMin()) {
      throw new InputException(
          "The models' histories share no time. Learn them from the same rows.");
    }
    if (starts.getMin() < starts.getMax() || ends.getMin() < ends.getMax()) {
      notes.warn(
          "had histories that differ between the models",
          "The models' histories differ. Each learns from its own, and all are tested on what they"
              + " share, which is from "
              + first.axis().label(starts.getMax())
              + " to "
              + first.axis().label(ends.getMin() - 1)
              + ".");
    }
    return new SharedHistory(
        first, histories, offsets, (int) starts.getMax(), (int) ends.getMin(), period);
  }

  private static long offset(TimeAxis first, TimeAxis other) {
    if (first.equals(other)) {
      return 0;
    }
    OptionalLong offset = other.indexOf(first.at(0));
    if (offset.isEmpty()
        || !other.indexOf(first.at(1)).equals(OptionalLong.of(offset.getAsLong() + 1))) {
      throw new InputException(
          "One model has steps of "
              + first.stepDescription()
              + " from "
              + first.label(0)
              + ", and another steps of "
              + other.stepDescription()
              + " from "
              + other.label(0)
              + ". Learn them from rows with the same times.");
    }
    return offset.getAsLong();
  }

  /** Whether all have the same value in a shared row, but for rounding in a file. */
  boolean agreeAt(int row) {
    double value = first.values()[row];
    for (int i = 0; i < offsets.length; i++) {
      Series history = histories.get(i);
      double other = history == null ? value : history.values()[row + offsets[i]];
      if (Double.isNaN(value) != Double.isNaN(other)
          || Math.abs(other - value) > 1e-9 * Math.abs(value)) {
        return false;
      }
    }
    return true;
  }
}
