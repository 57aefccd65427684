package org.backshift.model.difference;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.GapFilling;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Transforms;
import org.backshift.model.store.Envelope;
import org.backshift.model.store.ModelFile;
import org.backshift.model.store.SeriesJson;
import org.backshift.model.store.Stored;
import org.backshift.model.store.StoredSeries;
import org.backshift.table.series.Series;

/** A differencing model as versioned JSON. Streams and errors are as in {@link ModelFile}. */
public final class DifferencingFile {
  /** The name that the file gives itself in its first field. */
  public static final String FORMAT = "backshift-differencing-model";

  private static final Envelope MODEL = new Envelope(FORMAT, 1, "differencing model");
  private static final Envelope SPEC =
      new Envelope("backshift-differencing-columns", 1, "differencing model");

  private DifferencingFile() {}

  public static void write(DifferencingModel model, OutputStream out) throws IOException {
    MODEL.write(
        out,
        header(model.spec()),
        model.series(),
        outcome -> SeriesJson.write(outcome, DifferencingFile::writeSeries));
  }

  public static DifferencingModel read(InputStream in, String sourceName) throws IOException {
    Envelope.Contents<DifferencingSpec, Outcome<DifferencedSeries>> contents =
        MODEL.read(in, sourceName, DifferencingFile::readHeader, DifferencingFile::readSeries);
    return new DifferencingModel(contents.header(), contents.series());
  }

  public static void writeSpec(DifferencingSpec spec, OutputStream out) throws IOException {
    SPEC.write(out, header(spec), List.<ObjectNode>of(), node -> node);
  }

  public static DifferencingSpec readSpec(InputStream in, String sourceName) throws IOException {
    return SPEC.read(in, sourceName, DifferencingFile::readHeader, (spec, node) -> node).header();
  }

  private static ObjectNode header(DifferencingSpec spec) {
    ObjectNode header = SeriesJson.write(spec.layout());
    Stored.put(header, "differenced", spec.differenced());
    return header;
  }

  private static DifferencingSpec readHeader(Stored stored) {
    return new DifferencingSpec(SeriesJson.readLayout(stored), stored.texts("differenced"));
  }

  private static void writeSeries(DifferencedSeries series, ObjectNode target) {
    target.put("d", series.differencing().regular()).put("D", series.differencing().seasonal());
    Stored.put(target, "fill", series.filling());
    Stored.put(target, series.transform());
    SeriesJson.write(series.history(), target);
  }

  private static Outcome<DifferencedSeries> readSeries(DifferencingSpec spec, Stored stored) {
    return SeriesJson.readOutcome(
        spec.layout(),
        stored,
        key -> readSteps(StoredSeries.history(spec.layout(), key, stored), stored));
  }

  private static DifferencedSeries readSteps(Series history, Stored stored) {
    int d = stored.integer("d");
    int seasonalD = stored.integer("D");
    if (Math.min(d, seasonalD) < 0
        || Math.max(d, seasonalD) > ArimaOrder.MAX_DIFFERENCES
        || d + (long) seasonalD * history.period() >= history.values().length) {
      throw new IllegalArgumentException("the differences do not fit the history");
    }
    Transforms.check(stored.transform(), history);
    return new DifferencedSeries(
        history,
        stored.choice("fill", GapFilling.class),
        stored.transform(),
        new Differencing(d, seasonalD, history.period()));
  }
}
