package org.backshift.table.time;

import java.time.ZoneId;
import java.util.Arrays;
import org.backshift.table.Column;
import org.jspecify.annotations.Nullable;

/** The distinct times of one group, in ascending order. There is at least one. */
public final class Times {
  private final Column column;
  private final @Nullable Spelling spelling;
  private final long[] ticks;
  private final ZoneId @Nullable [] zones;

  Times(Column column, @Nullable Spelling spelling, long[] ticks, ZoneId @Nullable [] zones) {
    this.column = column;
    this.spelling = spelling;
    this.ticks = ticks;
    this.zones = zones;
  }

  public Column column() {
    return column;
  }

  /** The step that their format dictates, if it does. */
  public @Nullable Step dictatedStep() {
    YearParts parts = spelling == null ? null : spelling.format().yearParts();
    return parts == null ? null : Step.of(parts);
  }

  public int size() {
    return ticks.length;
  }

  public long tick(int i) {
    return ticks[i];
  }

  public @Nullable ZoneId zone(int i) {
    return zones == null ? null : zones[i];
  }

  public String label(int i) {
    ZoneId zone = zone(i);
    Object cell =
        zone == null ? Ticks.cell(ticks[i], column.type()) : Ticks.instant(ticks[i]).atZone(zone);
    return (spelling == null ? cell : spelling.cell(cell)).toString();
  }

  public boolean sameAs(Times other) {
    return Arrays.equals(ticks, other.ticks) && Arrays.equals(zones, other.zones);
  }

  public Times slice(int from, int to) {
    return new Times(
        column,
        spelling,
        Arrays.copyOfRange(ticks, from, to),
        zones == null ? null : Arrays.copyOfRange(zones, from, to));
  }

  /** The times at these ascending positions. */
  public Times select(int[] positions) {
    ZoneId[] all = zones;
    return new Times(
        column,
        spelling,
        Arrays.stream(positions).mapToLong(i -> ticks[i]).toArray(),
        all == null ? null : Arrays.stream(positions).mapToObj(i -> all[i]).toArray(ZoneId[]::new));
  }

  /** The time of day that all rows would share. Daylight saving can delay one of the first two. */
  public long clock() {
    return Math.min(Ticks.clock(wall(0)), Ticks.clock(wall(Math.min(1, ticks.length - 1))));
  }

  private long wall(int i) {
    return zones == null ? ticks[i] : Ticks.wall(ticks[i], zones[i]);
  }

  /** The ticks as a step reads them: on the wall clock if it follows the local calendar. */
  public long[] readings(Step step) {
    if (zones == null || !step.unit().isLocal()) {
      return ticks;
    }
    long[] walls = new long[ticks.length];
    for (int i = 0; i < walls.length; i++) {
      walls[i] = Ticks.wall(ticks[i], zones[i], step.clock());
    }
    return walls;
  }

  /** How many steps each time lies after the first, or {@code null} if one is off the grid. */
  public long @Nullable [] offsets(Step step) {
    long[] readings = readings(step);
    long origin = step.ordinal(readings[0]);
    long[] offsets = new long[readings.length];
    for (int i = 0; i < offsets.length; i++) {
      long distance = step.ordinal(readings[i]) - origin;
      offsets[i] = distance / step.size();
      boolean advances = i == 0 || offsets[i] > offsets[i - 1];
      if (!advances || offsets[i] * step.size() != distance || !step.contains(readings[i])) {
        return null;
      }
    }
    return offsets;
  }

  /** The axis that starts at the first time, which must be one that the step contains. */
  public TimeAxis axis(Step step) {
    return axis(step, step.ordinal(slice(0, 1).readings(step)[0]));
  }

  /** The axis that starts at an ordinal of the step. */
  public TimeAxis axis(Step step, long origin) {
    return new TimeAxis(
        column.type(), step, origin, zones == null ? null : Zones.of(ticks, zones), spelling);
  }
}
