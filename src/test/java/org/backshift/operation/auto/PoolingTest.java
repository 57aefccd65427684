package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.operation.auto.Shops.assertFollows;
import static org.backshift.operation.auto.Shops.assertSameForecast;
import static org.backshift.operation.auto.Shops.days;
import static org.backshift.operation.auto.Shops.forecast;
import static org.backshift.operation.auto.Shops.points;
import static org.backshift.operation.auto.Shops.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.spread.Calibration;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.model.auto.Pool;
import org.backshift.model.shared.Terms;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.table.series.Series;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolingTest {
  private static final int ROWS = 48;
  private static final String GROUPS = "group=group horizon=12";

  private static double[] seasonal(int seed) {
    return SimulatedSales.steady(
        ROWS, seed, 0.08, t -> (50 + 20 * seed) * SimulatedSales.season(t));
  }

  private static Tables[] shops(int count, IntFunction<double[]> values) {
    return IntStream.range(0, count)
        .mapToObj(i -> Tables.monthly(2018, values.apply(i)).group("shop " + (char) ('a' + i)))
        .toArray(Tables[]::new);
  }

  @Test
  void aNewProductBorrowsItsGroupsSeason() {
    Tables[] all = shops(7, PoolingTest::seasonal);
    all[0] =
        Tables.monthly(2021, SimulatedSales.steady(6, 9, t -> 40 * SimulatedSales.season(t)))
            .group("new");
    Run run = forecast(GROUPS, Tables.stack(all));
    assertThat(run.warnings).singleElement().asString().contains("ends long before");
    int first = run.cells("forecast", "group").indexOf("new");
    for (int step = 0; step < 12; step++) {
      assertThat(points(run)[first + step])
          .isCloseTo(40 * SimulatedSales.season(6 + step), withinPercentage(25));
    }
  }

  @Test
  void aFirstPromotionIsWorthWhatItIsInTheOtherShops() {
    Tables[] all = new Tables[6];
    for (int i = 0; i < all.length; i++) {
      int shop = i;
      IntPredicate on = t -> t == 62 || (shop > 0 && t % 9 == shop);
      all[i] =
          days(Vectors.resized(SimulatedSales.steady(60, i, t -> on.test(t) ? 150 : 100), 64))
              .with("x", ColumnType.BOOLEAN, on::test)
              .group("shop " + i);
    }
    Run run = forecast("group=group regressors=x", Tables.stack(all));
    assertThat(points(run)[2]).isCloseTo(150, withinPercentage(8));
    assertThat(run.warnings).singleElement().asString().contains("shop 0", "from the other series");
  }

  @Test
  void holidaysOfOneWeekAreBorrowedOnceTogether() {
    List<LocalDate> easterWeeks =
        Stream.of("2022-04-11", "2023-04-03", "2024-03-25", "2025-04-14")
            .map(LocalDate::parse)
            .toList();
    Tables[] all = new Tables[9];
    for (int i = 0; i < all.length; i++) {
      int rows = i == 0 ? 26 : 160;
      LocalDate first = LocalDate.of(2025, 4, 7).minusWeeks(rows);
      all[i] =
          new Tables()
              .with("time", ColumnType.DATE, rows, first::plusWeeks)
              .numbers(
                  "value",
                  SimulatedSales.steady(
                      rows, i, t -> easterWeeks.contains(first.plusWeeks(t)) ? 800 : 500))
              .group("shop " + i);
    }
    Run run = forecast("group=group holidays=DE horizon=3", Tables.stack(all));
    assertFollows(run, 0, row -> row % 3 == 1 ? 800 : 500, 12);
    assertThat(String.valueOf(run.cells("summary", "Message").get(0)))
        .doesNotContain("Good Friday");
  }

  @Test
  void aShopThatNeverClosedClosesLikeTheOthers() {
    Tables[] all = new Tables[4];
    for (int i = 0; i < all.length; i++) {
      int shop = i;
      IntPredicate closed = t -> t == 62 || (shop > 0 && t < 60 && t % 20 == shop);
      all[i] =
          days(sales(60, 4, t -> closed.test(t) ? 0 : 100))
              .with("x", ColumnType.BOOLEAN, closed::test)
              .group("shop " + i);
    }
    assertFollows(
        forecast("group=group regressors=x", Tables.stack(all)),
        0,
        row -> row % 4 == 2 ? 0 : 100,
        5);
  }

  @Test
  void unrelatedSeriesAreNotHurt() {
    IntFunction<IntToDoubleFunction> demand =
        i -> {
          double[] season =
              new Random(31L * i).doubles(12, 1 - i % 3 * 0.2, 1.01 + i % 3 * 0.2).toArray();
          return t -> (100 + (i % 5 - 2) * 0.5 * t) * season[t % 12];
        };
    Table table =
        Tables.stack(shops(15, i -> SimulatedSales.steady(ROWS, i, 0.08, demand.apply(i))));
    double[] errors = new double[2];
    for (int pooled = 0; pooled < 2; pooled++) {
      double[] points = points(forecast(GROUPS + (pooled == 0 ? " pool=none" : ""), table));
      for (int row = 0; row < points.length; row++) {
        errors[pooled] +=
            Math.abs(points[row] - demand.apply(row / 12).applyAsDouble(ROWS + row % 12));
      }
    }
    assertThat(errors[1]).isLessThan(1.05 * errors[0]);
  }

  @Test
  void aSurveyIsNotUsedForOtherValuesOfTheSameSeries() {
    Tables[] all = shops(4, PoolingTest::seasonal);
    List<Series> table =
        new Run(new AutoForecastLearner(), GROUPS, Tables.stack(all))
            .model().series().stream().map(one -> one.value().history()).toList();
    Pool.Choices choices = new Pool.Choices(series -> Optional.empty(), Unusual.AUTO);
    Pool pool =
        Pool.of(
            4,
            i -> true,
            i -> new Pool.Sample(table.get(i), Terms.NONE),
            choices,
            new PoolWorkers(1, forecast("", all[0].table())),
            Checkpoint.NONE);
    Series first = table.get(0);
    double[] slipped = first.values().clone();
    slipped[30] *= 10;
    Series revised =
        new Series(
            first.key(),
            first.valueName(),
            first.axis(),
            first.period(),
            slipped,
            first.extras(),
            first.occasions());
    assertThat(
            pool.fit(new Pool.Sample(revised, Terms.NONE), choices, Checkpoint.NONE)
                .combination()
                .outliers())
        .extracting(Outlier::row)
        .contains(30);
  }

  @Test
  void withoutPoolingEachSeriesIsAsIfAlone() {
    Tables[] all = shops(4, PoolingTest::seasonal);
    Run together = forecast(GROUPS + " pool=none", Tables.stack(all));
    for (String column : List.of("Forecast", "Upper 80")) {
      assertThat(together.numbers("forecast", column))
          .containsExactly(
              Arrays.stream(all)
                  .flatMapToDouble(
                      one ->
                          Arrays.stream(forecast(GROUPS, one.table()).numbers("forecast", column)))
                  .toArray());
    }
  }

  @Test
  void neitherThreadsNorRowOrderNorUnitsCount() {
    Tables[] all = shops(11, PoolingTest::seasonal);
    Run usual = forecast(GROUPS + " threads=1", Tables.stack(all));
    assertSameForecast(forecast(GROUPS + " threads=3", Tables.shuffled(all)), usual);
    all[10] =
        Tables.monthly(2018, Arrays.stream(seasonal(10)).map(value -> 1024 * value).toArray())
            .group("shop k");
    assertThat(Arrays.copyOf(points(forecast(GROUPS, Tables.stack(all))), 120))
        .containsExactly(Arrays.copyOf(points(usual), 120), within(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"refit", "update"})
  void backtestSeesNoLaterValueOfAnotherSeries(String mode) {
    // The first shop ends sooner, so all its origins come before the change.
    List<Object> usual = backtest(mode, ROWS);
    assertThat(backtest(mode, 34)).isNotEmpty().isEqualTo(usual);
    assertThat(backtest(mode, 20)).isNotEqualTo(usual);
  }

  /** The first shop's forecasts, when the others change from a row on. */
  private static List<Object> backtest(String mode, int from) {
    Tables[] all =
        shops(
            4,
            i ->
                IntStream.range(0, i == 0 ? 38 : ROWS)
                    .mapToDouble(t -> seasonal(i)[t] * (i > 0 && t >= from ? 1 + t % 3 : 1))
                    .toArray());
    ForecastModel model = new Run(new AutoForecastLearner(), GROUPS, Tables.stack(all)).model();
    Run run =
        new Run(Operations.named("backtest"), "horizon=4 origins=2 spacing=4 mode=" + mode, model);
    int rows = run.cells("errors", "group").lastIndexOf("shop a") + 1;
    List<Object> cells = new ArrayList<>(run.cells("errors", "Forecast").subList(0, rows));
    cells.addAll(run.cells("errors", "Upper 80").subList(0, rows));
    return cells;
  }

  @Test
  void aDefectInThePassIsReportedAndARefusalIsNot() {
    Run monitor = forecast("", Tables.monthly(2018, 1, 2, 3).table());
    monitor.warnings.clear();
    PoolWorkers workers = new PoolWorkers(2, monitor);
    assertThat(workers.map(3, failingAtOne(new InputException("No values."))))
        .containsExactly(0, 2);
    assertThat(monitor.warnings).isEmpty();
    assertThat(workers.map(3, failingAtOne(new IllegalStateException("broken"))))
        .containsExactly(0, 2);
    assertThat(monitor.warnings).singleElement().asString().contains("defect", "broken");
    assertThatThrownBy(() -> workers.map(3, failingAtOne(new CancellationException())))
        .isInstanceOf(CancellationException.class);
  }

  private static IntFunction<Optional<Integer>> failingAtOne(RuntimeException failure) {
    return i -> {
      if (i == 1) {
        throw failure;
      }
      return Optional.of(i);
    };
  }

  /** The Reconciler's parts are such guests among its totals. */
  @Test
  void onlyTypicalSeriesCalibrateTheLimits() {
    Tables[] all = new Tables[12];
    Arrays.setAll(
        all, i -> Tables.monthly(2018, SimulatedSales.steady(72, i, t -> 100)).group("shop " + i));
    List<Pool.Sample> table =
        new Run(new AutoForecastLearner(), GROUPS, Tables.stack(all))
            .model().series().stream()
                .map(one -> new Pool.Sample(one.value().history(), Terms.NONE))
                .toList();
    Pool.Choices choices = new Pool.Choices(series -> Optional.empty(), Unusual.AUTO);
    PoolWorkers workers = new PoolWorkers(1, forecast("", all[0].table()));
    IntFunction<Calibration> amongFirst =
        typical ->
            Pool.of(all.length, i -> i < typical, table::get, choices, workers, Checkpoint.NONE)
                .fit(table.get(0), choices, Checkpoint.NONE)
                .combination()
                .basis()
                .orElseThrow()
                .guidance()
                .spread();
    assertThat(amongFirst.apply(3)).isEqualTo(Calibration.NONE);
    assertThat(amongFirst.apply(12)).isNotEqualTo(Calibration.NONE);
  }
}
