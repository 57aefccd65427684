package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the command forecast makes of a table with the columns series, time and value. */
final class Forecasts {
  private final Csv forecast;
  private final Csv summary;
  private final double seconds;
  private final Map<List<String>, List<String>> bySeriesAndTime = new HashMap<>();
  private final Map<String, List<String>> bySeries = new HashMap<>();

  private Forecasts(Path folder, double seconds) throws IOException {
    this.seconds = seconds;
    forecast = Csv.read(folder.resolve("forecast.csv"));
    summary = Csv.read(folder.resolve("summary.csv"));
    for (List<String> row : forecast.rows()) {
      bySeriesAndTime.put(List.of(forecast.text(row, "series"), forecast.text(row, "time")), row);
    }
    summary.rows().forEach(row -> bySeries.put(summary.text(row, "series"), row));
  }

  /** Leaves input.csv and the command's files in the folder. The lines include the header. */
  static Forecasts run(Path folder, List<String> lines, int horizon, List<String> flags)
      throws IOException, InterruptedException {
    Path input = Files.write(folder.resolve("input.csv"), lines);
    List<String> command =
        Commands.backshift("forecast", input, "--horizon", horizon, "--out", folder);
    command.addAll(List.of("--group", "series", "--time", "time", "--value", "value"));
    command.addAll(flags);
    long start = System.nanoTime();
    Commands.run(command);
    return new Forecasts(folder, (System.nanoTime() - start) / 1e9);
  }

  /** A cell of the forecast table, or NaN if the series has no forecast for that time. */
  double at(String series, String time, String column) {
    List<String> row = bySeriesAndTime.get(List.of(series, time));
    return row == null ? Double.NaN : forecast.number(row, column);
  }

  /** The cell for a row that must have a forecast. */
  double required(Observation row, String column) {
    double value = at(row.series(), row.time(), column);
    if (Double.isNaN(value)) {
      throw new IllegalStateException(
          "There is no "
              + column
              + " for "
              + row.series()
              + " at "
              + row.time()
              + ". "
              + message(row.series()));
    }
    return value;
  }

  boolean covers(String series, String time, int level, double outcome) {
    return outcome >= at(series, time, "Lower " + level)
        && outcome <= at(series, time, "Upper " + level);
  }

  String status(String series) {
    return summary.text(bySeries.get(series), "Status");
  }

  String message(String series) {
    return summary.text(bySeries.get(series), "Message");
  }

  double seconds() {
    return seconds;
  }
}
