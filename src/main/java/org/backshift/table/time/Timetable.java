package org.backshift.table.time;

/** Times on the wall clock that recur by a rule, but not at one distance. */
public sealed interface Timetable permits OpenTimes, RetailPeriods, YearParts {
  /** The count of the last of its times that is not after a tick. */
  long ordinal(long tick);

  long tick(long ordinal);

  /** The first epoch day that a step covers. */
  long firstDay(long ordinal);

  long lastDay(long ordinal);

  /** The steps in the usual season. */
  int period();

  /** One step in words. */
  String description();

  /** The stored form. */
  String text();

  /** Restores one from its {@link #text}, or throws {@link IllegalArgumentException}. */
  static Timetable parse(String text) {
    if (text.startsWith(YearParts.PREFIX)) {
      return new YearParts(Integer.parseInt(text.substring(YearParts.PREFIX.length())));
    }
    return text.startsWith(OpenTimes.PREFIX) ? OpenTimes.parse(text) : RetailPeriods.parse(text);
  }
}
