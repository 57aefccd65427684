package org.backshift.operation.shared;

import org.backshift.table.series.Series;
import org.backshift.table.time.OpenTimes;
import org.backshift.table.time.Step;
import org.backshift.table.time.Ticks;

/**
 * The stretch over which a series is sized up, and how far back "the same times" lie. It is a year
 * wherever the steps allow, in whole weeks if they are days, so that weekdays meet.
 *
 * @param name completes "the last ..."
 */
public record Span(int steps, String name) {
  private static final int WEEKS = 52;
  private static final int MOST_STEPS = 400;
  private static final int WITHOUT_SEASON = 10;

  public static Span of(Series series) {
    Step step = series.axis().step();
    long size = step.size();
    if (step.timetable() instanceof OpenTimes open) {
      int week = open.slots().size();
      return week == open.days() ? new Span(WEEKS * week, "year") : of(week, 1, "week", series);
    }
    return switch (step.unit()) {
      case MONTH -> of(12, size, "year", series);
      case DAY -> of(WEEKS * 7, size, "year", series);
      case WEEKDAY -> of(WEEKS * 5, size, "year", series);
      case MICROSECOND ->
          size < Ticks.DAY
              ? of(7 * Ticks.DAY, size, "week", series)
              : of(WEEKS * 7 * Ticks.DAY, size, "year", series);
      case TIMETABLE -> of(step.naturalPeriod(), 1, "year", series);
      case NUMBER -> season(series);
    };
  }

  private static Span of(long length, long size, String name, Series series) {
    return length % size == 0 && length / size <= MOST_STEPS
        ? new Span((int) (length / size), name)
        : season(series);
  }

  private static Span season(Series series) {
    int steps = series.period() > 1 ? series.period() : WITHOUT_SEASON;
    return new Span(steps, steps + " steps");
  }
}
