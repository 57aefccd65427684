package org.backshift.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a view as the JSON that the page's scripts read. */
final class ViewJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private static final MathContext FIGURE_DIGITS = new MathContext(9);
  private static final MathContext SKETCH_DIGITS = new MathContext(5);

  private interface Content {
    void writeTo(ViewJson writer) throws IOException;
  }

  private final JsonGenerator json;

  private ViewJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(View view) {
    return text(writer -> writer.view(view));
  }

  static String of(Section section) {
    return text(writer -> writer.section(section));
  }

  static String of(List<String> names) {
    return text(writer -> writer.cells(names));
  }

  private static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.writeTo(new ViewJson(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void view(View view) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", view.title());
    json.writeStringField("note", view.note());
    json.writeNumberField("opensOn", view.opensOn());
    json.writeArrayFieldStart("sections");
    for (Section section : view.sections()) {
      section(section);
    }
    json.writeEndArray();
    json.writeBooleanField("partial", view.source() != null);
    Overview overview = view.overview();
    if (overview != null) {
      json.writeFieldName("overview");
      overview(overview);
    }
    json.writeEndObject();
  }

  /** Most sketches have the same times, so these are written once. */
  private void overview(Overview overview) throws IOException {
    json.writeStartObject();
    json.writeStringField("heading", overview.heading());
    json.writeStringField("span", overview.span());
    json.writeNumberField("count", overview.count());
    panels(overview.panels());
    Map<List<Double>, Integer> times = new LinkedHashMap<>();
    json.writeArrayFieldStart("entries");
    for (Overview.Entry entry : overview.entries()) {
      Overview.Sketch sketch = entry.sketch();
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      json.writeStringField("status", entry.status().word());
      json.writeStringField("words", entry.words());
      json.writeFieldName("figures");
      cells(entry.figures().stream().map(figure -> rounded(figure, FIGURE_DIGITS)).toList());
      json.writeBooleanField("dated", sketch.dated());
      json.writeNumberField("observed", sketch.observed());
      json.writeNumberField("width", sketch.width());
      json.writeNumberField(
          "times",
          times.computeIfAbsent(Arrays.stream(sketch.x()).boxed().toList(), x -> times.size()));
      numbers("y", Arrays.stream(sketch.y()).map(y -> rounded(y, SKETCH_DIGITS)).toArray());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("times");
    for (List<Double> x : times.keySet()) {
      cells(x);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static double rounded(double value, MathContext digits) {
    return Double.isFinite(value) ? new BigDecimal(value, digits).doubleValue() : value;
  }

  private void section(Section section) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", section.name());
    panels(section.panels());
    json.writeEndObject();
  }

  private void panels(List<Panel> panels) throws IOException {
    json.writeArrayFieldStart("panels");
    for (Panel panel : panels) {
      json.writeStartObject();
      json.writeBooleanField("half", panel.halfWidth());
      if (panel instanceof Text text) {
        paragraph(text);
      } else if (panel instanceof TablePanel grid) {
        grid(grid);
      } else {
        chart((Chart) panel);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void paragraph(Text text) throws IOException {
    json.writeStringField("kind", "text");
    json.writeStringField("style", name(text.style()));
    json.writeStringField("text", text.text());
  }

  private void grid(TablePanel grid) throws IOException {
    json.writeStringField("kind", "grid");
    json.writeStringField("title", grid.title());
    json.writeNumberField("omittedRows", grid.omittedRows());
    json.writeFieldName("headers");
    cells(grid.headers());
    json.writeArrayFieldStart("rows");
    for (List<Object> row : grid.rows()) {
      cells(row);
    }
    json.writeEndArray();
  }

  private void chart(Chart chart) throws IOException {
    json.writeStringField("kind", "chart");
    json.writeStringField("title", chart.title());
    json.writeStringField("remark", chart.remark());
    json.writeStringField("scale", name(chart.axes().scale()));
    json.writeStringField("xTitle", chart.axes().xTitle());
    json.writeStringField("yTitle", chart.axes().yTitle());
    json.writeFieldName("opening");
    number(Opening.of(chart).orElse(Double.NaN));
    json.writeFieldName("categories");
    cells(chart.axes().categories());
    json.writeArrayFieldStart("layers");
    for (Layer layer : chart.layers()) {
      json.writeStartObject();
      json.writeStringField("shape", name(layer.shape()));
      json.writeStringField("name", layer.name());
      json.writeStringField("role", layer.role().name());
      json.writeStringField("colour", layer.role().colour());
      json.writeStringField("marker", layer.role().marker());
      json.writeFieldName("dashes");
      cells(layer.role().dashes());
      json.writeBooleanField("thinned", layer.thinned());
      numbers("x", layer.x());
      numbers("y", layer.y());
      numbers("upper", layer.upper());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void cells(List<?> cells) throws IOException {
    json.writeStartArray();
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        number(number.doubleValue());
      } else {
        json.writeString(cell.toString());
      }
    }
    json.writeEndArray();
  }

  private void numbers(String field, double[] values) throws IOException {
    json.writeArrayFieldStart(field);
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
