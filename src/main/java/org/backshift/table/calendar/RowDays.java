package org.backshift.table.calendar;

import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Ticks;
import org.backshift.table.time.TimeAxis;

/** The local epoch days that the first rows of a calendar axis cover. */
public final class RowDays {
  /** How long a row is. */
  public enum Grain {
    PART_OF_DAY,
    DAY,
    /** A day from Monday to Friday. */
    WEEKDAY,
    /** Several days, such as a week. */
    DAYS,
    /** One or more calendar months. */
    MONTHS
  }

  private final Grain grain;
  private final long[] firsts;
  private final long[] lasts;

  /** The rows may reach into the future. See {@link TimeAxis#firstDay} for what a row covers. */
  public RowDays(TimeAxis axis, int rows) {
    long size = axis.step().size();
    grain =
        switch (axis.step().unit()) {
          case NUMBER -> throw new IllegalArgumentException("the times are not dates");
          case MICROSECOND ->
              size < Ticks.DAY ? Grain.PART_OF_DAY : size == Ticks.DAY ? Grain.DAY : Grain.DAYS;
          case DAY -> size == 1 ? Grain.DAY : Grain.DAYS;
          case WEEKDAY -> size == 1 ? Grain.WEEKDAY : Grain.DAYS;
          case MONTH -> Grain.MONTHS;
          case TIMETABLE ->
              axis.step().timetable() instanceof OpenTimes open
                  ? (open.size() < Ticks.DAY ? Grain.PART_OF_DAY : Grain.DAY)
                  : Grain.DAYS;
        };
    firsts = new long[rows];
    lasts = new long[rows];
    for (int t = 0; t < rows; t++) {
      firsts[t] = axis.firstDay(t);
      lasts[t] = spansDays() ? axis.lastDay(t) : firsts[t];
    }
  }

  public Grain grain() {
    return grain;
  }

  public boolean spansDays() {
    return grain == Grain.DAYS || grain == Grain.MONTHS;
  }

  public int size() {
    return firsts.length;
  }

  public long first(int row) {
    return firsts[row];
  }

  public long last(int row) {
    return lasts[row];
  }
}
