package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.operation.Operation;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;

/** The Forecast Reconciler's accuracy, the share that its limits hold, and its time. */
public final class Hierarchies {
  static final List<String> METHODS = List.of("bottom-up", "top-down", "wls", "mint", "auto");

  /** Series by key, of which the table has the first rows. */
  record Sales(List<String> columns, Map<List<String>, double[]> series, int months, int rows)
      implements Table {
    @Override
    public Schema spec() {
      List<Column> all =
          new ArrayList<>(
              List.of(new Column("time", ColumnType.DATE), new Column("value", ColumnType.NUMBER)));
      columns.forEach(name -> all.add(new Column(name, ColumnType.TEXT)));
      return new Schema(all);
    }

    @Override
    public long rowCount() {
      return (long) series.size() * rows;
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      series.forEach(
          (key, values) ->
              IntStream.range(0, rows)
                  .forEach(
                      t -> {
                        LocalDate time = LocalDate.of(1998, 1, 1).plusMonths((long) t * months);
                        action.accept(
                            column ->
                                column == 0
                                    ? time
                                    : column == 1 ? (Object) values[t] : key.get(column - 2));
                      }));
    }

    /** The values of a part or a total. */
    double[] sum(List<?> key) {
      double[] sum = new double[series.values().iterator().next().length];
      series.forEach(
          (own, values) -> {
            if (IntStream.range(0, own.size())
                .allMatch(i -> key.get(i).equals("(all)") || key.get(i).equals(own.get(i)))) {
              Arrays.setAll(sum, t -> sum[t] + values[t]);
            }
          });
      return sum;
    }

    PortData learn(String command, String settings) {
      return run(
              command,
              "time=time value=value group=" + String.join(",", columns) + " " + settings,
              this)
          .get(0);
    }
  }

  /** Means by row and column, printed as a Markdown table. */
  static final class Means {
    private final Map<String, Map<String, DoubleSummaryStatistics>> cells = new LinkedHashMap<>();

    void add(String row, String column, double value) {
      cells
          .computeIfAbsent(row, unused -> new LinkedHashMap<>())
          .computeIfAbsent(column, unused -> new DoubleSummaryStatistics())
          .accept(value);
    }

    void print(String corner, String pattern) {
      List<String> columns = List.copyOf(cells.values().iterator().next().keySet());
      System.out.println("| " + corner + " | " + String.join(" | ", columns) + " |");
      System.out.println("|---".repeat(columns.size() + 1) + "|");
      cells.forEach(
          (row, means) ->
              System.out.println(
                  columns.stream()
                      .map(column -> Report.format(pattern, means.get(column).getAverage()))
                      .collect(Collectors.joining(" | ", "| " + row + " | ", " |"))));
    }
  }

  private Hierarchies() {}

  public static void main(String[] arguments) throws IOException {
    int count =
        arguments.length > 1 && arguments[1].matches("\\d+") ? Integer.parseInt(arguments[1]) : 0;
    switch (arguments[0]) {
      case "limits" ->
          limits(
              count > 0 ? count : 200,
              arguments.length > 2 ? arguments[2] : "forecast",
              Arrays.stream(arguments).skip(3).collect(Collectors.joining(" ")));
      case "size" -> size(count > 0 ? count : 100_000);
      default -> tourism(Path.of(arguments[0]), List.of(arguments).contains("earlier"));
    }
  }

