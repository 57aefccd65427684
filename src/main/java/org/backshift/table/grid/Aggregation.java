package org.backshift.table.grid;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.table.InputException;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.Step;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeRules;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/**
 * Puts each time into the step that contains it. Steps start at midnight, on Monday, on the first
 * of the month and in January, whatever the data, so that a model and its new rows agree on them.
 */
public final class Aggregation {
  /** Fewer irregular times say nothing about how long a pause is normal. */
  private static final int TIMES_FOR_USUAL_GAP = 10;

  /**
   * The steps that rows touch, by the ordinals of their starts.
   *
   * @param startsLate whether the rows begin after the first step does
   * @param endsEarly whether they stop before the last step does
   */
  public record Span(long first, long last, boolean startsLate, boolean endsEarly) {}

  private final Step step;
  private final TimeRules rules;
  private final @Nullable Times observed;
  private final @Nullable Span tableSpan;

  /** Takes the times of all the table's rows that have a value, if any has. */
  public Aggregation(Step step, TimeRules rules, @Nullable Times observed) {
    this.step = step;
    this.rules = rules;
    this.observed = observed;
    tableSpan = observed == null ? null : span(observed, Spacing.of(observed));
    if (observed != null && rules.fillsWithZero()) {
      // Every series is filled up to the table's end, so a stray time would spoil them all.
      requireFewGaps(observed);
    }
  }

  /**
   * The grid of one group.
   *
   * @param valued those of its times that have a value, if any has
   */
  public TimeGrid grid(Times times, @Nullable Times valued) {
    CodedDates.refuse(times);
    if (!rules.fillsWithZero() || observed == null) {
      requireFewGaps(times);
    }
    TimeAxis axis = times.axis(step, start(times, 0));
    return grid(axis, indexes(axis, times), valued, 0);
  }

  /** The grid of a group's new rows, if it has any, on a model's axis. */
  public TimeGrid on(
      TimeAxis known, long nextIndex, @Nullable Times times, @Nullable Times valued) {
    long[] indexes = times == null ? new long[0] : indexes(known, times);
    if (times != null) {
      GapLimits.requireNear(known, nextIndex, times, indexes);
    }
    if (observed != null && rules.fillsWithZero()) {
      Times last = observed.slice(observed.size() - 1, observed.size());
      GapLimits.requireNear(known, nextIndex, last, indexes(known, last));
    }
    return grid(known, indexes, valued, nextIndex);
  }

  /** Zeros start at {@code firstOpen}: rows that are not sent again must not erase the history. */
  private TimeGrid grid(TimeAxis axis, long[] indexes, @Nullable Times valued, long firstOpen) {
    long from = indexes.length == 0 ? firstOpen : indexes[0];
    long to = indexes.length == 0 ? firstOpen + 1 : indexes[indexes.length - 1] + 1;
    Span span = coverage(valued);
    if (span == null) {
      return TimeGrid.of(axis, indexes, from, to);
    }
    long wholeFrom = axis.indexOfOrdinal(span.first()) + (span.startsLate() ? 1 : 0);
    long wholeTo = axis.indexOfOrdinal(span.last()) + (span.endsEarly() ? 0 : 1);
    long zeroFrom = rules.fillsWithZero() ? Math.max(firstOpen, wholeFrom) : wholeTo;
    if (zeroFrom < wholeTo) {
      from = Math.min(from, zeroFrom);
      to = Math.max(to, wholeTo);
    }
    return TimeGrid.of(axis, indexes, from, to)
        .covering(wholeFrom - from, zeroFrom - from, wholeTo - from);
  }

  /**
   * The span within which a group's steps are whole. A group with a row at every tick of its own
   * clock shows where it starts and ends; transactions are known only for the table as a whole.
   */
  @Nullable Span coverage(@Nullable Times valued) {
    if (valued == null || rules.fillsWithZero()) {
      return tableSpan;
    }
    Spacing spacing = Spacing.of(valued);
    Step own = spacing.firm() ? spacing.step() : null;
    long[] offsets = own == null ? null : valued.offsets(own);
    boolean gapless = offsets != null && offsets[offsets.length - 1] == offsets.length - 1;
    return gapless ? span(valued, spacing) : tableSpan;
  }

