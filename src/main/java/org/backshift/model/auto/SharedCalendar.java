package org.backshift.model.auto;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.calendar.RowDays;
import org.backshift.table.series.Series;
import org.backshift.table.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The days of some rows, and the drivers that depend on those alone. Most series of a table have
 * the same rows, so the latest few are kept for as long as there is memory to spare.
 */
final class SharedCalendar {
  /** A table needs one for its history, and one with the horizon; an update twice as many. */
  private static final int KEPT = 5;

  private static final Deque<SoftReference<SharedCalendar>> LATEST = new ArrayDeque<>();

  final @Nullable RowDays days;
  final LocalDate[] firsts;
  final Map<Driver, double[]> columns = new ConcurrentHashMap<>();
  private final Key key;

  private record Key(TimeAxis axis, Occasions occasions, int rows) {}

  private SharedCalendar(Key key) {
    this.key = key;
    RowDays known = key.axis.isCalendar() ? new RowDays(key.axis, key.rows) : null;
    days = known;
    firsts = new LocalDate[known == null ? 0 : key.rows];
    if (known != null) {
      Arrays.setAll(firsts, t -> LocalDate.ofEpochDay(known.first(t)));
    }
  }

  static SharedCalendar of(Series series, int rows) {
    Key key = new Key(series.axis(), series.occasions(), rows);
    synchronized (LATEST) {
      for (SoftReference<SharedCalendar> kept : LATEST) {
        SharedCalendar calendar = kept.get();
        if (calendar != null && calendar.key.equals(key)) {
          return calendar;
        }
      }
    }
    SharedCalendar calendar = new SharedCalendar(key);
    synchronized (LATEST) {
      LATEST.addFirst(new SoftReference<>(calendar));
      if (LATEST.size() > KEPT) {
        LATEST.removeLast();
      }
    }
    return calendar;
  }
}
