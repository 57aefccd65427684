package org.backshift.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.backshift.cli.csv.ColumnUses;
import org.backshift.cli.csv.CsvDecoding;
import org.backshift.cli.csv.CsvInput;
import org.backshift.cli.csv.CsvOutput;
import org.backshift.cli.csv.CsvSource;
import org.backshift.cli.shared.Wording;
import org.backshift.model.ForecastModel;
import org.backshift.model.difference.DifferencingFile;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.ModelFile;
import org.backshift.operation.Port;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;

/** The file format of each kind of port. */
final class PortFiles {
  private static final String FORECAST_FORMAT = "backshift-forecast-model";
  private static final int FORMAT_WITHIN = 64;

  private PortFiles() {}

  static String fileName(Port port) {
    return port.name() + (port.kind() == Port.Kind.TABLE ? ".csv" : ".json");
  }

  static PortData read(
      InputFile input, CsvSource source, ColumnUses uses, List<ModelFamily> families) {
    Path file = input.path();
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Give a file.");
    }
    // Opened once, because it may be a pipe.
    try (PushbackInputStream bytes =
        new PushbackInputStream(Files.newInputStream(file), FORMAT_WITHIN)) {
      byte[] head = bytes.readNBytes(FORMAT_WITHIN);
      bytes.unread(head);
      String start = new String(head, StandardCharsets.UTF_8);
      Port port = input.port(CsvDecoding.isJson(start));
      refuseOtherModel(port, start, file);
      return switch (port.kind()) {
        case TABLE -> CsvInput.read(bytes, source, uses);
        case FORECAST_MODEL -> ModelFile.read(bytes, file.toString(), families);
        case DIFFERENCING_MODEL -> DifferencingFile.read(bytes, file.toString());
      };
    } catch (IOException e) {
      throw new InputException(
          "Cannot read " + file + ": " + Wording.reason(e) + ". Check the path.", e);
    }
  }

  /** Both kinds of model are called model.json, so they are easily mixed up. */
  private static void refuseOtherModel(Port port, String text, Path file) {
    if (port.kind() == Port.Kind.FORECAST_MODEL && text.contains(DifferencingFile.FORMAT)) {
      throw new InputException(
          file
              + " is a differencing model, which only undifference reads. Give the model.json of a"
              + " learner, such as arima.");
    }
    if (port.kind() == Port.Kind.DIFFERENCING_MODEL && text.contains(FORECAST_FORMAT)) {
      throw new InputException(
          file
              + " is a forecast model, not a differencing model. Give the model.json that"
              + " difference wrote.");
    }
  }

  static void write(PortData data, OutputStream out) throws IOException {
    try {
      if (data instanceof Table table) {
        CsvOutput.write(table, out);
      } else if (data instanceof DifferencingModel model) {
        DifferencingFile.write(model, out);
      } else {
        ModelFile.write((ForecastModel) data, out);
      }
    } catch (UncheckedIOException e) {
      throw Wording.checked(e);
    }
  }
}
