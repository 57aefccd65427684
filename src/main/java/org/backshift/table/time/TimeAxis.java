package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.jspecify.annotations.Nullable;

/**
 * The evenly spaced times of one series. Index 0 is its first row, and the axis goes on both ways.
 *
 * <p>Daylight saving: zoned times that keep one time of day step by the local calendar, so a day
 * can have 23 or 25 hours; on a day whose clocks skip that time it moves later by the length of the
 * jump. All other zoned times step by elapsed time, so hourly data have 23 or 25 rows on such a day
 * and no gap. Times without a zone know no daylight saving.
 *
 * <p>Months keep their day where the month is long enough. If every row is a month end, so is every
 * time: 28 February is followed by 31 March.
 */
public final class TimeAxis {
  private static final TimeAxis ROW_ORDER = new TimeAxis(null, Step.ONE, 1, null, null);

  private final @Nullable ColumnType type;
  private final Step step;
  private final long origin;
  private final @Nullable Zones zones;
  private final @Nullable Spelling spelling;

  /**
   * The origin is the step's ordinal at index 0. Only zoned times have zones. With a spelling, the
   * type is that of the times that the cells stand for.
   */
  TimeAxis(
      @Nullable ColumnType type,
      Step step,
      long origin,
      @Nullable Zones zones,
      @Nullable Spelling spelling) {
    this.spelling = spelling;
    this.type = type;
    this.step = step;
    this.origin = origin;
    this.zones = zones;
  }

  /** The axis of a series without a time column: 1, 2, 3 and so on. */
  public static TimeAxis rowOrder() {
    return ROW_ORDER;
  }

  /**
   * Restores an axis from {@link #toFields()}.
   *
   * @param type the time column's type, or {@code null} for row order
   * @throws InputException if the fields do not describe an axis of this type
   */
  public static TimeAxis fromFields(@Nullable ColumnType type, Map<String, String> fields) {
    return AxisFields.read(type, fields);
  }

  /** The axis as text, in a fixed order, for a stored model. */
  public Map<String, String> toFields() {
    return AxisFields.write(step, origin, zones, spelling);
  }

  /**
   * The time at an index, as a cell of the time column; for row order the row's number.
   *
   * @throws InputException if the column's type cannot hold that time
   */
  public Object at(long index) {
    try {
      return spelling == null ? time(index) : spelling.cell(time(index));
    } catch (ArithmeticException | DateTimeException e) {
      throw outOfRange(index, e);
    }
  }

  /** The time at an index, before it is spelled. */
  public Object time(long index) {
    try {
      long tick = step.tick(ordinal(index));
      if (zones != null) {
        return step.unit().isLocal() ? zones.atWall(tick) : zones.atInstant(tick);
      }
      return Ticks.cell(tick, type == null ? ColumnType.LONG : type);
    } catch (ArithmeticException | DateTimeException e) {
      throw outOfRange(index, e);
    }
  }

  /** The index of a time, which may be negative; empty if the time is not on the axis. */
  public OptionalLong indexOf(Object cell) {
    Object time = spelling == null ? cell : spelling.time(cell);
    if (time == null || !isComparable(time)) {
      return OptionalLong.empty();
    }
    try {
      return indexOf(Ticks.of(time), time instanceof ZonedDateTime zoned ? zoned.getZone() : null);
    } catch (DateTimeException e) {
      return OptionalLong.empty();
    }
  }

  public OptionalLong indexOf(long tick, @Nullable ZoneId zone) {
    if (zones == null || !step.unit().isLocal()) {
      return indexOfReading(tick);
    }
    ZoneId own = zones.zoneAt(tick);
    OptionalLong index = indexOfReading(Ticks.wall(tick, own, step.clock()));
    // A bare offset cannot foresee daylight saving, so a row's own clock counts as well.
    if (index.isEmpty() && own instanceof ZoneOffset && zone != null) {
      long wall = Ticks.wall(tick, zone);
      return Math.abs(wall - Ticks.wall(tick, own)) <= Ticks.HOUR ? indexOfReading(wall) : index;
    }
    return index;
  }

  private OptionalLong indexOfReading(long reading) {
    if (!step.contains(reading)) {
      return OptionalLong.empty();
    }
    long ordinal = step.ordinal(reading);
    long distance = ordinal - origin;
    boolean overflowed = (ordinal < origin) != (distance < 0);
    return overflowed || distance % step.size() != 0
        ? OptionalLong.empty()
        : OptionalLong.of(distance / step.size());
  }

  /** The index of the step that holds one of its unit's ordinals. */
  public long indexOfOrdinal(long ordinal) {
    return Math.floorDiv(ordinal - origin, step.size());
  }

  /** The index at which a {@linkplain #shifted shift} of this axis starts. */
  public long startOf(TimeAxis shift) {
    return indexOfOrdinal(shift.origin);
  }

  public Optional<TimeFormat> format() {
    return Optional.ofNullable(spelling).map(Spelling::format);
  }

