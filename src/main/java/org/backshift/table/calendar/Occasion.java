package org.backshift.table.calendar;

/**
 * A holiday or one of the user's events, with all its dates.
 *
 * @param name in English for a holiday, whatever the locale
 * @param days those of a holiday include a day off that stands in for it
 * @param moved only those days off
 */
public record Occasion(String name, Kind kind, Days days, Days moved) {
  /** Where an occasion comes from, and how it moves. */
  public enum Kind {
    /** A holiday on a fixed date, or on a weekday near one. */
    HOLIDAY,
    /** A holiday that follows Easter or a lunar calendar. */
    MOVING_FEAST,
    EVENT
  }

  public static Occasion event(String name, Days days) {
    return new Occasion(name, Kind.EVENT, days, Days.NONE);
  }

  /** The same with further dates. */
  public Occasion with(Days more) {
    return new Occasion(name, kind, days.union(more), moved);
  }

  /** Just the days off that stand in for it, on which a shop may be open and an office closed. */
  public Occasion onlyMoved() {
    return new Occasion(name, kind, moved, moved);
  }

  public boolean isHoliday() {
    return kind != Kind.EVENT;
  }
}