  static List<PortData> run(String command, String settings, PortData... inputs) {
    Map<String, Object> raw = new HashMap<>();
    for (String pair : settings.strip().split(" +")) {
      raw.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Operation operation = Operations.named(command);
    return operation
        .execute(Settings.read(operation, raw), List.of(inputs), new Silence())
        .outputs();
  }

  private static void tourism(Path data, boolean earlier) throws IOException {
    List<String> columns = List.of("purpose", "state", "area");
    Map<List<String>, List<Double>> values = new LinkedHashMap<>();
    for (String file : List.of("train.csv", "test.csv")) {
      Csv csv = Csv.read(data.resolve("panels/tourism_hierarchy").resolve(file));
      csv.rows().stream()
          .filter(row -> csv.number(row, "bottom") == 1)
          .forEach(
              row ->
                  values
                      .computeIfAbsent(
                          columns.stream().map(column -> csv.text(row, column)).toList(),
                          unused -> new ArrayList<>())
                      .add(csv.number(row, "value")));
    }
    Map<List<String>, double[]> series = new LinkedHashMap<>();
    values.forEach((key, list) -> series.put(key, list.stream().mapToDouble(x -> x).toArray()));
    Means mase = new Means();
    for (int rows : earlier ? List.of(12, 13, 14, 15, 16) : List.of(20, 28)) {
      score(
          new Sales(columns, series, 3, rows),
          "hierarchy=purpose/state/area horizon=" + (earlier ? 4 : 8),
          mase);
    }
    mase.print("MASE", "%.4f");
  }

  /** Adds each method's scaled errors, by level and over all series. */
  static void score(Sales sales, String settings, Means mase) {
    PortData model = sales.learn("forecast", "");
    int period = 12 / sales.months;
    for (String method : METHODS) {
      forEachRow(
          sales,
          model,
          settings + " method=" + method,
          (row, schema, actual, step) -> {
            double scale =
                IntStream.range(period, sales.rows)
                    .mapToDouble(t -> Math.abs(actual[t] - actual[t - period]))
                    .average()
                    .orElseThrow();
            for (String column :
                scale > 0
                    ? List.of("All series", String.valueOf(row.get(schema.indexOf("Level"))))
                    : List.<String>of()) {
              mase.add(
                  "unreconciled",
                  column,
                  Math.abs(actual[sales.rows + step] - row.number(schema.indexOf("Unreconciled")))
                      / scale);
              mase.add(
                  method,
                  column,
                  Math.abs(actual[sales.rows + step] - row.number(schema.indexOf("Forecast")))
                      / scale);
            }
          });
    }
  }

  /** Takes a row of the forecast, with all values of its series. */
  @FunctionalInterface
  interface Scorer {
    void add(Row row, Schema schema, double[] actual, int step);
  }

  static void forEachRow(Sales sales, PortData model, String settings, Scorer scorer) {
    Table table = MemoryTable.copyOf((Table) run("reconcile", settings, model).get(0));
    Map<List<?>, double[]> sums = new HashMap<>();
    table.forEachRow(
        row ->
            scorer.add(
                row,
                table.spec(),
                sums.computeIfAbsent(
                    IntStream.range(0, sales.columns.size()).mapToObj(row::get).toList(),
                    sales::sum),
                (int) row.number(table.spec().indexOf("Step")) - 1));
  }

  /**
   * Monthly products, ten to a group, each a wandering level with a season and noise.
   *
   * @param common the share of the shocks' variance that all products have in common
   */
  static Sales simulated(int parts, int rows, int horizon, double common, Random random) {
    double[] shared =
        random.doubles(2L * (rows + horizon)).map(unused -> random.nextGaussian()).toArray();
    Map<List<String>, double[]> series = new LinkedHashMap<>();
    for (int part = 0; part < parts; part++) {
      double size = Math.exp(0.5 * random.nextGaussian());
      double drift = 0.5 + 2 * random.nextDouble();
      double level = 200;
      double[] values = new double[rows + horizon];
      for (int t = 0; t < values.length; t++) {
        level +=
            drift
                * (Math.sqrt(common) * shared[2 * t]
                    + Math.sqrt(1 - common) * random.nextGaussian());
        double noise =
            Math.sqrt(common) * shared[2 * t + 1] + Math.sqrt(1 - common) * random.nextGaussian();
        values[t] = size * (level + 15 * Math.sin(Math.PI * t / 6) + 5 * noise);
      }
      series.put(
          List.of("division " + part / 1000, "group " + part / 10, "product " + part), values);
    }
    return new Sales(List.of("division", "group", "product"), series, 1, rows);
  }

  private static void limits(int count, String learner, String settings) {
    Means held = new Means();
    for (double common : new double[] {0, 0.5}) {
      for (int seed = 0; seed < count; seed++) {
        Sales sales = simulated(20, 96, 12, common, new Random(7919L * seed));
        PortData model = sales.learn(learner, settings);
        for (String method : METHODS) {
          addHeld(
              sales,
              model,
              method,
              false,
              (common > 0 ? "correlated, " : "independent, ") + method,
              held);
        }
        addHeld(
            sales,
            model,
            "auto",
            true,
            (common > 0 ? "correlated, " : "independent, ") + "auto, running total",
            held);
      }
    }
    held.print("Parts, method", "%.1f");
  }

  private static void addHeld(
      Sales sales, PortData model, String method, boolean running, String name, Means held) {
    forEachRow(
        sales,
        model,
        "hierarchy=group/product horizon=12 method=" + method + " cumulative=" + running,
        (row, schema, actual, step) -> {
          if ("(all)".equals(row.get(2)) && List.of(0, 5, 11).contains(step)) {
            double value =
                Arrays.stream(actual, sales.rows + (running ? 0 : step), sales.rows + step + 1)
                    .sum();
            for (String level : List.of("80", "95")) {
              boolean holds =
                  value >= row.number(schema.indexOf("Lower " + level))
                      && value <= row.number(schema.indexOf("Upper " + level));
              held.add(name, level + "% at " + (step + 1), holds ? 100 : 0);
            }
          }
        });
  }

  private static void size(int parts) {
    Sales sales = simulated(parts, 60, 0, 0.2, new Random(1));
    long start = System.nanoTime();
    PortData model = sales.learn("forecast", "horizon=12");
    long learnt = System.nanoTime();
    Table forecast = (Table) run("reconcile", "horizon=12", model).get(0);
    long[] rows = {0};
    forecast.forEachRow(row -> rows[0]++);
    System.out.println(
        Report.format(
            "%,d parts: learnt in %.1f s, reconciled to %,d rows in %.1f s",
            parts, (learnt - start) / 1e9, rows[0], (System.nanoTime() - learnt) / 1e9));
  }

  private static final class Silence implements Monitor {
    @Override
    public void check() {}

    @Override
    public void progress(double fraction, String activity) {}

    @Override
    public void warn(String message) {}

    @Override
    public void inform(String message) {}
  }
}
