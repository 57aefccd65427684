package org.backshift.operation.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
  private static final Reference R = new Reference("backtest");
  private static final double[] DEATHS = Reference.series("USAccDeaths");
  private static final String WALK = "order=0,1,0";

  private static ForecastModel arima(String settings, Table table) {
    return new Run(new ArimaLearner(), settings, table).model();
  }

  private static ForecastModel walk(double... values) {
    return arima(WALK + " period=1", Tables.monthly(2000, values).table());
  }

  private static double[] line(int rows) {
    return IntStream.rangeClosed(1, rows).mapToDouble(t -> 3 * t).toArray();
  }

  /** A column in the rows of one model, and for the accuracy table of one scope. */
  private static double[] of(Run run, String scope, String model, String column) {
    boolean errors = scope.equals("errors");
    String port = errors ? scope : "accuracy";
    double[] numbers = run.numbers(port, column);
    List<Object> models = run.cells(port, "Model");
    List<Object> scopes = errors ? List.of() : run.cells(port, "Scope");
    return IntStream.range(0, numbers.length)
        .filter(i -> models.get(i).equals(model) && (errors || scopes.get(i).equals(scope)))
        .mapToDouble(i -> numbers[i])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "growing, ARIMA, window=growing",
    "sliding, ARIMA, window=sliding windowRows=40",
    "update, ARIMA, mode=update",
    "naive, Naive, window=growing",
    "seasonal naive, Seasonal naive, window=growing",
    "sliding seasonal naive, Seasonal naive, window=sliding windowRows=40"
  })
  void agreesWithR(String name, String model, String settings) {
    ForecastModel learnt =
        arima("order=1,0,0 seasonal=0,1,0", Tables.monthly(1973, DEATHS).table());
    Run run =
        new Run(Operations.named("backtest"), "horizon=6 origins=3 spacing=5 " + settings, learnt);
    assertThat(of(run, "errors", model, "Forecast"))
        .containsExactly(R.numbers(name, "Forecast"), within(0.05));
    // R's variance includes a little from the rows that differencing uses up.
    assertThat(of(run, "errors", model, "Upper 80"))
        .containsExactly(R.numbers(name, "Upper 80"), within(0.5));
    for (String measure : List.of("MAE", "RMSE", "MAPE", "sMAPE", "MASE", "Bias", "Coverage 80")) {
      double expected = R.number(name, measure);
      for (String scope : List.of("overall", "series")) {
        assertThat(of(run, scope, model, measure))
            .as(measure)
            .containsExactly(new double[] {expected}, within(2e-4 * Math.abs(expected)));
      }
    }
    assertThat(of(run, "step", model, "MASE"))
        .containsExactly(R.numbers(name, "MASE by step"), within(1e-4));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void holdsOutTheLastRowsAndNamesTheBest() {
    Table table = Tables.monthly(2000, line(20)).table();
    Run run =
        new Run(
            Operations.named("backtest"),
            "window=hold-out horizon=3 names=walk,drift",
            walk(line(20)),
            arima(WALK + " period=1 constant=yes", table));
    assertThat(of(run, "errors", "walk", "Error"))
        .containsExactly(new double[] {3, 6, 9}, within(1e-9));
    assertThat(of(run, "step", "Naive", "MASE")).containsExactly(1, 2, 3);
    assertThat(run.cells("errors", "Origin")).containsOnly(LocalDate.of(2001, 5, 1));
    assertThat(run.text("errors", "month")).isEqualTo("2001-06-01");
    assertThat(run.cells("accuracy", "Best Model")).containsOnly("drift");
    assertThat(run.cells("accuracy", "Best")).startsWith(false, true, false);
    assertThat(run.cells("accuracy", "Model")).doesNotContain("Seasonal naive");
    assertThat(run.result.variables()).containsEntry("backtest_best_model", "drift");
  }

  @Test
  void countsStepsFromTheOriginAcrossAGap() {
    double[] values = line(20);
    values[16] = Double.NaN;
    values[18] = Double.NaN;
    ForecastModel drift =
        arima(WALK + " period=1 constant=yes", Tables.monthly(2000, values).table());
    Run run = new Run(Operations.named("backtest"), "window=hold-out horizon=3", drift);
    assertThat(of(run, "errors", "ARIMA", "Step")).containsExactly(1, 3);
    assertThat(of(run, "errors", "ARIMA", "Forecast"))
        .containsExactly(new double[] {54, 60}, within(1e-6));
    assertThat(of(run, "errors", "Naive", "Forecast")).containsExactly(48, 48);
  }

  @Test
  void linesUpDifferentHistoriesByTime() {
    Run run =
        new Run(
            Operations.named("backtest"),
            "horizon=2 origins=2",
            arima(WALK, Tables.airline(24, 144).table()),
            arima(WALK, Tables.airline(0, 120).table()));
    double[] naive = of(run, "errors", "Naive", "Error");
    assertThat(naive).hasSize(4).endsWith(310 - 359, 337 - 359);
    assertThat(of(run, "errors", "ARIMA 1", "Error")).containsExactly(naive, within(1e-9));
    assertThat(of(run, "errors", "ARIMA 2", "Error")).containsExactly(naive, within(1e-9));
    assertThat(run.warnings).singleElement().asString().contains("1951-01-01 to 1958-12-01");
  }

  @Test
  void leavesOutForAllAnOriginAtWhichOneFails() {
    double[] values = {4, 9, 5, 7, 3, 8, 6, 9, 2, 7, 5, 8};
    ForecastModel large = arima("order=2,1,1 period=1", Tables.monthly(2000, values).table());
    Run run = new Run(Operations.named("backtest"), "horizon=1 origins=10", walk(values), large);
    double[] counts = Arrays.copyOf(run.numbers("accuracy", "Forecasts"), 3);
    assertThat(counts[0]).isBetween(1.0, 9.0);
    assertThat(counts).containsOnly(counts[0]);
    assertThat(run.warnings)
        .anyMatch(
            text -> text.contains("'ARIMA 2' failed at " + (10 - (int) counts[0]) + " of 10"));
  }

  @Test
  void totalsCoverOnlySeriesThatAllModelsHave() {
    Tables a = Tables.monthly(2000, line(20)).group("a");
    Tables b = Tables.monthly(2000, DEATHS).group("b");
    Tables tiny = Tables.monthly(2000, 1, 2).group("c");
    String settings = WALK + " group=group";
    Run run =
        new Run(
            Operations.named("backtest"),
            "window=hold-out horizon=1",
            arima(settings, Tables.stack(a, b, tiny)),
            arima(settings, a.table()));
    assertThat(of(run, "overall", "Naive", "MAE")).containsExactly(3);
    assertThat(of(run, "series", "ARIMA 1", "Forecasts")).containsExactly(1, 1, 0);
    assertThat(of(run, "series", "ARIMA 2", "Forecasts")).containsExactly(1, 0, 0);
    assertThat(String.join("\n", run.warnings))
        .contains("the 1 of 3 series", "'ARIMA 2' has no model of it", "too short");
  }

  @Test
  void leavesOutARevisedValueAndRefusesAnotherSeries() {
    double[] revised = line(20);
    revised[18] = 1;
    String settings = "window=hold-out horizon=3";
    Run run = new Run(Operations.named("backtest"), settings, walk(line(20)), walk(revised));
    assertThat(of(run, "errors", "ARIMA 2", "Step")).containsExactly(1, 3);
    assertThat(run.warnings).singleElement().asString().contains("different values", "2001-07-01");
    assertThatThrownBy(
            () -> new Run(Operations.named("backtest"), settings, walk(line(20)), walk(DEATHS)))
        .hasMessageContaining("same column");
  }

  @Test
  void refusesWhatCannotBeCompared() {
    ForecastModel plain = walk(line(20));
    ForecastModel grouped =
        arima(WALK + " group=group", Tables.monthly(2000, line(20)).group("a").table());
    Table days =
        new Tables()
            .with("day", ColumnType.DATE, 20, LocalDate.of(2000, 1, 1)::plusDays)
            .numbers("value", line(20))
            .table();
    assertThatThrownBy(() -> new Run(Operations.named("backtest"), "", plain, grouped))
        .hasMessageContaining("series by 'group'");
    assertThatThrownBy(() -> new Run(Operations.named("backtest"), "", plain, arima(WALK, days)))
        .hasMessageContaining("steps of 1 day");
    assertThatThrownBy(() -> new Run(Operations.named("backtest"), "names=Naive", plain))
        .hasMessageContaining("--names");
    assertThatThrownBy(() -> new Run(Operations.named("backtest"), "horizon=19", plain))
        .hasMessageContaining("too short");
  }

  @Test
  void usesTheRealRegressorsAndSaysSo() {
    double[] values = Arrays.stream(DEATHS).map(x -> 5 + 2 * x).toArray();
    Table table = Tables.monthly(1973, values).numbers("x", DEATHS).table();
    Run run =
        new Run(
            Operations.named("backtest"),
            "window=sliding",
            arima("order=0,0,0 value=value regressors=x", table));
    assertThat(of(run, "overall", "ARIMA", "MAE")[0]).isLessThan(1e-6);
    assertThat(run.notes).singleElement().asString().contains("Regressors enter");
  }

  @Test
  void leavesUndefinedMeasuresEmpty() {
    Run run =
        new Run(Operations.named("backtest"), "window=hold-out horizon=2", walk(0, 0, 0, 0, 0, 4));
    assertThat(run.cells("accuracy", "MASE")).containsOnlyNulls();
    assertThat(of(run, "step", "Naive", "MAPE")).containsExactly(Double.NaN, 100);
    assertThat(of(run, "step", "Naive", "sMAPE")).containsExactly(0, 200);
    assertThat(run.view()).contains("Best by MAE");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7, 13, 24, 26, 40})
  void defaultsWorkOnShortSeries(int rows) {
    Table table = new Tables().numbers("value", Arrays.copyOf(DEATHS, rows)).table();
    Run run =
        new Run(
            Operations.named("backtest"),
            "",
            arima("period=12", table),
            new Run(new HoltWinters(), "period=12", table).model());
    assertThat(run.numbers("accuracy", "MAE")).doesNotContain(Double.NaN);
    assertThat(run.cells("errors", "Row")).endsWith((long) rows);
    assertThat(run.warnings).isEmpty();
  }
}
