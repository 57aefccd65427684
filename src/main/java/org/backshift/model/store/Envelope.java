package org.backshift.model.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.backshift.engine.FitException;
import org.backshift.table.InputException;
import org.backshift.table.Spill;

/**
 * The frame of every stored file: format, version, a header, the series one to a line, and a
 * checksum. Series are streamed, so that only one at a time is held as JSON.
 *
 * @param format the name that the file gives itself
 * @param noun what messages call it
 */
public record Envelope(String format, int version, String noun) {

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
              .build()
              .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
              .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
              .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE));

  /** The header and the series of a file, both read. */
  public record Contents<H, S>(H header, List<S> series) {}

  public <S> void write(
      OutputStream out, ObjectNode header, List<S> series, Function<S, ObjectNode> writer)
      throws IOException {
    Checksum checksum = new Checksum();

    try (JsonGenerator json = MAPPER.getFactory().createGenerator(out)) {
      json.setPrettyPrinter(new SeriesPerLine());
      json.writeStartObject();
      json.writeStringField("format", format);
      json.writeNumberField("version", version);
      json.writeFieldName("header");
      json.writeTree(header);
      checksum.add(header);
      json.writeArrayFieldStart("series");
      for (S one : series) {
        ObjectNode node = writer.apply(one);
        json.writeTree(node);
        checksum.add(node);
      }
      json.writeEndArray();
      json.writeStringField("checksum", checksum.value());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is of another format, of a newer version or damaged
   */
  public <H, S> Contents<H, S> read(
      InputStream in,
      String source,
      Function<Stored, H> headerReader,
      BiFunction<H, Stored, S> seriesReader)
      throws IOException {

    try (JsonParser json = MAPPER.getFactory().createParser(in)) {
      requireFormat(json, source);
      Checksum checksum = new Checksum();
      try {
        expectField(json, "header", JsonToken.START_OBJECT);
        H header = headerReader.apply(next(json, checksum));
        expectField(json, "series", JsonToken.START_ARRAY);
        List<S> series = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
          series.add(seriesReader.apply(header, next(json, checksum)));
        }
        expectField(json, "checksum", JsonToken.VALUE_STRING);
        if (!checksum.value().equals(json.getText())) {
          throw new IllegalArgumentException("its contents were changed after it was written");
        }
        if (json.nextToken() != JsonToken.END_OBJECT || json.nextToken() != null) {
          throw new IllegalArgumentException("something follows its end");
        }
        return new Contents<>(header, series);
      } catch (NewerModelException e) {
        throw new InputException(
            source
                + " holds "
                + e.getMessage()
                + ", which this Backshift does not know. Update Backshift, or make the "
                + noun
                + " again.",
            e);
      } catch (Spill.Failure e) {
        throw e;
      } catch (RuntimeException e) {
        // Whatever a constructor refuses in values that came from a file, the file is at fault.
        boolean worded =
            e instanceof InputException
                || e instanceof FitException
                || e.getClass() == IllegalArgumentException.class;
        throw damaged(
            source,
            worded ? String.valueOf(e.getMessage()) : "a value is absent or out of range",
            e);
      }
    } catch (JsonProcessingException | CharConversionException e) {
      throw damaged(source, "it is cut short or is not valid JSON", e);
    } catch (OutOfMemoryError e) {
      // All that was read is out of reach by now, so there is room again to say so.
      throw new InputException(
          source
              + " needs more memory than Java was given. Raise -Xmx, or make the "
              + noun
              + " from fewer series.");
    }
  }

  private void requireFormat(JsonParser json, String source) throws IOException {
    boolean ours;
    try {
      ours =
          json.nextToken() == JsonToken.START_OBJECT
              && "format".equals(json.nextFieldName())
              && format.equals(json.nextTextValue())
              && "version".equals(json.nextFieldName());
    } catch (JsonProcessingException e) {
      ours = false;
    }
    int found = ours ? json.nextIntValue(0) : 0;
    if (found < 1) {
      throw new InputException(
          source
              + " is not a Backshift "
              + noun
              + ", or its start is damaged. Give the "
              + noun
              + " as Backshift wrote it.");
    }
    if (found > version) {
      throw new InputException(
          source
              + " was written by a newer Backshift, in format version "
              + found
              + "; this one reads up to version "
              + version
              + ". Update Backshift.");
    }
  }

  private static void expectField(JsonParser json, String name, JsonToken start)
      throws IOException {
    if (!name.equals(json.nextFieldName()) || json.nextToken() != start) {
      throw new IllegalArgumentException("'" + name + "' is absent or out of place");
    }
  }

  private static Stored next(JsonParser json, Checksum checksum) throws IOException {
    JsonNode node = MAPPER.readTree(json);
    checksum.add(node);
    return new Stored(node);
  }

  private InputException damaged(String source, String detail, Exception cause) {
    return new InputException(
        source
            + " is damaged: "
            + detail.replaceAll("\\.$", "")
            + ". Restore it from a copy, or make the "
            + noun
            + " again.",
        cause);
  }

  private static final class SeriesPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakBetweenSeries(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      breakBetweenSeries(json);
    }

    private static void breakBetweenSeries(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getParent().getParent().inRoot()) {
        json.writeRaw('\n');
      }
    }
  }
}
