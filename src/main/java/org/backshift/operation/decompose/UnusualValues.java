package org.backshift.operation.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.history.Distortions;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.shared.Findings;
import org.jspecify.annotations.Nullable;

/** The values that Auto Forecast's reading of a history sets aside, over a series of any length. */
final class UnusualValues {
  /** One reading takes in so many rows, or six periods. */
  private static final int ROWS_AT_ONCE = 10_000;

  /** The rows on either side of a stretch that are read with it, or one period. */
  private static final int CONTEXT = 1_000;

  private final NavigableMap<Integer, Finding.Kind> kinds = new TreeMap<>();
  private final List<Integer> shifts = new ArrayList<>();

  private boolean intermittent;

  UnusualValues(double[] series, Rhythm rhythm, Checkpoint checkpoint) {
    int period = rhythm.period();
    int end = Vectors.observedEnd(series);
    int context = Math.max(CONTEXT, period);
    int length = Math.max(ROWS_AT_ONCE, 6 * period);
    for (int from = 0, done = 0; done < end; from = done - context) {
      double[] values = Arrays.copyOfRange(series, from, Math.min(end, from + length));
      int to = from + length >= end ? end : from + length - context;
      if (Vectors.countObserved(values) > 0) {
        read(Distortions.readLatest(values, rhythm, checkpoint), values, from, done, to);
      }
      done = to;
    }
  }

  /** Takes the findings from one row to before another, of values that start at an offset. */
  private void read(History history, double[] values, int offset, int from, int to) {
    intermittent |= history.sporadic() > 0;
    IntPredicate inside = t -> t >= from && t < to;
    for (Finding one : history.findings()) {
      // Only the series' own start can be a launch.
      if (offset == 0 || !isBeforeLife(one.kind())) {
        Findings.rowsSetAside(one, history, values)
            .map(t -> t + offset)
            .filter(inside)
            .forEach(t -> kinds.put(t, one.kind()));
      }
      if (one.kind() == Finding.Kind.SHIFT && inside.test(one.from() + offset)) {
        shifts.add(one.from() + offset);
      }
    }
  }

  private static boolean isBeforeLife(Finding.@Nullable Kind kind) {
    return kind == Finding.Kind.LAUNCH || kind == Finding.Kind.RAMP;
  }

  boolean isIntermittent() {
    return intermittent;
  }

  /** The rows that left the course of the series and came back. */
  IntStream outliers() {
    return kinds.keySet().stream()
        .mapToInt(row -> row)
        .filter(row -> kinds.get(row) == Finding.Kind.PASSED);
  }

  Set<Integer> rows() {
    return kinds.keySet();
  }

  /**
   * Whether a row is from before the series reached its level, so that no ordinary value belongs
   * there.
   */
  boolean isBeforeLife(int row) {
    return isBeforeLife(kinds.get(row));
  }

  boolean has(int row) {
    return kinds.containsKey(row);
  }

  /** The first rows of new levels. */
  List<Integer> shifts() {
    return shifts;
  }

  /** Why a row is unusual, or that a new level starts there; otherwise {@code null}. */
  @Nullable String finding(int row) {
    Finding.Kind kind = kinds.get(row);
    if (kind == null) {
      return shifts.contains(row) ? "new level" : null;
    }
    return switch (kind) {
      case LAUNCH -> "before launch";
      case RAMP -> "launch";
      case RETURN -> "stray negative value";
      case STOCK_OUT, STOPPED -> "unexpected zero";
      case LATEST -> "unusual end";
      default -> "outlier";
    };
  }
}
