package org.backshift.operation.difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.MacKinnon;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationarityTestTest {
  private static final Reference URCA = new Reference("stationarity");
  private static final Reference STATSMODELS = new Reference("mackinnon");

  static List<String> series() {
    return URCA.cases().stream().filter(name -> !name.equals("rho")).toList();
  }

  private static Run run(String settings, Table table) {
    return new Run(new StationarityTest(), settings, table);
  }

  private static Run run(String settings, double... values) {
    return run(settings, Tables.monthly(1950, values).table());
  }

  private static void assertRows(Run run, String column, int from, double[] expected) {
    double[] actual =
        Arrays.copyOfRange(run.numbers("tests", column), from, from + expected.length);
    assertThat(actual).as(column).containsExactly(expected, within(1e-8));
  }

  @ParameterizedTest
  @MethodSource("series")
  void statisticsAgreeWithUrca(String name) {
    for (int lags : new int[] {0, 3}) {
      Run run = run("lags=" + lags, Reference.series(name));
      assertRows(run, "Statistic", 0, URCA.numbers(name, "statistics" + lags));
      assertRows(run, "Rho", 0, URCA.numbers(name, "rho" + lags));
    }
    assertRows(run("", Reference.series(name)), "Statistic", 3, URCA.numbers(name, "kpss"));
  }

  @ParameterizedTest
  @MethodSource("series")
  void lagsPValuesAndCriticalValuesAgreeWithStatsmodels(String name) {
    for (String criterion : List.of("aic", "bic")) {
      Run run = run("criterion=" + criterion, Reference.series(name));
      for (String column :
          "Lags,Observations,Statistic,p-Value,Critical 1%,Critical 5%,Critical 10%"
              .split(",", -1)) {
        assertRows(run, column, 0, STATSMODELS.numbers(name, criterion + " " + column));
      }
    }
    Run given = run("lags=3", Reference.series(name));
    assertRows(given, "p-Value", 3, STATSMODELS.numbers(name, "kpss p"));
  }

  @Test
  void pValuesHoldOverTheWholeRange() {
    for (Deterministic terms : Deterministic.values()) {
      MacKinnon distribution = MacKinnon.of(terms);
      assertThat(
              Arrays.stream(STATSMODELS.numbers("tau", "points"))
                  .map(distribution::tauPValue)
                  .toArray())
          .containsExactly(
              STATSMODELS.numbers("tau", List.of("n", "c", "ct").get(terms.terms())),
              within(1e-12));
      assertThat(
              Arrays.stream(URCA.numbers("rho", "points")).map(distribution::rhoPValue).toArray())
          .containsExactly(
              URCA.numbers("rho", List.of("nc", "c", "ct").get(terms.terms())), within(0.01));
    }
  }

  @Test
  void theLogAirlineSeriesNeedsBothDifferences() {
    Run run = run("transform=log lags=4", Tables.airline(0, 144).table());

    assertThat(run.cells("tests", "Test"))
        .containsExactly(
            "ADF (none)",
            "ADF (constant)",
            "ADF (trend)",
            "KPSS (level)",
            "KPSS (trend)",
            "Seasonal strength");
    assertThat(run.lookUp("tests", "Test", "ADF (trend)", "Statistic"))
        .isCloseTo(-5.6644, within(5e-5));
    assertThat(run.cells("tests", "Verdict"))
        .containsSubsequence("not stationary", "stationary", "not stationary", "strong season");
    assertThat(run.text("tests", "Finding"))
        .endsWith("Recommended: 1 difference and 1 seasonal difference (period 12).");
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void recommendsWhatRDoes() {
    Reference r = new Reference("identification");
    for (String name : r.cases().stream().filter(name -> r.has(name, "D")).toList()) {
      Run run = run("period=" + Reference.period(name), Reference.series(name));
      assertRows(run, "Recommended d", 0, r.numbers(name, "kpss"));
      assertRows(run, "Recommended D", 0, r.numbers(name, "D"));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, -3e7})
  void aConstantOrALineIsUndefined(double slope) {
    Run run = run("", IntStream.range(0, 60).mapToDouble(t -> 17.3 + slope * t).toArray());

    assertThat(run.cells("tests", "Verdict")).hasSize(6).containsOnly("undefined");
    assertThat(run.cells("tests", "p-Value")).containsOnlyNulls();
    assertThat(run.text("tests", "Finding")).contains(slope == 0 ? "constant" : "straight line");
    assertThat(run.text("tests", "Recommended d")).isEqualTo(slope == 0 ? "0" : "1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void theUnitDoesNotMatter(double unit) {
    double[] nile = Reference.series("Nile");
    Run scaled = run("", Arrays.stream(nile).map(y -> y * unit).toArray());

    assertRows(scaled, "Statistic", 0, run("", nile).numbers("tests", "Statistic"));
  }

  @Test
  void testsTheDifferencesWhenAsked() {
    double[] y = Reference.series("WWWusage");
    double[] changes = IntStream.range(1, y.length).mapToDouble(t -> y[t] - y[t - 1]).toArray();

    assertRows(run("d=1", y), "Statistic", 0, run("", changes).numbers("tests", "Statistic"));
  }

  @Test
  void everySeriesHasItsRowsHoweverBad() {
    Run run =
        run(
            "group=group transform=log",
            Tables.stack(
                Tables.monthly(1950, Reference.series("presidents")).group("gaps"),
                Tables.monthly(1950, 3, -1, 2).group("negative"),
                Tables.monthly(1950, 3, 1, 4, 9).group("short")));

    assertThat(run.cells("tests", "Status").subList(6, 12)).containsOnly("failed");
    assertThat(run.cells("tests", "Message").get(6).toString()).contains("-1 at 1950-02-01");
    assertThat(run.cells("tests", "Statistic")).hasSize(18);
    assertThat(run.cells("tests", "Statistic").subList(0, 6)).doesNotContainNull();
    assertThat(run.cells("tests", "Message").get(14).toString()).contains("Supply more rows");
  }

  @Test
  void tooManyLagsAreExplained() {
    Run run = run("lags=60", Reference.series("lh"));

    assertThat(run.cells("tests", "Verdict").subList(0, 5)).containsOnly("undefined");
    assertThat(run.text("tests", "Message")).contains("--lags");
  }
}
