package org.backshift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.backshift.cli.csv.ColumnMatch;
import org.backshift.cli.csv.ColumnUses;
import org.backshift.cli.csv.CsvOptions;
import org.backshift.cli.csv.CsvOutput;
import org.backshift.cli.csv.CsvSource;
import org.backshift.cli.shared.Wording;
import org.backshift.model.store.ModelFamily;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CalendarSettings;
import org.backshift.operation.shared.SeriesView;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.view.Page;

/**
 * One command, from its input files to its outputs.
 *
 * @param typed the operation's flags as they were typed, by key
 * @param inputs the files, in the order of the input ports
 * @param withImage whether the folder gets the image too
 */
record Run(
    Operation operation,
    Map<String, Object> typed,
    CsvOptions format,
    List<InputFile> inputs,
    Optional<Path> folder,
    boolean withImage) {
  static final String VIEW_FILE = "view.html";
  static final String IMAGE_FILE = "forecast.svg";

  void execute(List<ModelFamily> families, OutputStream standardOutput, ConsoleMonitor monitor) {
    if (folder.isEmpty()) {
      print(compute(families, monitor), standardOutput);
      return;
    }
    refuseToReplaceInputTables(folder.get());
    try (OutputFolder out = new OutputFolder(folder.get())) {
      Result result = compute(families, monitor);
      draft(result, out, true);
      out.draft(VIEW_FILE, bytes -> bytes.write(Page.html(result.view().get()).getBytes(UTF_8)));
      if (withImage) {
        String svg = result.image().orElseThrow().get();
        out.draft(IMAGE_FILE, bytes -> bytes.write(svg.getBytes(UTF_8)));
      }
      // Last, so that a run that fails at any point can be repeated from the old model.
      draft(result, out, false);
      print(result, standardOutput);
      out.publish();
    }
  }

  private Result compute(List<ModelFamily> families, ConsoleMonitor monitor) {
    List<PortData> data = new ArrayList<>();
    Map<String, Object> flags = typed;
    for (InputFile input : inputs) {
      ColumnUses uses = ColumnUses.of(operation, Settings.read(operation, flags), data);
      // The flags describe the file of the series, and the events have a layout of their own.
      boolean isEvents = input.ports().contains(CalendarSettings.EVENTS);
      CsvOptions own = isEvents ? format.onlyEncoding() : format;
      PortData read =
          PortFiles.read(
              input, new CsvSource(input.path().toString(), own, monitor), uses, families);
      if (read instanceof Table table && !isEvents) {
        flags = ColumnMatch.respell(operation, flags, table.spec(), monitor);
      }
      data.add(read);
    }
    if (!format.equals(CsvOptions.of(Map.of()))
        && data.stream().noneMatch(Table.class::isInstance)) {
      monitor.warn("The flags about a CSV file have no effect, as none is read. Leave them out.");
    }
    if (folder.isEmpty() && flags.containsKey(SeriesView.SERIES.key())) {
      monitor.warn(
          "The setting "
              + SeriesView.SERIES.label()
              + " has no effect, as no view is written. Add --out DIR.");
    }
    Settings settings = Settings.read(operation, flags);
    settings.warnOfUnused(data.stream().map(PortData::spec).toList(), false, monitor);
    Result result = operation.execute(settings, data, monitor);
    monitor.clearProgress();
    return result;
  }

  private void draft(Result result, OutputFolder out, boolean tables) {
    for (int i = 0; i < operation.outputs().size(); i++) {
      PortData data = result.outputs().get(i);
      if ((data instanceof Table) == tables) {
        String name = PortFiles.fileName(operation.outputs().get(i));
        out.draft(name, bytes -> PortFiles.write(data, bytes));
      }
    }
  }

  private static void print(Result result, OutputStream standardOutput) {
    try {
      for (PortData data : result.outputs()) {
        if (data instanceof Table table) {
          CsvOutput.write(table, standardOutput);
          return;
        }
      }
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no failure.
      if (!Wording.reason(e).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new InputException(
            "Cannot print the table: " + Wording.reason(e) + ". Send it somewhere else.", e);
      }
    }
  }

  /** An updated model is meant to replace its predecessor, but data would be lost for good. */
  private void refuseToReplaceInputTables(Path outputFolder) {
    for (InputFile input : inputs) {
      for (Port output : operation.outputs()) {
        Path file = outputFolder.resolve(PortFiles.fileName(output));
        if (output.kind() == Port.Kind.TABLE && isSame(input.path(), file)) {
          throw new InputException(
              "The output " + file + " would replace the input. Give --out another folder.");
        }
      }
    }
  }

  private static boolean isSame(Path input, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException unreadableInput) {
      return false;
    }
  }
}
