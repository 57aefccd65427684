package org.backshift.model.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.cli.csv.Csv;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Forecaster;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Spill;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that keeps its results on disk gives what one in the heap gives. */
class LargeRunTest {
  private static final String SHARE = "backshift.heapShare";
  private static final String FOLDER = "java.io.tmpdir";
  private static final String LEARN = "group=group horizon=5 quantiles=90 explain=true";

  private static <T> T with(String property, Object value, Supplier<T> work) {
    String before = System.setProperty(property, value.toString());
    try {
      return work.get();
    } finally {
      System.getProperties().compute(property, (key, unused) -> before);
    }
  }

  private static Table sales(int from, int to) {
    return Tables.stack(
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    Tables.monthly(
                            LocalDate.of(2020, 1, 1).plusMonths(from),
                            Arrays.copyOfRange(
                                i == 5
                                    ? SimulatedSales.sporadic(50, i, t -> 0.3)
                                    : SimulatedSales.steady(
                                        50, i, t -> 100 * SimulatedSales.season(t)),
                                from,
                                to))
                        .group("P" + i))
            .toArray(Tables[]::new));
  }

  /** Everything that a run gives, read after the objects that were put on disk have gone. */
  private static List<Object> outputs(Run run) {
    System.gc();
    List<Object> all = new ArrayList<>(List.of(run.view(), run.warnings));
    for (PortData output : run.result.outputs()) {
      if (output instanceof Table table) {
        IntStream.range(0, table.spec().columns().size())
            .forEach(column -> all.add(Csv.column(table, column)));
      } else {
        all.add(StoredModels.text((ForecastModel) output));
      }
    }
    return all;
  }

  private static List<Object> night() {
    Run learnt = new Run(new AutoForecastLearner(), LEARN, sales(0, 48));
    Run updated =
        new Run(
            new Predictor(),
            "horizon=4 cumulative=true baseline=true",
            StoredModels.reloaded(learnt.model()),
            sales(48, 50));
    return List.of(outputs(learnt), outputs(updated));
  }

  @Test
  void learnsStoresAndUpdatesAlike() {
    assertThat(with(SHARE, 0, LargeRunTest::night)).isEqualTo(night());
  }

  @Test
  void leavesNoForecasterInTheHeap() {
    Run learnt = with(SHARE, 0, () -> new Run(new AutoForecastLearner(), LEARN, sales(0, 48)));
    Run updated = with(SHARE, 0, () -> new Run(new Predictor(), "", learnt.model(), sales(48, 50)));
    for (Run run : List.of(learnt, updated)) {
      FittedSeries series = run.model().series().get(0).value();
      WeakReference<Forecaster> forecaster = new WeakReference<>(series.forecaster());
      System.gc();

      assertThat(forecaster.get()).isNull();
      assertThat(series.forecaster().name()).startsWith("Combination");
    }
  }

  @Test
  void keepsEveryStoredModelAsItIs() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String name : Fixtures.names()) {
      if (Fixtures.read(name, Fixtures.bytes(name)) instanceof ForecastModel model) {
        texts.add(StoredModels.text(model));
      }
    }
    List<ForecastModel> shelved =
        with(SHARE, 0, () -> texts.stream().map(StoredModels::read).toList());

    assertThat(shelved.stream().map(StoredModels::text)).hasSizeGreaterThan(10).isEqualTo(texts);
  }

  @Test
  void readsTheCellsOfALongFileBack() {
    List<Object> names =
        IntStream.range(0, 5000).<Object>mapToObj(i -> "Größe 𝄞" + i % 1700).toList();
    String file =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    names.get(i) + "," + (i == 4000 ? "oops" : i + 0.5) + (i == 10 ? "\n\n" : "\n"))
            .collect(Collectors.joining("", "name,amount\n", ""));
    Table table = with(SHARE, 30_000, () -> Csv.read(file));
    List<Object> amounts = new ArrayList<>();

    assertThat(Csv.column(table, 0)).isEqualTo(names);
    assertThatThrownBy(() -> table.forEachRow(row -> amounts.add(row.get(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 4003");
    assertThat(amounts).isEqualTo(IntStream.range(0, 4000).mapToObj(i -> i + 0.5).toList());
  }

  @Test
  void endsTheRunIfTheFolderFails(@TempDir Path folder) {
    Supplier<Run> run =
        () -> with(SHARE, 40_000, () -> new Run(new AutoForecastLearner(), LEARN, sales(0, 48)));

    assertThatThrownBy(() -> with(FOLDER, folder.resolve("absent"), run))
        .isInstanceOf(Spill.Failure.class)
        .hasMessageContainingAll("absent", "java.io.tmpdir");
  }
}
