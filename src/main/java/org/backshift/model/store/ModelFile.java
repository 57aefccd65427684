package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.table.InputException;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/**
 * A forecast model as versioned JSON, the same in a KNIME workflow and in {@code model.json}.
 * Streams are left open. A foreign, newer or damaged file ends in an {@link InputException} that
 * starts with the source's name.
 */
public final class ModelFile {
  private static final Envelope MODEL =
      new Envelope("backshift-forecast-model", 2, "forecast model");

  /**
   * A model without holidays, events or newer kinds of time keeps the version that earlier releases
   * read.
   */
  private static final Envelope WITHOUT_CALENDARS = new Envelope(MODEL.format(), 1, MODEL.noun());

  private static final Envelope SPEC = new Envelope("backshift-columns", 1, "model");

  private static final String UNPLANNED = "unplanned";

  private record Entry(Outcome<FittedSeries> outcome, @Nullable FittedSeries asRun) {}

  private record Header(SeriesLayout layout, Recipe recipe, List<Occasions> calendars) {}

  private ModelFile() {}

  public static void write(ForecastModel model, OutputStream out) throws IOException {
    ObjectNode header = SeriesJson.write(model.layout());
    ObjectNode recipe = header.putObject("recipe").put("command", model.recipe().command());
    ObjectNode settings = recipe.putObject("settings");
    model.recipe().settings().forEach((key, value) -> putSetting(settings, key, value));
    OccasionsJson calendars = new OccasionsJson(model);
    calendars.writeHeader(header);
    Envelope envelope = calendars.isEmpty() && hasBasicTimes(model) ? WITHOUT_CALENDARS : MODEL;
    envelope.write(
        out,
        header,
        model.series(),
        outcome -> writeEntry(new Entry(outcome, model.asRun().get(outcome.key())), calendars));
  }

  private static boolean hasBasicTimes(ForecastModel model) {
    return model.layout().timeParts().isEmpty()
        && model.allAsRun().allMatch(series -> series.history().axis().isBasic());
  }

  /** Reads a model whose series are of these families. */
  public static ForecastModel read(InputStream in, String sourceName, List<ModelFamily> families)
      throws IOException {
    ModelShelf shelf = new ModelShelf();
    Envelope.Contents<Header, Entry> contents =
        MODEL.read(
            in,
            sourceName,
            ModelFile::readHeader,
            (header, stored) -> readEntry(header, stored, families, shelf));
    Map<SeriesKey, FittedSeries> asRun = new HashMap<>();
    for (Entry entry : contents.series()) {
      if (entry.asRun != null) {
        asRun.put(entry.outcome.key(), entry.asRun);
      }
    }
    Header header = contents.header();
    return new ForecastModel(
        new ModelSpec(header.layout),
        header.recipe,
        contents.series().stream().map(Entry::outcome).toList(),
        asRun);
  }

  public static void writeSpec(ModelSpec spec, OutputStream out) throws IOException {
    SPEC.write(out, SeriesJson.write(spec.layout()), List.<ObjectNode>of(), node -> node);
  }

  public static ModelSpec readSpec(InputStream in, String sourceName) throws IOException {
    return new ModelSpec(
        SPEC.read(in, sourceName, SeriesJson::readLayout, (layout, node) -> node).header());
  }

  private static void putSetting(ObjectNode settings, String key, Object value) {
    if (value instanceof List<?> list) {
      Stored.put(settings, key, list.stream().map(String::valueOf).toList());
    } else if (value instanceof Number number) {
      Stored.put(settings, key, number.doubleValue());
    } else {
      settings.put(key, value.toString());
    }
  }

  private static Object readSetting(Stored settings, String key) {
    JsonNode value = settings.node().get(key);
    if (value.isArray()) {
      return settings.texts(key);
    }
    return value.isNumber() ? value.numberValue() : settings.text(key);
  }

  private static Header readHeader(Stored stored) {
    Stored recipe = stored.object("recipe");
    return new Header(
        SeriesJson.readLayout(stored),
        new Recipe(recipe.text("command"), recipe.object("settings").map(ModelFile::readSetting)),
        OccasionsJson.readHeader(stored));
  }

  private static ObjectNode writeEntry(Entry entry, OccasionsJson calendars) {
    ObjectNode target =
        SeriesJson.write(entry.outcome, (series, fields) -> writeSeries(series, calendars, fields));
    if (entry.asRun != null && entry.outcome.value() == null) {
      writeSeries(entry.asRun, calendars, target.putObject(UNPLANNED));
    } else if (entry.asRun != null) {
      PlanJson.write(entry.asRun, target);
    }
    return target;
  }

  private static void writeSeries(FittedSeries series, OccasionsJson calendars, ObjectNode target) {
    target.set("model", ModelShelf.stored(series));
    calendars.writeSeries(series.history().occasions(), target);
    SeriesJson.write(series.history(), target);
  }

  private static Entry readEntry(
      Header header, Stored stored, List<ModelFamily> families, ModelShelf shelf) {
    BiFunction<SeriesKey, Stored, FittedSeries> reader =
        (key, fields) ->
            shelf.keep(
                StoredSeries.fitted(
                    header.layout,
                    key,
                    fields,
                    OccasionsJson.readSeries(fields, header.calendars),
                    families),
                () -> fields.object("model").node(),
                families);
    Outcome<FittedSeries> outcome =
        SeriesJson.readOutcome(header.layout, stored, key -> reader.apply(key, stored));
    FittedSeries series = outcome.value();
    if (series == null) {
      return new Entry(
          outcome,
          stored.has(UNPLANNED) ? reader.apply(outcome.key(), stored.object(UNPLANNED)) : null);
    }
    return new Entry(outcome, stored.has(PlanJson.FIELD) ? PlanJson.read(series, stored) : null);
  }
}