  /** Refuses a step that the column's format cannot write, such as days for yyyy-MM. */
  public void requireDistinctCells(Column column) {
    for (int i = 0; spelling != null && i < 2; i++) {
      if (!indexOf(at(i)).equals(OptionalLong.of(i))) {
        throw new InputException(
            "Steps of "
                + stepDescription()
                + " cannot be written as "
                + spelling.format().pattern()
                + ", the form of column '"
                + column.name()
                + "'. Choose another "
                + SettingNames.STEP
                + ".");
      }
    }
  }

  /** The axis whose index 0 is this one's index {@code steps}. */
  public TimeAxis shifted(long steps) {
    at(steps); // Refuses a start that the column's type cannot hold.
    return new TimeAxis(type, step, ordinal(steps), zones, spelling);
  }

  /** The time at an index, for messages and views: "1961-01-01", "1961", or "row 145". */
  public String label(long index) {
    return type == null ? "row " + at(index) : at(index).toString();
  }

  /** The step in words, such as "1 month", "15 minutes" or "1 row"; for numbers the stride. */
  public String stepDescription() {
    return type == null ? "1 row" : step.description();
  }

  /**
   * The steps in the usual season: the year for months and weeks, the week for days, the day for
   * steps down to five minutes, then the hour, minute or second. It is 1 for years, for whole
   * numbers, and for steps that do not divide their cycle.
   */
  public int naturalPeriod() {
    return step.naturalPeriod();
  }

  /** Where a chart puts an index: the number itself, or wall-clock milliseconds since 1970. */
  public double position(long index) {
    Object time = time(index);
    long tick = Ticks.of(time instanceof ZonedDateTime zoned ? zoned.toLocalDateTime() : time);
    return isCalendar()
        ? Math.floorDiv(tick, 1000) + Math.floorMod(tick, 1000) / 1000.0
        : (double) tick;
  }

  public Step step() {
    return step;
  }

  /**
   * The first local epoch day that a row of a calendar axis covers, at any index. A row starts on
   * its date, except that months are whole calendar months, and that a quarter or year that is
   * dated at a month's end finishes there.
   */
  public long firstDay(long index) {
    Timetable timetable = step.timetable();
    if (timetable != null) {
      return timetable.firstDay(ordinal(index));
    } else if (step.unit() == Step.Unit.DAY) {
      return ordinal(index);
    }
    LocalDate date = LocalDate.from((TemporalAccessor) time(index));
    if (step.unit() != Step.Unit.MONTH) {
      return date.toEpochDay();
    }
    boolean closes = step.monthDay() == MonthDays.LAST || step.monthDay() == MonthDays.LAST_WEEKDAY;
    return date.withDayOfMonth(1).minusMonths(closes ? step.size() - 1 : 0).toEpochDay();
  }

  /** The last such day. A row that is shorter than a day belongs to the day on which it starts. */
  public long lastDay(long index) {
    Timetable timetable = step.timetable();
    if (timetable != null) {
      return timetable.lastDay(ordinal(index));
    } else if (step.unit() == Step.Unit.WEEKDAY) {
      return Ticks.day(step.tick(ordinal(index) + step.size() - 1));
    }
    return Math.max(firstDay(index), firstDay(index + 1) - 1);
  }

  /** Whether the first version of the model format can hold it. */
  public boolean isBasic() {
    return step.timetable() == null
        && step.monthDay() < MonthDays.FIRST_MONDAY
        && format().map(TimeFormat::isBasic).orElse(true);
  }

  public boolean isCalendar() {
    return type != null && type.isCalendar();
  }

  /** The time column's type, or {@code null} for row order. */
  public @Nullable ColumnType type() {
    return spelling == null ? type : spelling.cellType();
  }

  /** The type of the times, whatever the type of the cells that spell them. */
  public @Nullable ColumnType timeType() {
    return type;
  }

  private boolean isComparable(Object time) {
    if (zones != null) {
      return time instanceof ZonedDateTime;
    }
    return isCalendar()
        ? time instanceof LocalDate || time instanceof LocalDateTime
        : time instanceof Long || time instanceof Integer;
  }

  private long ordinal(long index) {
    return Math.addExact(origin, Math.multiplyExact(index, step.size()));
  }

  private InputException outOfRange(long index, RuntimeException cause) {
    String widen =
        type == ColumnType.INTEGER ? ", or convert the time column to long integers" : "";
    return new InputException(
        "The time "
            + index
            + " steps of "
            + stepDescription()
            + " from the start of the series is beyond what the time column can hold. Forecast fewer steps"
            + widen
            + ".",
        cause);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeAxis axis
        && type == axis.type
        && step.equals(axis.step)
        && origin == axis.origin
        && Objects.equals(zones, axis.zones)
        && Objects.equals(spelling, axis.spelling);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, step, origin, zones, spelling);
  }

  @Override
  public String toString() {
    return toFields().toString();
  }
}
