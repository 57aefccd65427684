package org.backshift.table.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a time axis: {@code unit}, {@code size} and {@code start}; for months {@code
 * day}; for a {@code timetable} its text; for zoned times {@code zones}, as "start=zone" separated
 * by spaces. The start of a zone, and of zoned times that step by elapsed time, is in UTC. Times
 * that were read from text or coded numbers have a {@code format}, and with two-digit years a
 * {@code firstYear}.
 */
final class AxisFields {
  private AxisFields() {}

  static Map<String, String> write(
      Step step, long origin, @Nullable Zones zones, @Nullable Spelling spelling) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("unit", step.unit().name().toLowerCase(Locale.ROOT));
    fields.put("size", Long.toString(step.size()));
    long start = step.tick(origin);
    fields.put(
        "start",
        step.unit() == Step.Unit.NUMBER ? Long.toString(start) : Ticks.local(start).toString());
    if (step.unit() == Step.Unit.MONTH) {
      fields.put("day", dayName(step.monthDay()));
    }
    Timetable timetable = step.timetable();
    if (timetable != null) {
      fields.put("timetable", timetable.text());
    }
    if (zones != null) {
      fields.put(
          "zones",
          zones.spans().stream()
              .map(span -> Ticks.local(span.start()) + "=" + span.zone().getId())
              .collect(Collectors.joining(" ")));
    }
    if (spelling != null) {
      fields.put("format", spelling.format().pattern());
      if (spelling.format().hasShortYear()) {
        fields.put("firstYear", Integer.toString(spelling.format().firstYear()));
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  static TimeAxis read(@Nullable ColumnType cellType, Map<String, String> fields) {
    Spelling spelling =
        cellType == null || !fields.containsKey("format")
            ? null
            : new Spelling(format(fields), cellType);
    ColumnType type =
        spelling == null || spelling.cellType().isCalendar() ? cellType : spelling.format().type();
    Step.Unit unit =
        parse(fields, "unit", text -> Step.Unit.valueOf(text.toUpperCase(Locale.ROOT)));
    require(suits(unit, type), "unit");
    long size = parse(fields, "size", Long::valueOf);
    require(size == 1 || (size > 1 && type != null && unit != Step.Unit.WEEKDAY), "size");
    long start =
        parse(
            fields, "start", text -> unit == Step.Unit.NUMBER ? Long.parseLong(text) : tick(text));
    int day = unit == Step.Unit.MONTH ? parse(fields, "day", AxisFields::day) : 0;
    Step step =
        unit == Step.Unit.TIMETABLE
            ? Step.of(parse(fields, "timetable", Timetable::parse))
            : new Step(unit, size, day, unit.isLocal() ? Ticks.clock(start) : 0);
    require(step.contains(start), "start");
    require(type != ColumnType.DATE || step.clock() == 0, "start");
    require(type != ColumnType.INTEGER || start == (int) start, "start");
    Zones zones =
        type == ColumnType.ZONED_DATE_TIME ? parse(fields, "zones", AxisFields::zones) : null;
    return new TimeAxis(type, step, step.ordinal(start), zones, spelling);
  }

  private static TimeFormat format(Map<String, String> fields) {
    TimeFormat format = parse(fields, "format", TimeFormat::of);
    return format.hasShortYear()
        ? parse(
            fields, "firstYear", year -> new TimeFormat(format.pattern(), Integer.parseInt(year)))
        : format;
  }

  static boolean suits(Step.Unit unit, @Nullable ColumnType type) {
    if (type == null || type.isWhole()) {
      return unit == Step.Unit.NUMBER;
    }
    return type == ColumnType.DATE ? unit.isLocal() : type.isCalendar() && unit != Step.Unit.NUMBER;
  }

  private static long tick(String text) {
    return Ticks.of(LocalDateTime.parse(text));
  }

  private static String dayName(int day) {
    return switch (day) {
      case MonthDays.LAST -> "last";
      case MonthDays.FIRST_WEEKDAY -> "first-weekday";
      case MonthDays.LAST_WEEKDAY -> "last-weekday";
      default -> day < MonthDays.FIRST_MONDAY ? Integer.toString(day) : MonthDays.name(day);
    };
  }

  private static int day(String name) {
    for (int day = 1; day <= MonthDays.LAST_SUNDAY; day++) {
      if (dayName(day).equals(name)) {
        return day;
      }
    }
    throw damaged("day");
  }

  private static Zones zones(String text) {
    List<Zones.Span> spans = new ArrayList<>();
    for (String entry : text.split(" ", -1)) {
      int equals = entry.indexOf('=');
      require(equals > 0, "zones");
      long start = tick(entry.substring(0, equals));
      require(spans.isEmpty() || spans.get(spans.size() - 1).start() < start, "zones");
      spans.add(new Zones.Span(start, ZoneId.of(entry.substring(equals + 1))));
    }
    return new Zones(spans);
  }

  private static <T> T parse(Map<String, String> fields, String name, Function<String, T> parser) {
    String text = fields.get(name);
    if (text == null) {
      throw damaged(name);
    }
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new InputException(damage(name), e);
    }
  }

  private static void require(boolean holds, String name) {
    if (!holds) {
      throw damaged(name);
    }
  }

  private static InputException damaged(String name) {
    return new InputException(damage(name));
  }

  private static String damage(String name) {
    return "The model's time axis is damaged: its '"
        + name
        + "' is missing or not valid. Create the model again.";
  }
}
