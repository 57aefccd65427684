package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.PortData;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;

/** Monthly sales by region and product from 2018 on, and checks of their reconciled forecast. */
final class Company {
  static final String COLUMNS = "time=month value=value group=region,product";
  static final LocalDate START = LocalDate.of(2018, 1, 1);
  static final int MONTHS = 60;

  private Company() {}

  /** A level with 2% of noise. */
  static double[] sales(double level, int seed) {
    Random random = new Random(7919L * seed);
    return DoubleStream.generate(() -> level * (1 + 0.02 * random.nextGaussian()))
        .limit(MONTHS)
        .toArray();
  }

  static Tables part(String region, String product, double... values) {
    return Tables.monthly(START, values)
        .with("region", ColumnType.TEXT, t -> region)
        .with("product", ColumnType.TEXT, t -> product);
  }

  /** Levels of 100, 200 and 300, and the last part as given. */
  static Tables[] with(double[] southB, Tables... further) {
    return Stream.concat(
            Stream.of(
                part("North", "A", sales(100, 1)),
                part("North", "B", sales(200, 2)),
                part("South", "A", sales(300, 3)),
                part("South", "B", southB)),
            Stream.of(further))
        .toArray(Tables[]::new);
  }

  static ForecastModel learn(Tables... parts) {
    return learn("forecast", COLUMNS, parts);
  }

  static ForecastModel learn(String command, String settings, Tables... parts) {
    return new Run(Operations.named(command), settings, Tables.stack(parts)).model();
  }

  /** Reconciles, and checks that every total is the sum of the parts under it. */
  static Run reconcile(String settings, PortData... inputs) {
    Run run = new Run(Operations.named("reconcile"), settings, inputs);
    int width = ((ForecastModel) inputs[0]).layout().keyColumns().size();
    MemoryTable table = run.table("forecast");
    for (String column : List.of("Forecast", "Statistical Forecast")) {
      Map<List<Object>, Double> rows = new HashMap<>();
      table.forEachRow(
          row ->
              rows.put(
                  IntStream.concat(
                          IntStream.range(0, width), IntStream.of(table.spec().indexOf("Step")))
                      .mapToObj(row::get)
                      .toList(),
                  row.number(table.spec().indexOf(column))));
      assertThat(rows).hasSize((int) table.rowCount());
      rows.forEach(
          (key, value) -> {
            double sum =
                rows.keySet().stream()
                    .filter(
                        part ->
                            !part.contains("(all)")
                                && IntStream.rangeClosed(0, width)
                                    .allMatch(
                                        i ->
                                            key.get(i).equals("(all)")
                                                || key.get(i).equals(part.get(i))))
                    .mapToDouble(rows::get)
                    .sum();
            assertThat(value)
                .as("%s of %s", column, key)
                .isCloseTo(sum, within(1e-12 * Math.abs(sum)));
          });
    }
    return run;
  }

  static List<String> names(Run run, String port) {
    List<Object> regions = run.cells(port, "region");
    List<Object> products = run.cells(port, "product");
    return IntStream.range(0, regions.size())
        .mapToObj(i -> regions.get(i) + ", " + products.get(i))
        .toList();
  }

  /** A column of one series' forecast. */
  static double[] of(Run run, String series, String column) {
    List<String> names = names(run, "forecast");
    return Arrays.copyOfRange(
        run.numbers("forecast", column), names.indexOf(series), names.lastIndexOf(series) + 1);
  }

  static String summary(Run run, String series, String column) {
    return String.valueOf(run.cells("summary", column).get(names(run, "summary").indexOf(series)));
  }
}
