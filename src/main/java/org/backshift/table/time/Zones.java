package org.backshift.table.time;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The time zone of a series. It can change along the way: files often give daylight saving only as
 * offsets, +01:00 and then +02:00. The first zone also holds before the data, the last one after.
 *
 * @param spans at least one, in time order
 */
record Zones(List<Span> spans) {
  /** A zone and the instant of the first row that has it. */
  record Span(long start, ZoneId zone) {}

  Zones {
    spans = List.copyOf(spans);
  }

  static Zones of(long[] instants, ZoneId[] zones) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < instants.length; i++) {
      if (i == 0 || !zones[i].equals(zones[i - 1])) {
        spans.add(new Span(instants[i], zones[i]));
      }
    }
    return new Zones(spans);
  }

  ZoneId zoneAt(long instant) {
    return find(instant, Span::start);
  }

  ZonedDateTime atInstant(long instant) {
    return Ticks.instant(instant).atZone(zoneAt(instant));
  }

  ZonedDateTime atWall(long wall) {
    return Ticks.local(wall).atZone(find(wall, span -> Ticks.wall(span.start(), span.zone())));
  }

  private ZoneId find(long tick, ToLongFunction<Span> startOf) {
    int low = 0;
    int high = spans.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (startOf.applyAsLong(spans.get(middle)) <= tick) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return spans.get(low).zone();
  }
}
