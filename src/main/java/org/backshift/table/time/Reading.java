package org.backshift.table.time;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The distinct cells of a time column under one format.
 *
 * @param times by cell; {@code null} where the format does not fit
 */
public record Reading(TimeFormat format, List<@Nullable Object> times) {
  /** Data with two-digit years are taken to end in the hundred years from this one. */
  private static final int EARLIEST_END = 1950;

  public static Reading of(TimeFormat format, List<Object> cells, Runnable checkpoint) {
    List<@Nullable Object> times = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      checkpoint.run();
      times.add(format.read(cell));
    }
    return new Reading(format, times);
  }

  /** Chooses the century of two-digit years so that they stay together: 49 is followed by 50. */
  public static Reading inBestCentury(TimeFormat format, List<Object> cells, Runnable checkpoint) {
    Reading reading = of(format, cells, checkpoint);
    if (!format.hasShortYear() || reading.found().isEmpty()) {
      return reading;
    }
    TreeSet<Integer> years = new TreeSet<>();
    reading.found().forEach(time -> years.add(((TemporalAccessor) time).get(ChronoField.YEAR)));
    int last = years.last();
    int widestGap = years.first() + 100 - last;
    for (int year : years) {
      Integer next = years.higher(year);
      if (next != null && next - year > widestGap) {
        last = year;
        widestGap = next - year;
      }
    }
    int end = EARLIEST_END + Math.floorMod(last - EARLIEST_END, 100);
    return of(new TimeFormat(format.pattern(), end + widestGap / 2 - 99), cells, checkpoint);
  }

  /** The times of the cells that have one. */
  public List<Object> found() {
    return times.stream().filter(Objects::nonNull).<Object>map(Objects::requireNonNull).toList();
  }

  public long failures() {
    return times.stream().filter(Objects::isNull).count();
  }

  /** The share of the steps between the first date and the last that have a cell. */
  double density() {
    boolean byDay = format.order().contains("d");
    long[] counts =
        found().stream()
            .map(time -> LocalDate.from((TemporalAccessor) time))
            .mapToLong(
                date -> byDay ? date.toEpochDay() : date.getLong(ChronoField.PROLEPTIC_MONTH))
            .distinct()
            .sorted()
            .toArray();
    BigInteger step = BigInteger.ZERO;
    for (long count : counts) {
      step = step.gcd(BigInteger.valueOf(count - counts[0]));
    }
    return counts.length < 2
        ? 0
        : counts.length / ((counts[counts.length - 1] - counts[0]) / step.doubleValue() + 1);
  }

  /** The pattern and what it makes of the column, for a message. */
  public String description() {
    if (!format.order().contains("y")) {
      return "a month and day without a year (then add the year to the cells)";
    }
    List<String> sorted =
        found().stream().map(Object::toString).sorted(Comparator.naturalOrder()).toList();
    return format.pattern()
        + " (from "
        + sorted.get(0)
        + " to "
        + sorted.get(sorted.size() - 1)
        + ")";
  }
}
