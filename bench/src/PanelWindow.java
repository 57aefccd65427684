package org.backshift.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One test window of a set, with all that was known before it. */
final class PanelWindow {
  private final int period;
  private final Map<String, List<Observation>> history;
  private final Map<String, List<Observation>> future;
  private final Map<String, Double> scales = new HashMap<>();

  PanelWindow(PanelSet.Split split, int window, int masePeriod) {
    period = masePeriod;
    List<Observation> past = new ArrayList<>(split.train());
    past.addAll(split.test().stream().filter(row -> row.window() < window).toList());
    history = Observation.bySeries(past);
    future =
        Observation.bySeries(split.test().stream().filter(row -> row.window() == window).toList());
    history.forEach((series, rows) -> scales.put(series, scale(rows)));
  }

  /** The table to forecast from. With regressors, it has the window's rows without their values. */
  List<String> lines(List<String> regressors) {
    List<String> lines = new ArrayList<>(List.of(Observation.header(regressors)));
    history.forEach(
        (series, rows) -> {
          rows.forEach(row -> lines.add(row.line()));
          if (!regressors.isEmpty()) {
            future.get(series).forEach(row -> lines.add(row.withoutValue().line()));
          }
        });
    return lines;
  }

  /** The steps to the window's end, as a forecast starts after the last value that is known. */
  int horizon() {
    int horizon = 0;
    for (Map.Entry<String, List<Observation>> series : future.entrySet()) {
      if (series.getValue().stream().anyMatch(Observation::known)) {
        List<Observation> rows = history.get(series.getKey());
        int gap = rows.size() - 1 - lastKnown(rows, rows.size() - 1);
        horizon = Math.max(horizon, gap + series.getValue().size());
      }
    }
    return horizon;
  }

  /** The window's rows that have a value. */
  List<Observation> outcomes() {
    return future.values().stream().flatMap(List::stream).filter(Observation::known).toList();
  }

  double mase(ToDoubleFunction<Observation> forecast) {
    return outcomes().stream()
        .filter(row -> scales.get(row.series()) > 0)
        .mapToDouble(
            row -> Math.abs(row.value() - forecast.applyAsDouble(row)) / scales.get(row.series()))
        .average()
        .orElseThrow();
  }

  /** The value of the last season, or if that is missing the last one before it. */
  double seasonalNaive(Observation row) {
    List<Observation> rows = history.get(row.series());
    int step = future.get(row.series()).indexOf(row);
    return rows.get(lastKnown(rows, rows.size() - period + step % period)).value();
  }

  private static int lastKnown(List<Observation> rows, int from) {
    int t = from;
    while (t > 0 && !rows.get(t).known()) {
      t--;
    }
    return t;
  }

  private double scale(List<Observation> rows) {
    double sum = 0;
    int count = 0;
    for (int t = period; t < rows.size(); t++) {
      if (rows.get(t).known() && rows.get(t - period).known()) {
        sum += Math.abs(rows.get(t).value() - rows.get(t - period).value());
        count++;
      }
    }
    return sum / count;
  }
}