  /** Whether a group loses its first step, and whether its last, as one that is part-filled. */
  public Span losses(Times valued) {
    long first = start(valued, 0);
    long last = start(valued, valued.size() - 1);
    Span span = coverage(valued);
    return new Span(
        first,
        last,
        span != null && span.startsLate() && span.first() == first,
        span != null && span.endsEarly() && span.last() == last);
  }

  /** An outer step is whole if one more row, at the usual distance, would fall outside it. */
  private Span span(Times times, Spacing spacing) {
    int last = times.size() - 1;
    long first = start(times, 0);
    long end = start(times, last);
    if (rules.partialSteps() == TimeRules.PartialSteps.KEEP) {
      return new Span(first, end, false, false);
    }
    return new Span(
        first,
        end,
        startOfNeighbour(times, spacing, 0, -1) == first,
        startOfNeighbour(times, spacing, last, 1) == end);
  }

  private long startOfNeighbour(Times times, Spacing spacing, int i, int direction) {
    Step own = spacing.step();
    if (own == null || !(spacing.firm() || own.unit() == Step.Unit.MONTH)) {
      own = times.column().type().isWhole() ? Step.ONE : new Step(Step.Unit.DAY, 1, 0, 0);
    }
    if (times.offsets(own) == null) {
      return start(times.tick(i) + direction * usualGap(times), times.zone(i));
    }
    Object time = times.slice(i, i + 1).axis(own).time(direction);
    return start(Ticks.of(time), time instanceof ZonedDateTime zoned ? zoned.getZone() : null);
  }

  private static long usualGap(Times times) {
    if (times.size() < TIMES_FOR_USUAL_GAP) {
      return 1;
    }
    long[] gaps = new long[times.size() - 1];
    Arrays.setAll(gaps, i -> times.tick(i + 1) - times.tick(i));
    Arrays.sort(gaps);
    return gaps[gaps.length / 2];
  }

  private void requireFewGaps(Times times) {
    long[] indexes = indexes(times.axis(step, start(times, 0)), times);
    int[] firsts =
        IntStream.range(0, indexes.length)
            .filter(i -> i == 0 || indexes[i] != indexes[i - 1])
            .toArray();
    long[] offsets = Arrays.stream(firsts).mapToLong(i -> indexes[i]).toArray();
    String problem = GapLimits.problem(times.select(firsts), offsets, step.description());
    if (problem != null) {
      throw new InputException(problem);
    }
  }

  private long[] indexes(TimeAxis axis, Times times) {
    long[] indexes = new long[times.size()];
    for (int i = 0; i < indexes.length; i++) {
      // Rows in different zones can show an earlier day at a later instant.
      long index = axis.indexOfOrdinal(start(times, i));
      indexes[i] = i == 0 ? index : Math.max(index, indexes[i - 1]);
    }
    return indexes;
  }

  private long start(Times times, int i) {
    return start(times.tick(i), times.zone(i));
  }

  /** The ordinal at which the step around a time starts. */
  private long start(long tick, @Nullable ZoneId zone) {
    long wall = zone == null ? tick : Ticks.wall(tick, zone);
    if (!step.unit().isLocal()) {
      // Hours start on the local hour, and do not move with daylight saving.
      return tick - Math.floorMod(tick + (wall - tick) % Ticks.HOUR, step.size());
    }
    long day = Ticks.day(wall);
    if (step.unit() == Step.Unit.WEEKDAY && Step.isWeekend(day)) {
      return step.ordinal((day + 7 - Step.daysSinceMonday(day)) * Ticks.DAY);
    }
    long ordinal = step.ordinal(wall);
    long shift = step.unit() == Step.Unit.DAY ? Step.daysSinceMonday(0) : 0;
    return ordinal - Math.floorMod(ordinal + shift, step.size());
  }
}
