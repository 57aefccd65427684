package org.backshift.operation.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSeries;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutocorrelationsTest {
  private static final Reference R = new Reference("diagnostics");

  private static Run run(String settings, Table table) {
    return new Run(new Autocorrelations(), settings, table);
  }

  private static Table column(double... values) {
    return new Tables().numbers("value", values).table();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lh", "LakeHuron", "lynx", "USAccDeaths", "Nile"})
  void agreesWithR(String name) {
    Run run = run("lags=15", column(Reference.series(name)));
    Map.of(
            "ACF",
            "acf",
            "PACF",
            "pacf",
            "Autocovariance",
            "covariance",
            "Bartlett Limit",
            "bartlett",
            "Inverse ACF",
            "inverse",
            "Variogram",
            "variogram",
            "Ljung-Box",
            "ljungBox")
        .forEach(
            (column, field) -> {
              double[] expected = R.numbers(name, field);
              assertThat(run.numbers("correlations", column))
                  .as(column)
                  .containsExactly(expected, within(1e-10 * Vectors.maxAbs(expected)));
            });
  }

  @Test
  void readsTheAirlineModelFromTheDifferencedLogs() {
    Run run = run("transform=log d=1 seasonalD=1", Tables.airline(0, 144).table());
    assertThat(run.header("correlations")).startsWith("Lag", "ACF", "PACF");
    assertThat(run.numbers("correlations", "ACF"))
        .containsExactly(R.numbers("airline", "acf"), within(1e-10));
    assertThat(run.text("summary", "Suggested Model")).isEqualTo("ARIMA(0,1,1)(0,1,1)[12]");
    assertThat(run.text("summary", "Finding")).contains("ACF cuts off after lag 1", "no constant");
    assertThat(run.view()).contains("Season", "Bartlett limits", "Extended ACF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|''|1|ARIMA(0,0,0)",
        "1:0.7|''|1|ARIMA(1,0,0)",
        "1:0.8 1:-0.5|''|1|ARIMA(2,0,0)",
        "''|1:0.6|1|ARIMA(0,0,1)",
        "''|1:-0.7 1:-0.6|1|ARIMA(0,0,2)",
        "1:0.7|1:-0.5|1|ARIMA(1,0,1)",
        "1:1|''|1|ARIMA(0,1,0)",
        "1:1|1:0.6|1|ARIMA(0,1,1)",
        "1:1 1:1|''|1|ARIMA(0,2,0)",
        "1:0.5 12:0.5|''|12|ARIMA(1,0,0)(1,0,0)[12]",
        "1:1 4:1|1:0.4 4:0.6|4|ARIMA(0,1,1)(0,1,1)[4]",
        "1:1 12:1|1:0.4 12:0.6|12|ARIMA(0,1,1)(0,1,1)[12]"
      })
  void mostlySuggestsTheTrueModel(String ar, String ma, int period, String model) {
    Run run =
        run(SimulatedSeries.COLUMNS + " period=" + period, SimulatedSeries.of(20, 240, ar, ma));
    assertThat(Collections.frequency(run.cells("summary", "Suggested Model"), model))
        .isGreaterThanOrEqualTo(13);
  }

  @Test
  void theTestOfTheMeanAllowsForAutocorrelation() {
    // A plain t test would reject about 41% of these.
    Run run = run(SimulatedSeries.COLUMNS, SimulatedSeries.of(100, 150, "1:0.7", ""));
    assertThat(Arrays.stream(run.numbers("summary", "Mean p-Value")).filter(p -> p < 0.05).count())
        .isBetween(1L, 14L);
  }

  @Test
  void oneBadSeriesFailsAlone() {
    Run run =
        run(
            "group=group",
            Tables.shuffled(
                Tables.airline(0, 60).group("a"),
                Tables.monthly(2000, 5, 5, 5, 5).group("b"),
                Tables.monthly(2000, 1, 2).group("c")));
    assertThat(run.cells("summary", "Status")).containsExactly("ok", "failed", "failed");
    assertThat(run.cells("summary", "Message").get(1)).asString().contains("is constant");
  }

  @Test
  void aStraightLineNeedsOneDifferenceAndNothingElse() {
    Table line = column(IntStream.range(0, 40).mapToDouble(t -> 0.1 * t).toArray());
    assertThat(run("", line).text("summary", "Suggested Model")).isEqualTo("ARIMA(0,1,0)");
    assertThatThrownBy(() -> run("d=1", line)).hasMessageContaining("constant after differencing");
  }

  @Test
  void lagsEndWithTheSeries() {
    Run run = run("lags=10", column(3, 1, 4, 1, 5));
    assertThat(run.numbers("correlations", "Lag")).containsExactly(1, 2, 3, 4);
    assertThat(run.warnings).singleElement().asString().contains("too short for 10 lags");
    assertThat(run.text("summary", "Finding")).contains("too few values");
  }

  @Test
  void awkwardSeriesOfEveryLengthGiveCorrelations() {
    Random random = new Random(3);
    List<Tables> parts = new ArrayList<>();
    for (int length = 5; length < 60; length++) {
      for (int kind = 0; kind < 5; kind++) {
        double[] values = new double[length];
        for (int t = 0; t < length; t++) {
          double sparse = t % 2 == 0 ? random.nextGaussian() : Double.NaN;
          values[t] =
              new double[] {t % 4, t * t, t == 2 ? 1 : 0, sparse, 1e200 * random.nextGaussian()}
                  [kind];
        }
        parts.add(Tables.monthly(2000, values).group(length + "/" + kind));
      }
    }
    Run run = run("group=group period=4", Tables.stack(parts.toArray(Tables[]::new)));
    assertThat(run.cells("summary", "Status")).hasSize(parts.size()).doesNotContain("failed");
  }
}
