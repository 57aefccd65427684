package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.shared.Forecasting;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The columns that {@code --quantiles} adds, against closed forms. */
class QuantileColumnsTest {
  // From a table of the normal distribution.
  private static final double Z_90 = 1.2815515655;
  private static final double Z_975 = 1.9599639845;
  private static final double Z_999 = 3.0902323062;

  /** Every change is 2 or -2, so a random walk's errors have a deviation of 2. */
  private static final double[] WALK = {10, 12, 14, 12, 14, 16, 14, 12, 14, 16, 18, 16, 18, 20};

  private static final Table AIRLINE = Tables.airline(0, 48).table();

  private static Run run(String command, String settings, PortData... inputs) {
    return new Run(Operations.named(command), settings, inputs);
  }

  private static ForecastModel walk(String further, double... values) {
    return run("arima", "order=0,1,0 period=1" + further, Tables.monthly(2000, values).table())
        .model();
  }

  /** The quantiles of a random walk's next three values. */
  private static double[] ahead(double last, double deviation, double score) {
    return IntStream.rangeClosed(1, 3)
        .mapToDouble(step -> last + score * deviation * Math.sqrt(step))
        .toArray();
  }

  @Test
  void aRandomWalkHasNormalQuantiles() {
    Run run = run("predict", "horizon=3 quantiles=10,50,97.5,99.9", walk("", WALK));
    assertThat(run.numbers("forecast", "Quantile 10"))
        .containsExactly(ahead(20, 2, -Z_90), within(1e-6));
    assertThat(run.numbers("forecast", "Quantile 50"))
        .containsExactly(ahead(20, 2, 0), within(1e-6));
    assertThat(run.numbers("forecast", "Quantile 97.5"))
        .containsExactly(ahead(20, 2, Z_975), within(1e-6));
    assertThat(run.numbers("forecast", "Quantile 99.9"))
        .containsExactly(ahead(20, 2, Z_999), within(1e-6));
  }

  @Test
  void afterLogsTheyAreLognormalWhateverTheBiasAdjustment() {
    ForecastModel model =
        walk(" transform=log", Arrays.stream(WALK).map(x -> Math.exp(x / 10)).toArray());
    Run run = run("predict", "horizon=3 quantiles=50,90 biasAdjust=true", model);
    assertThat(run.numbers("forecast", "Quantile 50")[2]).isCloseTo(Math.exp(2), within(1e-6));
    assertThat(run.numbers("forecast", "Quantile 90"))
        .containsExactly(Arrays.stream(ahead(2, 0.2, Z_90)).map(Math::exp).toArray(), within(1e-6));
  }

  @Test
  void aBacktestGivesThemForModelsAndBenchmarks() {
    Run run = run("backtest", "horizon=3 origins=1 quantiles=97.5", walk("", WALK));
    assertThat(run.cells("errors", "Model")).endsWith("Naive").hasSize(6);
    double[] each = ahead(18, 2, Z_975);
    assertThat(run.numbers("errors", "Quantile 97.5"))
        .containsExactly(
            IntStream.range(0, 6).mapToDouble(i -> each[i % 3]).toArray(), within(1e-6));
  }

  @Test
  void aSimulationGivesThemForStepsAndTheTotal() {
    Run run = run("simulate", "horizon=3 paths=20000 keepPaths=0 quantiles=90", walk("", WALK));
    assertThat(run.numbers("quantiles", "Quantile 90"))
        .containsExactly(ahead(20, 2, Z_90), within(0.15));
    // The three errors enter the total three times, twice and once.
    assertThat(run.numbers("summary", "Total Quantile 90")[0])
        .isCloseTo(60 + Z_90 * 2 * Math.sqrt(9 + 4 + 1), within(0.3));
  }

