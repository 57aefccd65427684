package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.Shocks;
import org.backshift.model.FittedSeries;
import org.backshift.model.Variance;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The columns of running totals, against R, closed forms and simulated paths. */
class RunningTotalsTest {
  private static final Reference R = new Reference("totals");
  private static final List<String> COLUMNS =
      List.of("Forecast", "Std. Error", "Lower 95", "Upper 80", "Quantile 30");

  private static Run run(String command, String settings, PortData input) {
    return new Run(Operations.named(command), settings, input);
  }

  private static Table table(double... values) {
    return Tables.monthly(1900, values).table();
  }

  private static Run totals(Run learnt, String settings) {
    return run("predict", "cumulative=true " + settings, learnt.model());
  }

  private static double[] column(Run run, String name) {
    return run.numbers("forecast", name);
  }

  private static double[] summed(Run run, String name) {
    double[] values = column(run, name);
    Arrays.parallelPrefix(values, Double::sum);
    return values;
  }

  private static void assertClose(double[] actual, double[] expected, double percent) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).as("row %d", i).isCloseTo(expected[i], withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lh", "Nile", "USAccDeaths"})
  void arimaGivesTheTotalsOfADenseCovarianceInR(String name) {
    Run learnt = run("arima", R.text(name, "settings"), table(Reference.series(name)));
    Run totals = totals(learnt, "horizon=18 variance=sigma2");

    assertClose(column(totals, "Forecast"), R.numbers(name, "Forecast"), 0.01);
    assertClose(column(totals, "Std. Error"), R.numbers(name, "Std. Error"), 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "regress, linearTrend=true, ''",
    "arima, 'order=0,0,0 seasonal=0,0,0 linearTrend=true', estimationError=true"
  })
  void aTrendLineHasTheTotalsOfLmWithTLimits(String command, String settings, String more) {
    Run totals =
        totals(run(command, settings, table(Reference.series("LakeHuron"))), "horizon=18 " + more);
    double[] errors = R.numbers("line", "Std. Error");
    double[] upper = R.numbers("line", "Forecast");
    Vectors.addScaled(upper, R.number("line", "reach"), errors);

    assertClose(column(totals, "Std. Error"), errors, 1e-6);
    assertClose(column(totals, "Upper 95"), upper, 1e-6);
  }

  @Test
  void lastErrorsMoveTheTotalsAndLeaveThePsiWeights() {
    Run learnt = run("arima", "order=0,1,1 seasonal=0,0,0", table(Reference.series("Nile")));
    Run steps = run("predict", "horizon=3 lastErrors=50", learnt.model());
    Run totals = totals(learnt, "horizon=3 lastErrors=50");
    double psi = 1 - learnt.estimate("ma1");
    double variance = 1 + Math.pow(1 + psi, 2) + Math.pow(1 + 2 * psi, 2);

    assertClose(column(totals, "Forecast"), summed(steps, "Forecast"), 1e-9);
    assertThat(column(totals, "Std. Error")[2])
        .isCloseTo(column(steps, "Std. Error")[0] * Math.sqrt(variance), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("org.backshift.operation.ModelContractTest#learners")
  void startsAsTheStepsDoAgreesWithPathsAndKnowsNeitherHorizonNorUnit(String line) {
    Run learnt = ModelContractTest.learn(line, 1);
    Run steps = run("predict", "horizon=14 quantiles=30", learnt.model());
    Run totals = totals(learnt, "horizon=14 quantiles=30");
    Run shorter = totals(learnt, "horizon=5 quantiles=30 threads=1");
    Run larger = totals(ModelContractTest.learn(line, 1024), "horizon=14 quantiles=30");

    assertThat(totals.header("forecast")).isEqualTo(steps.header("forecast"));
    for (String name : COLUMNS) {
      double[] own = column(totals, name);
      assertThat(own[0]).isEqualTo(column(steps, name)[0]);
      assertClose(Arrays.copyOf(column(shorter, name), 5), Arrays.copyOf(own, 5), 1e-3);
      assertClose(Arrays.stream(column(larger, name)).map(v -> v / 1024).toArray(), own, 0.1);
    }
    // Auto Forecast's paths know nothing of its replayed totals.
    if (!line.startsWith("forecast")) {
      assertLimitsOfPaths(learnt, totals, 0.025);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order=0,0,0 transform=log",
        "order=1,0,0 transform=log",
        "order=1,0,0 transform=box-cox lambda=0.3"
      })
  void skewedStepsHaveTheLimitsOfSummedPaths(String settings) {
    double[] roots = Arrays.stream(Reference.series("lynx")).map(Math::sqrt).toArray();
    Run learnt = run("arima", "seasonal=0,0,0 " + settings, table(roots));

    assertLimitsOfPaths(learnt, totals(learnt, "horizon=14"), 0.02);
  }

  /** The paths are drawn by other code, from the models' own equations. */
  private static void assertLimitsOfPaths(Run learnt, Run totals, double tolerance) {
    FittedSeries series = learnt.model().series().get(0).value();
    Paths paths = series.forecaster().paths(series.history(), 14, Variance.MSE, learnt);
    double[] sums =
        IntStream.range(0, 4000)
            .mapToDouble(i -> Arrays.stream(paths.draw(new Shocks(1, i, new double[0]))).sum())
            .toArray();
    Map.of("Lower 95", 0.025, "Lower 80", 0.1, "Forecast", 0.5, "Upper 80", 0.9, "Upper 95", 0.975)
        .forEach(
            (name, share) -> {
              double[] own = column(totals, name);
              // Paths may fall below zero, where a limit stays put.
              if (share > 0.1 || own[13] > own[12]) {
                assertThat(Arrays.stream(sums).filter(sum -> sum < own[13]).count() / 4000.0)
                    .as(name)
                    .isCloseTo(share, within(tolerance));
              }
            });
  }

  @Test
  void afterATransformTheMeansAddUpAndTheBaselineFollows() {
    Run learnt =
        run("arima", "order=0,0,0 seasonal=0,0,0 transform=log", table(Reference.series("lynx")));
    Run medians = totals(learnt, "horizon=9 baseline=true");
    Run means = totals(learnt, "horizon=9 baseline=true biasAdjust=true");
    Run steps = run("predict", "horizon=9 baseline=true biasAdjust=true", learnt.model());

    assertClose(column(means, "Forecast"), summed(steps, "Forecast"), 1e-9);
    assertClose(column(means, "Baseline"), summed(steps, "Baseline"), 1e-9);
    // White noise adds nothing to its line.
    assertThat(column(medians, "Add-Factor")).containsOnly(new double[] {0}, within(1e-6));
  }

  @Test
  void theBaselineAndTheAddFactorAreSummed() {
    Run learnt = run("arima", "order=1,0,0 seasonal=0,0,0", table(Reference.series("lh")));
    Run steps = run("predict", "horizon=6 baseline=true", learnt.model());
    Run totals = totals(learnt, "horizon=6 baseline=true");

    for (String name : List.of("Forecast", "Baseline", "Add-Factor")) {
      assertClose(column(totals, name), summed(steps, name), 1e-8);
    }
  }

  @Test
  void autoForecastSumsItsPartsAndKeepsTheSettingOutOfItsModel() {
    Table table = Tables.airline(0, 144).table();
    Run steps = run("forecast", "horizon=6 explain=true", table);
    Run totals = run("forecast", "horizon=6 explain=true cumulative=true", table);

    for (String name : List.of("Forecast", "Baseline", "Season")) {
      assertThat(column(totals, name)).containsExactly(summed(steps, name), within(1e-8));
    }
    assertThat(totals.model().recipe()).isEqualTo(steps.model().recipe());
    assertThat(totals.view()).contains("Running total of value");
    assertThat(steps.view()).doesNotContain("Running total");
  }

  @Test
  void aClosedMonthAddsNothingToAnyColumn() {
    double[] values = SimulatedSales.steady(72, 1, t -> 100);
    Arrays.setAll(values, t -> t % 12 == 7 ? 0 : values[t]);
    Run totals = run("forecast", "horizon=9 quantiles=30 cumulative=true", table(values));

    for (String name : COLUMNS) {
      double[] own = column(totals, name);
      assertThat(own[7]).as(name).isCloseTo(own[6], within(1e-9));
      assertThat(own).as(name).isSorted();
      // The replay may find that a further step's error cancels.
      if (!name.equals("Std. Error")) {
        assertThat(own[8]).as(name).isGreaterThan(own[7] + 50);
      }
    }
  }

  @Test
  void intermittentDemandHasItsExpectedTotalAndWholeQuantiles() {
    Table table = table(SimulatedSales.sporadic(72, 1, t -> 0.2));
    Run steps = run("forecast", "horizon=24", table);
    Run totals = run("forecast", "horizon=24 quantiles=30 cumulative=true", table);

    assertClose(column(totals, "Forecast"), summed(steps, "Forecast"), 1e-9);
    double[] quantiles = column(totals, "Quantile 30");
    assertThat(quantiles).isSorted().startsWith(0, 0);
    assertThat(quantiles[23]).isPositive();
    assertThat(Vectors.areWhole(quantiles)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, true", "-1000, false"})
  void onlyTheTotalsOfANeverNegativeSeriesNeverFall(double shift, boolean rising) {
    double[] values = Arrays.stream(Reference.series("lynx")).map(v -> v + shift).toArray();
    Run totals = totals(run("arima", "order=0,1,0 seasonal=0,0,0", table(values)), "horizon=20");
    double[] lower = column(totals, "Lower 95");

    assertThat(IntStream.range(1, 20).allMatch(i -> lower[i] >= lower[i - 1])).isEqualTo(rising);
  }
}
