package org.backshift.model.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.table.InputException;
import org.backshift.table.calendar.Occasions;
import org.backshift.table.series.SeriesLayout;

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
        outcome ->
            SeriesJson.write(outcome, (series, target) -> writeSeries(series, calendars, target)));
  }

  private static boolean hasBasicTimes(ForecastModel model) {
    return model.layout().timeParts().isEmpty()
        && model.series().stream()
            .map(Outcome::value)
            .allMatch(series -> series == null || series.history().axis().isBasic());
  }

  /** Reads a model whose series are of these families. */
  public static ForecastModel read(InputStream in, String sourceName, List<ModelFamily> families)
      throws IOException {
    ModelShelf shelf = new ModelShelf();
    Envelope.Contents<Header, Outcome<FittedSeries>> contents =
        MODEL.read(
            in,
            sourceName,
            ModelFile::readHeader,
            (header, stored) ->
                readSeries(header, stored, families)
                    .map(
                        series ->
                            shelf.keep(series, () -> stored.object("model").node(), families)));
    Header header = contents.header();
    return new ForecastModel(new ModelSpec(header.layout), header.recipe, contents.series());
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

  private static void writeSeries(FittedSeries series, OccasionsJson calendars, ObjectNode target) {
    target.set("model", ModelShelf.stored(series));
    calendars.writeSeries(series.history().occasions(), target);
    SeriesJson.write(series.history(), target);
  }

  private static Outcome<FittedSeries> readSeries(
      Header header, Stored stored, List<ModelFamily> families) {
    return SeriesJson.readOutcome(
        header.layout,
        stored,
        key ->
            StoredSeries.fitted(
                header.layout,
                key,
                stored,
                OccasionsJson.readSeries(stored, header.calendars),
                families));
  }
}
