package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.table.calendar.Days;
import org.backshift.table.calendar.Occasion;
import org.backshift.table.calendar.Occasions;

/**
 * The stored form of holidays and events. The header has each occasion once, and each set of them
 * once as a calendar. A series has only the position of its calendar.
 */
final class OccasionsJson {
  /** About the year 10,000. */
  private static final int FARTHEST_DAY = 3_000_000;

  private static final int LAST_YEAR = 9999;

  private final Map<Occasions, Integer> calendars = new LinkedHashMap<>();

  OccasionsJson(ForecastModel model) {
    for (FittedSeries series : model.allAsRun().toList()) {
      if (!series.history().occasions().equals(Occasions.NONE)) {
        calendars.putIfAbsent(series.history().occasions(), calendars.size());
      }
    }
  }

  boolean isEmpty() {
    return calendars.isEmpty();
  }

  void writeHeader(ObjectNode header) {
    if (isEmpty()) {
      return;
    }
    ArrayNode stored = header.putArray("occasions");
    ArrayNode sets = header.putArray("calendars");
    Map<Occasion, Integer> positions = new LinkedHashMap<>();
    for (Occasions calendar : calendars.keySet()) {
      ObjectNode set = sets.addObject();
      calendar.lastYear().ifPresent(year -> set.put("lastYear", year));
      ArrayNode members = set.putArray("occasions");
      for (Occasion occasion : calendar.list()) {
        positions.putIfAbsent(occasion, positions.size());
        members.add(positions.get(occasion));
      }
    }
    positions.keySet().forEach(occasion -> write(occasion, stored.addObject()));
  }

  private static void write(Occasion occasion, ObjectNode target) {
    target.put("name", occasion.name());
    Stored.put(target, "kind", occasion.kind());
    write(occasion.days(), target.putArray("days"));
    if (!occasion.moved().equals(Days.NONE)) {
      write(occasion.moved(), target.putArray("moved"));
    }
  }

  /** For each run, how far its start is from the last one's, and its length. */
  private static void write(Days days, ArrayNode target) {
    int before = 0;
    for (Days.Run run : days.runs()) {
      target.add(run.first() - before).add(run.last() - run.first() + 1);
      before = run.first();
    }
  }

  void writeSeries(Occasions occasions, ObjectNode target) {
    Integer position = calendars.get(occasions);
    if (position != null) {
      target.put("calendar", position);
    }
  }

  static List<Occasions> readHeader(Stored header) {
    if (!header.has("calendars")) {
      return List.of();
    }
    List<Occasion> all = header.list("occasions", OccasionsJson::read);
    return header.list(
        "calendars",
        set -> {
          OptionalInt year =
              set.has("lastYear") ? OptionalInt.of(set.integer("lastYear")) : OptionalInt.empty();
          Stored.require(Math.abs((long) year.orElse(0)) <= LAST_YEAR, "a year is out of range");
          return new Occasions(set.list("occasions", item -> all.get(whole(item))), year);
        });
  }

  private static Occasion read(Stored stored) {
    return new Occasion(
        stored.text("name"),
        stored.choice("kind", Occasion.Kind.class),
        days(stored, "days"),
        stored.has("moved") ? days(stored, "moved") : Days.NONE);
  }

  private static Days days(Stored stored, String field) {
    List<Integer> numbers = stored.list(field, OccasionsJson::whole);
    Stored.require(numbers.size() % 2 == 0, "the dates of a holiday or event are cut short");
    List<Days.Run> runs = new ArrayList<>();
    long first = 0;
    for (int i = 0; i < numbers.size(); i += 2) {
      first += numbers.get(i);
      int length = numbers.get(i + 1);
      Stored.require(
          Math.abs(first) <= FARTHEST_DAY && length > 0 && length <= FARTHEST_DAY,
          "a date of a holiday or event is out of range");
      runs.add(new Days.Run((int) first, (int) first + length - 1));
    }
    return Days.of(runs);
  }

  private static int whole(Stored item) {
    JsonNode node = item.node();
    Stored.require(node.isInt(), "a calendar holds something other than whole numbers");
    return node.intValue();
  }

  static Occasions readSeries(Stored series, List<Occasions> calendars) {
    return series.has("calendar") ? calendars.get(series.integer("calendar")) : Occasions.NONE;
  }
}