  @ParameterizedTest
  @CsvSource({
    "forecast, forecast, horizon=3, ''",
    "holt-winters, forecast, horizon=3, ''",
    "predict, forecast, horizon=3 baseline=true, ''",
    "backtest, errors, horizon=3 origins=2, ''",
    "simulate, quantiles, horizon=3, ''",
    "simulate, summary, horizon=3, 'Total '"
  })
  void theyMatchTheLimitsAndMoveNoOtherColumn(
      String command, String port, String settings, String prefix) {
    for (String time : List.of("", " time=none")) {
      boolean learns = List.of("forecast", "holt-winters").contains(command);
      PortData input = learns ? AIRLINE : run("arima", "order=1,0,0" + time, AIRLINE).model();
      String all = learns ? settings + time : settings;
      Run without = run(command, all, input);
      Run with = run(command, all + " quantiles=90,2.5", input);

      Stream<String> added = Stream.of(prefix + "Quantile 90", prefix + "Quantile 2.5");
      assertThat(with.header(port))
          .isEqualTo(Stream.concat(without.header(port).stream(), added).toList());
      for (String column : without.header(port)) {
        assertThat(with.cells(port, column)).as(column).isEqualTo(without.cells(port, column));
      }
      assertThat(with.numbers(port, prefix + "Quantile 90"))
          .containsExactly(with.numbers(port, prefix + "Upper 80"), within(1e-6));
      assertThat(with.numbers(port, prefix + "Quantile 2.5"))
          .containsExactly(with.numbers(port, prefix + "Lower 95"), within(1e-6));
    }
  }

  @Test
  void oneWithoutBoundIsMissingWithAWarning() {
    // With a lambda of -1, transformed values from 1 up have no inverse.
    ForecastModel model = walk(" transform=box-cox lambda=-1", 1, 9, 2, 8, 1, 7, 2, 9, 1, 8);
    Run run = run("predict", "horizon=1 levels= quantiles=10,99", model);
    assertThat(run.cells("forecast", "Quantile 10")).doesNotContainNull();
    assertThat(run.cells("forecast", "Quantile 99")).containsOnlyNulls();
    assertThat(run.warnings).anyMatch(text -> text.contains("quantiles are left empty"));
  }

  @Test
  void aSinglePathHasNone() {
    Run run = run("simulate", "horizon=3 paths=1 quantiles=90", walk("", WALK));
    assertThat(run.cells("quantiles", "Quantile 90")).containsOnlyNulls();
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "holt-winters"})
  void aStoredModelDoesNotHoldThem(String command) {
    ForecastModel model = run(command, "quantiles=90", AIRLINE).model();
    assertThat(model.recipe().settings()).doesNotContainKey("quantiles");
    assertThat(StoredModels.text(model))
        .isEqualTo(StoredModels.text(run(command, "", AIRLINE).model()));
    assertThat(run("backtest", "origins=1", StoredModels.reloaded(model)).header("errors"))
        .endsWith("Fitted Model");
  }

  @Test
  void thoseOfDifferencesAreNotPassedOffAsLevels() {
    Run differenced = run("difference", "d=1", AIRLINE);
    Run forecast = run("holt-winters", "quantiles=90", differenced.result.outputs().get(0));
    Run restored =
        run("undifference", "", differenced.output("model"), forecast.output("forecast"));
    assertThat(((Table) restored.result.outputs().get(0)).spec().indexOf("Quantile 90"))
        .isNegative();
  }

  @Test
  void readsPercentages() {
    assertThat(Forecasting.QUANTILES.defaultValue()).isEmpty();
    assertThat(Forecasting.QUANTILES.read("90%, 50,90.0")).containsExactly(90.0, 50.0);
    assertThat(Forecasting.QUANTILES.read("0.5,99.5")).containsExactly(0.5, 99.5);
    assertThat(Forecasting.QUANTILES.read("0.9%")).containsExactly(0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | above 0 and below 100",
        "50,100 | above 0 and below 100",
        "-5 | above 0 and below 100",
        "P90 | such as 50,90,97.5",
        "0.9 | such as 90 for a probability of 0.9. If you do mean less than one percent, write 0.9%",
        "0.5,0.975 | such as 97.5 for a probability of 0.975"
      })
  void refusesAnythingElseWithTheRemedy(String typed, String remedy) {
    assertThatThrownBy(() -> Forecasting.QUANTILES.read(typed))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--quantiles", remedy);
  }
}
