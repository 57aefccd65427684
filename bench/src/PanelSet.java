package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A set of business series, with its split and its published scores.
 *
 * @param period empty if the times give it
 * @param holidays a country, or empty
 * @param anchor the MASE to compare with, or NaN
 */
record PanelSet(
    String name,
    int horizon,
    int masePeriod,
    String period,
    List<String> regressors,
    String holidays,
    boolean intermittent,
    double seasonalNaive,
    double anchor) {
  static final PanelSet WALMART =
      new PanelSet("walmart", 39, 1, "", List.of(), "", false, 1.524, 0.817);
  private static final int WALMART_FEWEST_VALUES = 79;

  /** The rows before the first origin, and those of all windows. */
  record Split(List<Observation> train, List<Observation> test) {
    /** So many windows from the end of the training part, on which constants may be chosen. */
    Split earlier(int windows, int horizon) {
      Split split = new Split(new ArrayList<>(), new ArrayList<>());
      for (List<Observation> rows : Observation.bySeries(train).values()) {
        int origin = rows.size() - windows * horizon;
        for (int t = 0; t < rows.size() && origin > horizon; t++) {
          Observation row = rows.get(t);
          (t < origin ? split.train : split.test).add(row.inWindow(1 + (t - origin) / horizon));
        }
      }
      return split;
    }
  }

  static List<PanelSet> index(Path data) throws IOException {
    Csv csv = Csv.read(data.resolve("panels/INDEX.csv"));
    List<PanelSet> sets = new ArrayList<>();
    for (List<String> row : csv.rows()) {
      String regressors = csv.text(row, "regressors");
      sets.add(
          new PanelSet(
              csv.text(row, "name"),
              (int) csv.number(row, "horizon"),
              (int) csv.number(row, "mase_period"),
              csv.text(row, "period"),
              regressors.isEmpty() ? List.of() : List.of(regressors.split(" ")),
              csv.text(row, "holidays"),
              csv.text(row, "intermittent").equals("yes"),
              csv.number(row, "seasonal_naive"),
              csv.number(row, "anchor")));
    }
    return sets;
  }

  Split read(Path data, List<String> columns) throws IOException {
    Path folder = data.resolve("panels").resolve(name);
    return new Split(
        Observation.read(folder.resolve("train.csv"), columns),
        Observation.read(folder.resolve("test.csv"), columns));
  }

  /** A series for each store and department, tested on its own last weeks. */
  static Split readWalmart(Path file) throws IOException {
    Csv csv = Csv.read(file);
    Map<String, TreeMap<LocalDate, Double>> sales = new LinkedHashMap<>();
    for (List<String> row : csv.rows()) {
      sales
          .computeIfAbsent(
              "S" + csv.text(row, "Store") + "_D" + csv.text(row, "Dept"), key -> new TreeMap<>())
          .put(LocalDate.parse(csv.text(row, "Date")), csv.number(row, "Weekly_Sales"));
    }
    sales.values().removeIf(weeks -> weeks.size() < WALMART_FEWEST_VALUES);
    Split split = new Split(new ArrayList<>(), new ArrayList<>());
    sales.forEach(
        (series, weeks) -> {
          LocalDate origin = weeks.lastKey().minusWeeks(WALMART.horizon());
          for (LocalDate week = weeks.firstKey();
              !week.isAfter(weeks.lastKey());
              week = week.plusWeeks(1)) {
            List<Observation> part = week.isAfter(origin) ? split.test() : split.train();
            part.add(
                new Observation(
                    series, week.toString(), weeks.getOrDefault(week, Double.NaN), List.of(), 1));
          }
        });
    return split;
  }
}
