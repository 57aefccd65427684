package org.backshift.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A row of a data set.
 *
 * @param value NaN if it is missing
 * @param window the test window, counted from 1; 1 in a file without windows
 */
record Observation(String series, String time, double value, List<String> regressors, int window) {
  /** Reads a file whose second column is the time. An empty promo is 0. */
  static List<Observation> read(Path file, List<String> regressors) throws IOException {
    Csv csv = Csv.read(file);
    List<Observation> rows = new ArrayList<>();
    for (List<String> row : csv.rows()) {
      List<String> cells = new ArrayList<>();
      for (String regressor : regressors) {
        String cell = csv.text(row, regressor);
        cells.add(cell.isEmpty() && regressor.equals("promo") ? "0" : cell);
      }
      int window = csv.has("window") ? (int) csv.number(row, "window") : 1;
      rows.add(
          new Observation(
              csv.text(row, "series"), row.get(1), csv.number(row, "value"), cells, window));
    }
    return rows;
  }

  static Map<String, List<Observation>> bySeries(List<Observation> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(Observation::series, LinkedHashMap::new, Collectors.toList()));
  }

  static String header(List<String> regressors) {
    return join("series,time,value", regressors);
  }

  boolean known() {
    return !Double.isNaN(value);
  }

  Observation inWindow(int other) {
    return new Observation(series, time, value, regressors, other);
  }

  Observation withoutValue() {
    return new Observation(series, time, Double.NaN, regressors, window);
  }

  String line() {
    String cell = known() ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : "";
    return join(series + "," + time + "," + cell, regressors);
  }

  private static String join(String start, List<String> cells) {
    return cells.isEmpty() ? start : start + "," + String.join(",", cells);
  }
}
