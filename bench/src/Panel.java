package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A file of series to be timed, with the columns series, a time and value. */
record Panel(String title, Path file, int period) {
  static Panel monthly(Path data) {
    return new Panel("M3 monthly", Competition.MONTHLY.file(data, "train"), 12);
  }

  static Panel weekly(Path data) {
    return new Panel("weekly electricity", data.resolve("panels/electricity_weekly/train.csv"), 52);
  }

  static Panel daily(Path data) {
    return new Panel("NN5 daily", data.resolve("panels/nn5_daily/train.csv"), 7);
  }

  static Panel hourly(Path data, int period) {
    return new Panel(
        "M4 hourly at period " + period, Competition.HOURLY.file(data, "train"), period);
  }

  Map<String, double[]> series() throws IOException {
    return Competition.column(file, "value");
  }

  /** At most so many series, evenly spaced. */
  List<double[]> spread(int count) throws IOException {
    List<double[]> all = List.copyOf(series().values());
    int size = Math.min(count, all.size());
    return IntStream.range(0, size)
        .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * size)))
        .toList();
  }

  /** The business sets of many series. */
  static List<Panel> business(Path data) {
    List<Panel> panels = new ArrayList<>(List.of(daily(data), weekly(data)));
    for (String name :
        List.of(
            "car_parts:12",
            "hospital:12",
            "fred_md:12",
            "tourism_hierarchy:4",
            "pasta_weekly:52",
            "pasta_daily:7")) {
      String[] parts = name.split(":", 2);
      panels.add(
          new Panel(
              "`" + parts[0] + "`",
              data.resolve("panels/" + parts[0] + "/train.csv"),
              Integer.parseInt(parts[1])));
    }
    return panels;
  }

  /**
   * With copies of its series up to so many rows, so that a process's start does not outweigh them.
   */
  Panel repeated(int leastRows) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> all = new ArrayList<>(lines);
    for (int copy = 1; all.size() < leastRows; copy++) {
      for (String line : lines.subList(1, lines.size())) {
        all.add(copy + "_" + line);
      }
    }
    return new Panel(
        title, Files.write(Commands.scratch("speed").resolve("repeated.csv"), all), period);
  }

  int rows() throws IOException {
    return series().values().stream().mapToInt(values -> values.length).sum();
  }
}
