package org.backshift.model.auto;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.backshift.engine.math.Vectors;
import org.backshift.table.ColumnType;
import org.backshift.table.series.Series;
import org.backshift.table.time.Step;
import org.backshift.table.time.TimeAxis;

/**
 * Puts a series' rows on a grid whose every period is equally long, so that seasons follow the
 * calendar and the local clock. Week 53 and the hour that autumn repeats have no slot of their own,
 * and are forecast like the next slot. The hour that spring skips is a gap.
 */
final class Alignment {
  private static final int WEEKS = 52;
  private static final int MIDWEEK = 3;
  private static final double MILLIS_IN_DAY = 86_400_000;

  /** The time of the season of slot 0, the same for all series of a table. */
  final int phase;

  private final int[] slots;
  private final boolean[] owns;

  /** The rows that own a slot, and their slots, which rise. */
  private final int[] owners;

  private final int[] owned;

  /** Aligns so many rows, which may reach into the future. */
  Alignment(Series series, int rows, boolean byCalendar) {
    TimeAxis axis = series.axis();
    Step step = axis.step();
    boolean weeks =
        byCalendar
            && axis.isCalendar()
            && step.unit() == Step.Unit.DAY
            && step.size() == 7
            && series.period() == WEEKS;
    double millis = step.size() / 1000.0;
    boolean clock =
        byCalendar
            && axis.timeType() == ColumnType.ZONED_DATE_TIME
            && step.unit() == Step.Unit.MICROSECOND
            && millis <= MILLIS_IN_DAY / 24
            && series.period() * millis >= MILLIS_IN_DAY;
    LongUnaryOperator count =
        weeks
            ? row -> week(axis.firstDay(row))
            : clock
                ? row -> (long) Math.floor(axis.position(row) / millis)
                : row -> row - axis.indexOfOrdinal(0);
    long first = count.applyAsLong(0);
    phase = Math.floorMod(first, series.period());
    slots = new int[rows];
    owns = new boolean[rows];
    int lone =
        Vectors.countObserved(series.values()) == 1 ? Vectors.observedStart(series.values()) : -1;
    int next = 0;
    long now = first;
    int[] owning = new int[rows];
    int size = 0;
    for (int t = 0; t < rows; t++) {
      int slot = (int) (now - first);
      now = count.applyAsLong(t + 1L);
      // Week 53 shares its count with the next week, and gives way unless it has the only value.
      boolean givesWay = weeks && t != lone && now == first + slot;
      owns[t] = slot >= next && !givesWay;
      slots[t] = Math.max(0, slot);
      next = owns[t] ? slot + 1 : next;
      owning[size] = t;
      size += owns[t] ? 1 : 0;
    }
    owners = Arrays.copyOf(owning, size);
    owned = new int[size];
    Arrays.setAll(owned, i -> slots[owners[i]]);
  }

  /** The ISO week of a date, which is that of its Thursday, counted in years of 52. */
  private static long week(long firstDay) {
    LocalDate middle = LocalDate.ofEpochDay(firstDay - Step.daysSinceMonday(firstDay) + MIDWEEK);
    return (long) WEEKS * middle.getYear() + (middle.getDayOfYear() - 1) / 7;
  }

  int slot(int row) {
    return slots[row];
  }

  /** The row of a slot, or else of the next one that has a row. */
  int row(int slot) {
    int before = ownersBefore(slot);
    return before < owners.length ? owners[before] : slots.length;
  }

  /** The end of the rows of the slots before one. */
  int end(int slot) {
    int before = ownersBefore(slot);
    return before == 0 ? 0 : owners[before - 1] + 1;
  }

  private int ownersBefore(int slot) {
    int found = Arrays.binarySearch(owned, slot);
    return found >= 0 ? found : -found - 1;
  }

  /** The values of the first rows by slot. */
  double[] aligned(double[] values) {
    int last = values.length - 1;
    while (last >= 0 && !owns[last]) {
      last--;
    }
    double[] aligned = Vectors.missing(last < 0 ? 0 : slots[last] + 1);
    for (int t = 0; t < values.length; t++) {
      if (owns[t]) {
        aligned[slots[t]] = values[t];
      }
    }
    return aligned;
  }

  /** Values by slot, back on so many rows. */
  double[] byRow(double[] aligned, int rows) {
    double[] values = new double[rows];
    Arrays.setAll(
        values, t -> owns[t] && slots[t] < aligned.length ? aligned[slots[t]] : Double.NaN);
    return values;
  }

  /** The slots of the rows from one on. */
  int[] slots(int from) {
    return Arrays.copyOfRange(slots, from, slots.length);
  }
}
