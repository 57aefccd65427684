package org.backshift.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.time.CodedDates;
import org.backshift.table.time.MonthDays;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** An axis, and the slot on it of each distinct time of a group. */
public final class TimeGrid {
  private final TimeAxis axis;
  private final int[] slots;
  private final int length;
  private final long wholeFrom;
  private final long zeroFrom;
  private final long wholeTo;

  private TimeGrid(
      TimeAxis axis, int[] slots, int length, long wholeFrom, long zeroFrom, long wholeTo) {
    this.axis = axis;
    this.slots = slots;
    this.length = length;
    this.wholeFrom = wholeFrom;
    this.zeroFrom = zeroFrom;
    this.wholeTo = wholeTo;
  }

  /** The grid whose values count only from one slot to before another. */
  public TimeGrid covering(long from, long firstZero, long to) {
    return new TimeGrid(axis, slots, length, from, firstZero, to);
  }

  /** Whether the slot's rows are all there, so that their value counts. */
  public boolean isWhole(int slot) {
    return slot >= wholeFrom && slot < wholeTo;
  }

  public boolean isZeroIfEmpty(int slot) {
    return slot >= zeroFrom && slot < wholeTo;
  }

  public TimeAxis axis() {
    return axis;
  }

  public int slot(int time) {
    return slots[time];
  }

  public int length() {
    return length;
  }

  public static TimeGrid consecutive(TimeAxis axis, int count) {
    return new TimeGrid(axis, IntStream.range(0, count).toArray(), count, 0, count, count);
  }

  /**
   * Lays times on their own step, or on the table's usual one if they say too little.
   *
   * @param amidOthers whether other groups have rows all around them, so that none is a stray
   */
  public static TimeGrid infer(Times times, Spacing own, @Nullable Step usual, boolean amidOthers) {
    CodedDates.refuse(times);
    List<Step> candidates = new ArrayList<>();
    Step ownStep = own.step();
    if (usual != null && own.yieldsTo(usual)) {
      candidates.add(usual);
      candidates.add(movedTo(times, usual));
    }
    // Two or three rows are evenly spaced by chance, so only a common step counts against the
    // table's.
    boolean isSparse =
        candidates.stream().anyMatch(step -> times.offsets(step) != null)
            && (times.size() < 3 || ownStep == null || !ownStep.isCommon());
    if (ownStep != null && !isSparse) {
      candidates.add(ownStep);
    } else if (times.size() == 1 && times.column().type().isWhole()) {
      candidates.add(Step.ONE);
    }
    String problem = null;
    for (Step step : candidates) {
      long[] offsets = times.offsets(step);
      if (offsets != null) {
        boolean isExcused =
            isSparse && amidOthers && offsets[offsets.length - 1] < GapLimits.EMPTY_AFTER_MODEL;
        problem = isExcused ? null : GapLimits.problem(times, offsets, step.description());
        if (problem == null) {
          return of(times.axis(step), offsets);
        }
      }
    }
    throw new InputException(problem != null ? problem : Irregularity.explain(times));
  }

  /** Lays times on the user's step. */
  public static TimeGrid given(Times times, Step given) {
    Step own = Spacing.of(times).step();
    Step step =
        own != null && own.unit() == given.unit()
            ? own.withSize(given.size())
            : movedTo(times, given);
    if (own != null
        && own.timetable() != null
        && given.unit() == Step.Unit.MONTH
        && given.size() == 1) {
      step = own;
    }
    long[] offsets = times.offsets(step);
    if (offsets == null) {
      int stray = 0;
      while (times.select(stray == 0 ? new int[] {0} : new int[] {0, stray}).offsets(step) != null
          && stray < times.size() - 1) {
        stray++;
      }
      throw new InputException(
          "The time "
              + times.label(stray)
              + " in column '"
              + times.column().name()
              + "' does not lie on steps of "
              + step.description()
              + " from "
              + times.label(0)
              + ". To combine the rows within each step, set "
              + SettingNames.AGGREGATE
              + " to sum or mean; otherwise correct the time or "
              + SettingNames.STEP
              + ".");
    }
    String problem = GapLimits.problem(times, offsets, step.description());
    if (problem != null) {
      throw new InputException(problem);
    }
    return of(times.axis(step), offsets);
  }

  /** The same step at the group's own time of day and day of the month. */
  private static Step movedTo(Times times, Step step) {
    if (step.timetable() instanceof OpenTimes open) {
      return movedTo(times, open.unbroken());
    } else if (!step.unit().isLocal() || step.timetable() != null) {
      return step;
    }
    Step days = new Step(Step.Unit.DAY, 1, 0, times.clock());
    int monthDay = step.unit() == Step.Unit.MONTH ? MonthDays.candidate(times.readings(days)) : 0;
    return new Step(step.unit(), step.size(), monthDay, days.clock());
  }

  /** Lays times on a stored model's axis, whose history ends just before {@code nextIndex}. */
  public static TimeGrid on(TimeAxis known, long nextIndex, Times times) {
    long[] indexes = new long[times.size()];
    for (int i = 0; i < indexes.length; i++) {
      OptionalLong index = known.indexOf(times.tick(i), times.zone(i));
      if (index.isEmpty() || (i > 0 && index.getAsLong() <= indexes[i - 1])) {
        throw new InputException(
            "The time "
                + times.label(i)
                + " in column '"
                + times.column().name()
                + "' does not fit the model, whose times go in steps of "
                + known.stepDescription()
                + " and continue with "
                + known.label(nextIndex)
                + ". Correct or remove that row"
                + (known.step().timetable() == null ? "." : ", or learn the model again with it."));
      }
      indexes[i] = index.getAsLong();
    }
    GapLimits.requireNear(known, nextIndex, times, indexes);
    return of(known, indexes);
  }

  public static void requireSameKind(TimeAxis known, Column column) {
    ColumnType learned = known.timeType();
    if (learned == null) {
      throw new InputException(
          "The model was learned without a time column, so the times in column '"
              + column.name()
              + "' cannot be matched to it. Learn it again with that column.");
    }
    ColumnType given = column.type();
    if (learned.isWhole() != given.isWhole()
        || (learned == ColumnType.ZONED_DATE_TIME) != (given == ColumnType.ZONED_DATE_TIME)) {
      throw new InputException(
          "The time column '"
              + column.name()
              + "' holds "
              + given.contents()
              + ", but the model was learned on "
              + learned.contents()
              + ". Convert the column.");
    }
  }

  private static TimeGrid of(TimeAxis axis, long[] indexes) {
    return of(axis, indexes, indexes[0], indexes[indexes.length - 1] + 1);
  }

  /** The grid from one index of an axis to before another, with times at these indexes. */
  static TimeGrid of(TimeAxis axis, long[] indexes, long from, long to) {
    int[] slots = new int[indexes.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = Math.toIntExact(indexes[i] - from);
    }
    int length = Math.toIntExact(to - from);
    return new TimeGrid(axis.shifted(from), slots, length, 0, length, length);
  }
}
