package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import org.backshift.table.ColumnType;

/**
 * Time cells as longs. A whole number is its own tick. Calendar times count microseconds since
 * 1970: on the wall clock for local types, and to the instant for zoned ones.
 */
public final class Ticks {
  static final long SECOND = 1_000_000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  /** About 100,000 years either way, so that the difference of two ticks cannot overflow. */
  private static final long MOST_DAYS = 36_500_000;

  private Ticks() {}

  /** The tick of a time cell; throws {@link DateTimeException} if it has none. */
  public static long of(Object time) {
    if (time instanceof LocalDate date) {
      return of(date.toEpochDay(), 0);
    } else if (time instanceof LocalDateTime local) {
      return ofSecond(local.toEpochSecond(ZoneOffset.UTC), local.get(ChronoField.NANO_OF_SECOND));
    } else if (time instanceof ZonedDateTime zoned) {
      return ofSecond(zoned.toEpochSecond(), zoned.getNano());
    }
    return ((Number) time).longValue();
  }

  static long of(long epochDay, long clock) {
    if (epochDay < -MOST_DAYS || epochDay > MOST_DAYS) {
      throw new DateTimeException("is too far from the present");
    }
    return epochDay * DAY + clock;
  }

  private static long ofSecond(long second, int nano) {
    if (nano % 1000 != 0) {
      throw new DateTimeException("is finer than a microsecond");
    }
    return of(Math.floorDiv(second, 86_400), Math.floorMod(second, 86_400) * SECOND + nano / 1000);
  }

  public static long day(long tick) {
    return Math.floorDiv(tick, DAY);
  }

  /** The time of day. */
  static long clock(long tick) {
    return Math.floorMod(tick, DAY);
  }

  public static LocalDate date(long tick) {
    return LocalDate.ofEpochDay(day(tick));
  }

  public static LocalDateTime local(long tick) {
    return LocalDateTime.of(date(tick), LocalTime.ofNanoOfDay(clock(tick) * 1000));
  }

  static Instant instant(long tick) {
    return Instant.ofEpochSecond(Math.floorDiv(tick, SECOND), Math.floorMod(tick, SECOND) * 1000);
  }

  /** What the zone's clocks show at an instant. */
  public static long wall(long instant, ZoneId zone) {
    return instant + zone.getRules().getOffset(instant(instant)).getTotalSeconds() * SECOND;
  }

  /** As {@link #wall(long, ZoneId)}, but undoes the delay on a day whose clocks skip the time. */
  static long wall(long instant, ZoneId zone, long usualClock) {
    long wall = wall(instant, zone);
    long usual = day(wall) * DAY + usualClock;
    boolean wasDelayed =
        wall > usual && local(usual).atZone(zone).toInstant().equals(instant(instant));
    return wasDelayed ? usual : wall;
  }

  /** The cell of an unzoned type; throws {@link ArithmeticException} if the type cannot hold it. */
  static Object cell(long tick, ColumnType type) {
    if (type == ColumnType.INTEGER && tick != (int) tick) {
      throw new ArithmeticException("integer overflow");
    }
    return switch (type) {
      case DATE -> date(tick);
      case DATE_TIME -> local(tick);
      default -> Long.valueOf(tick);
    };
  }
}
