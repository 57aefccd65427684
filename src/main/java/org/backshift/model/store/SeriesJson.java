package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.series.Extra;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.TimeRules;
import org.jspecify.annotations.Nullable;

/** The stored form of columns, keys and series. */
public final class SeriesJson {
  private SeriesJson() {}

  public static ObjectNode write(SeriesLayout layout) {
    ObjectNode target = JsonNodeFactory.instance.objectNode();
    putColumns(target, "groups", layout.groups());
    Column time = layout.time();
    putColumns(target, "time", time == null ? List.of() : List.of(time));
    if (!layout.timeParts().isEmpty()) {
      putColumns(target, "timeParts", layout.timeParts());
    }
    putColumns(target, "values", layout.values());
    putColumns(target, "regressors", layout.extras());
    if (!layout.rules().equals(TimeRules.DEFAULT)) {
      write(layout.rules(), target.putObject("timeRules"));
    }
    return target;
  }

  private static void write(TimeRules rules, ObjectNode target) {
    target.put("format", rules.format()).put("timeOfDay", rules.clock()).put("step", rules.step());
    Stored.put(target, "aggregate", rules.aggregate());
    Stored.put(target, "emptySteps", rules.emptySteps());
    Stored.put(target, "partialSteps", rules.partialSteps());
    Stored.put(target, "missingTimes", rules.missingTimes());
  }

  private static TimeRules readRules(Stored stored) {
    return new TimeRules(
        stored.text("format"),
        stored.text("timeOfDay"),
        stored.text("step"),
        stored.choice("aggregate", TimeRules.Aggregate.class),
        stored.choice("emptySteps", TimeRules.EmptySteps.class),
        stored.choice("partialSteps", TimeRules.PartialSteps.class),
        stored.choice("missingTimes", TimeRules.MissingTimes.class));
  }

  public static SeriesLayout readLayout(Stored stored) {
    List<Column> time = columns(stored, "time");
    return new SeriesLayout(
            columns(stored, "groups"),
            time.isEmpty() ? null : time.get(0),
            columns(stored, "values"),
            columns(stored, "regressors"))
        .under(stored.has("timeRules") ? readRules(stored.object("timeRules")) : TimeRules.DEFAULT)
        .splitInto(stored.has("timeParts") ? columns(stored, "timeParts") : List.of());
  }

  /** Writes the key and status, and lets the writer add the value of a series that has one. */
  public static <T> ObjectNode write(Outcome<T> outcome, BiConsumer<T, ObjectNode> writer) {
    ObjectNode target = JsonNodeFactory.instance.objectNode();
    ArrayNode key = target.putArray("key");
    for (Object cell : outcome.key().cells()) {
      key.add(cell == null ? null : cell.toString());
    }
    Stored.put(target, "status", outcome.status());
    target.put("message", outcome.message());
    T value = outcome.value();
    if (value != null) {
      writer.accept(value, target);
    }
    return target;
  }

  public static <T> Outcome<T> readOutcome(
      SeriesLayout layout, Stored stored, Function<SeriesKey, T> reader) {
    List<Column> columns = layout.keyColumns();
    List<JsonNode> texts = stored.list("key", Stored::node);
    if (texts.size() != columns.size()) {
      throw new IllegalArgumentException("a key does not match the group columns");
    }
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      cells.add(texts.get(i).isNull() ? null : cell(columns.get(i).type(), texts.get(i).asText()));
    }
    SeriesKey key = new SeriesKey(cells);
    Outcome.Status status = stored.choice("status", Outcome.Status.class);
    T value = status == Outcome.Status.FAILED ? null : reader.apply(key);
    return new Outcome<>(key, value, status, stored.text("message"));
  }

  public static void write(Series series, ObjectNode target) {
    target.put("column", series.valueName());
    series.axis().toFields().forEach(target.putObject("axis")::put);
    target.put("period", series.period());
    Stored.put(target, "values", series.values());
    ArrayNode extras = target.putArray("regressors");
    for (Extra extra : series.extras()) {
      ObjectNode item = extras.addObject();
      Stored.put(item, "levels", extra.levels());
      Stored.put(item, "values", extra.values());
    }
  }

  static Series readSeries(SeriesLayout layout, SeriesKey key, Stored stored) {
    Column time = layout.time();
    TimeAxis axis =
        TimeAxis.fromFields(
            time == null ? null : time.type(), stored.object("axis").map(Stored::text));
    double[] values = stored.numbers("values");
    List<Extra> extras = new ArrayList<>();
    List<Stored> items = stored.list("regressors", item -> item);
    for (Column column : layout.extras()) {
      Stored item = items.get(extras.size());
      double[] cells = Vectors.resized(item.numbers("values"), values.length);
      extras.add(new Extra(column, cells, item.texts("levels")));
    }
    return new Series(key, stored.text("column"), axis, stored.integer("period"), values, extras);
  }

  private static void putColumns(ObjectNode target, String field, List<Column> columns) {
    ArrayNode array = target.putArray(field);
    for (Column column : columns) {
      Stored.put(array.addObject().put("name", column.name()), "type", column.type());
    }
  }

  private static List<Column> columns(Stored stored, String field) {
    return stored.list(
        field, item -> new Column(item.text("name"), item.choice("type", ColumnType.class)));
  }

  private static Object cell(ColumnType type, String text) {
    return switch (type) {
      case TEXT, OTHER -> text;
      case NUMBER -> Double.valueOf(text);
      case INTEGER, LONG -> Long.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case DATE -> LocalDate.parse(text);
      case DATE_TIME -> LocalDateTime.parse(text);
      case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
    };
  }
}
