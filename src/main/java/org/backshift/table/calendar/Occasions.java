package org.backshift.table.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.backshift.table.InputException;
import org.backshift.table.time.Step;
import org.jspecify.annotations.Nullable;

/**
 * The holidays and events of a series. It is immutable, and many series share one. Stored models
 * rely on the columns as they are defined here, so another definition needs another method.
 */
public final class Occasions {
  public static final Occasions NONE = new Occasions(List.of(), OptionalInt.empty());

  /** A day off this near belongs to the same holiday. */
  private static final int FARTHEST_MOVE = 3;

  private final List<Occasion> list;
  private final OptionalInt lastYear;
  private final Days holidays;
  private final int hash;

  /**
   * Makes one.
   *
   * @param list no two with the same name
   * @param lastYear the last for which the holidays were worked out; empty if there are only events
   */
  public Occasions(List<Occasion> list, OptionalInt lastYear) {
    if (list.stream().map(Occasion::name).distinct().count() < list.size()) {
      throw new IllegalArgumentException("two holidays or events have the same name");
    }
    this.list = List.copyOf(list);
    this.lastYear = lastYear;
    List<Days.Run> runs = new ArrayList<>();
    list.stream().filter(Occasion::isHoliday).forEach(one -> runs.addAll(one.days().runs()));
    holidays = Days.of(runs);
    hash = 31 * this.list.hashCode() + lastYear.hashCode();
  }

  /** The events, then the holidays, each by name. */
  public List<Occasion> list() {
    return list;
  }

  public OptionalInt lastYear() {
    return lastYear;
  }

  public Optional<Occasion> find(String name) {
    return list.stream().filter(one -> one.name().equals(name)).findFirst();
  }

  /** Whether any holiday falls on an epoch day. */
  public boolean isHoliday(long day) {
    return holidays.contains(day);
  }

  /**
   * An occasion's column. In rows of a day or less it is 1 on its days and otherwise 0. A longer
   * row has the number of an event's days, or its share of a holiday: the days of one holiday, such
   * as the feast and the day off for it, add up to 1.
   *
   * @param offset the days by which to move the occasion; -1 marks the days before
   * @throws InputException if the rows go past the years for which holidays are known
   */
  public double[] column(Occasion occasion, RowDays rows, int offset) {
    requireKnown(occasion, rows);
    Days days = occasion.days();
    boolean shares = occasion.isHoliday() && rows.spansDays();
    double[] column = new double[rows.size()];
    for (int t = 0; t < column.length; t++) {
      long first = rows.first(t) - offset;
      long last = rows.last(t) - offset;
      column[t] = days.count(first, last);
      if (shares && column[t] > 0) {
        column[t] = share(days, first, last);
      }
    }
    return column;
  }

  private static double share(Days days, long first, long last) {
    double share = 0;
    long day = first;
    while (day <= last) {
      if (days.contains(day)) {
        long start = end(days, day, -1);
        long end = end(days, day, 1);
        share += days.count(day, Math.min(end, last)) / (double) days.count(start, end);
        day = end;
      }
      day++;
    }
    return share;
  }

  /** The first or last day of the one holiday that a day belongs to. */
  private static long end(Days days, long day, int direction) {
    long end = day;
    for (long next = day; Math.abs(next - end) <= FARTHEST_MOVE; next += direction) {
      end = days.contains(next) ? next : end;
    }
    return end;
  }

  /**
   * For rows of a day or less, 1 on the day just before or after an occasion. A day of the occasion
   * itself is 0, and so is another holiday next to a holiday. Where weekends have no rows, Friday
   * and Monday are neighbours.
   *
   * @param side -1 for the day before, 1 for the day after
   * @throws InputException as {@link #column} does
   */
  public double[] beside(Occasion occasion, RowDays rows, int side) {
    requireKnown(occasion, rows);
    Days days = occasion.days();
    Days taken = occasion.isHoliday() ? holidays : days;
    boolean skipsWeekends = rows.grain() == RowDays.Grain.WEEKDAY;
    double[] column = new double[rows.size()];
    for (int t = 0; t < column.length; t++) {
      long next = rows.first(t) - side;
      while (skipsWeekends && Step.isWeekend(next) && !days.contains(next)) {
        next -= side;
      }
      column[t] = days.contains(next) && !taken.contains(rows.first(t)) ? 1 : 0;
    }
    return column;
  }

  private void requireKnown(Occasion occasion, RowDays rows) {
    if (occasion.isHoliday()
        && lastYear.isPresent()
        && rows.size() > 0
        && rows.last(rows.size() - 1) > LocalDate.of(lastYear.getAsInt(), 12, 31).toEpochDay()) {
      throw new InputException(
          "The model holds the dates of holidays only up to the end of "
              + lastYear.getAsInt()
              + ". Forecast fewer steps, or learn the model again from newer rows.");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Occasions that
            && lastYear.equals(that.lastYear)
            && list.equals(that.list));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
