package org.backshift.table.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** Finds the times of the week that never have a row, although nearly all others have one. */
final class ClosedTimes {
  /** With fewer rows in the open times, the series is sparse and shows no opening hours. */
  private static final double LEAST_FILLED = 0.7;

  /** The most that chance may have, of leaving any time of the week without a row. */
  private static final double CHANCE = 0.01;

  private static final int FEWEST_DAYS = 3;

  /** Two Sundays may have been holidays, and two nights a pause. */
  private static final int FEWEST_REPEATS = 3;

  private final long[] walls;

  private final int perDay;
  private final BitSet seen = new BitSet();

  /** How often the span of the rows passes each slot of the week. */
  private final long[] passed;

  private ClosedTimes(long[] walls, long size) {
    this.walls = walls;

    perDay = (int) (Ticks.DAY / size);
    passed = new long[7 * perDay];
    Arrays.stream(walls).forEach(wall -> seen.set(OpenTimes.slot(wall, size)));
    long steps = (walls[walls.length - 1] - walls[0]) / size + 1;
    int first = OpenTimes.slot(walls[0], size);
    Arrays.setAll(
        passed,
        slot ->
            steps / passed.length
                + (Math.floorMod(slot - first, passed.length) < steps % passed.length ? 1 : 0));
  }

  /** The step through the open times alone, if times on a step of a day or less show any. */
  static @Nullable Step find(Times times, Step step) {
    boolean isDaily =
        step.size() == 1 && (step.unit() == Step.Unit.DAY || step.unit() == Step.Unit.WEEKDAY);
    boolean dividesDay =
        step.unit() == Step.Unit.MICROSECOND
            && step.size() >= Ticks.MINUTE
            && Ticks.DAY % step.size() == 0;
    if (!isDaily && !dividesDay) {
      return null;
    }
    long size = isDaily ? Ticks.DAY : step.size();
    long[] walls = times.readings(new Step(Step.Unit.DAY, 1, 0, step.clock()));
    if (Ticks.day(walls[walls.length - 1]) - Ticks.day(walls[0]) + 1 < FEWEST_DAYS) {
      return null;
    }
    List<Integer> open = new ClosedTimes(walls, size).open();
    // Monday to Friday is a unit of its own.
    if (open.size() == 7 * Ticks.DAY / size
        || (step.unit() == Step.Unit.WEEKDAY && open.size() >= 5)) {
      return null;
    }
    Step found = Step.of(new OpenTimes(size, Math.floorMod(walls[0], size), open));
    return times.offsets(found) == null ? null : found;
  }

  /** A slot is closed with its hour on all days, with its whole day, or by itself. */
  private List<Integer> open() {
    double filled =
        (double) walls.length / (double) candidates().mapToLong(slot -> passed[slot]).sum();
    BitSet closed = new BitSet();
    if (filled >= LEAST_FILLED && walls.length >= 2 * FEWEST_REPEATS) {
      double needed =
          Math.max(
              FEWEST_REPEATS, Math.log(CHANCE / passed.length) / Math.log(Math.max(0, 1 - filled)));
      for (int hour = 0; hour < perDay; hour++) {
        close(IntStream.iterate(hour, slot -> slot + perDay).limit(7).toArray(), needed, closed);
      }
      boolean hasNights = !closed.isEmpty();
      for (int day = 0; day < 7; day++) {
        // One missing day is an outage or a holiday, unless it is the weekend of an office.
        double often =
            !hasNights || !Step.isWeekend(day - 3L) ? Math.max(needed, 2.0 * perDay) : needed;
        close(IntStream.range(day * perDay, (day + 1) * perDay).toArray(), often, closed);
      }
      for (int slot = 0; slot < passed.length; slot++) {
        close(new int[] {slot}, needed, closed);
      }
    }
    return IntStream.range(0, passed.length).filter(slot -> !closed.get(slot)).boxed().toList();
  }

  /** The slots that have a row. In under three weeks, also their hours on the other open days. */
  private IntStream candidates() {
    if (Arrays.stream(passed).allMatch(count -> count >= FEWEST_REPEATS)) {
      return seen.stream();
    }
    int[] hours = seen.stream().map(slot -> slot % perDay).distinct().toArray();
    return seen.stream()
        .map(slot -> slot / perDay)
        .distinct()
        .flatMap(day -> Arrays.stream(hours).map(hour -> day * perDay + hour));
  }

  private void close(int[] slots, double needed, BitSet closed) {
    if (Arrays.stream(slots).noneMatch(seen::get)
        && Arrays.stream(slots).mapToLong(slot -> passed[slot]).sum() >= needed) {
      Arrays.stream(slots).forEach(closed::set);
    }
  }
}
