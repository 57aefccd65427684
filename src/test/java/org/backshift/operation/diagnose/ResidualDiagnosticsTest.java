package org.backshift.operation.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Differencing;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSeries;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualDiagnosticsTest {
  private static final Reference R = new Reference("diagnostics");

  private static Run run(String settings, PortData... inputs) {
    return new Run(new ResidualDiagnostics(), settings, inputs);
  }

  private static ForecastModel learn(String settings, Table table) {
    return new Run(new ArimaLearner(), settings, table).model();
  }

  private static ForecastModel airline(String orders) {
    return learn("transform=log " + orders, Tables.airline(0, 144).table());
  }

  private static double[] result(Run run, String test) {
    return new double[] {
      run.lookUp("tests", "Test", test, "Statistic"), run.lookUp("tests", "Test", test, "p-Value")
    };
  }

  @ParameterizedTest
  @CsvSource({"12, Holt-Winters with a season", "1, a cycle of 12 steps"})
  void aTroughAtHalfACycleIsNotTakenForTheCycle(int period, String advice) {
    double[] noise = noise(120);
    Table table =
        new Tables()
            .numbers(
                "y",
                IntStream.range(0, 120)
                    .mapToDouble(t -> 100 + 20 * Math.sin(Math.PI * t / 6) + 3 * noise[t])
                    .toArray())
            .table();
    ForecastModel model =
        new Run(new HoltWinters(), "trend=none season=none alpha=0.01 period=" + period, table)
            .model();

    assertThat(run("", model).cells("summary", "Finding").get(0).toString())
        .contains(advice)
        .doesNotContain("cycle of 6");
  }

  private static double[] noise(int length) {
    Random random = new Random(5);
    return IntStream.range(0, length).mapToDouble(t -> random.nextGaussian()).toArray();
  }

  private static Table regression(String name) {
    double[] y = Reference.series(name);
    double[] fit = R.numbers(name, "fitted");
    return new Tables()
        .numbers("y", y)
        .numbers("fit", fit)
        .numbers("e", Residuals.sum(y, -1, fit))
        .table();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lh", "LakeHuron", "lynx", "USAccDeaths", "Nile"})
  void agreesWithRWhicheverTwoColumnsAreGiven(String name) {
    for (String columns :
        List.of("observed=y fitted=fit", "value=e fitted=fit", "value=e observed=y")) {
      Run run = run(columns + " lags=7 period=" + Reference.period(name), regression(name));
      for (String test :
          List.of(
              "Ljung-Box",
              "Box-Pierce",
              "Durbin-Watson",
              "Jarque-Bera",
              "Changing variance (time)",
              "Changing variance (level)",
              "Largest outlier")) {
        assertThat(result(run, test)).as(test).containsExactly(R.numbers(name, test), within(1e-8));
      }
      double[] measures =
          Stream.of("ME", "MAD", "RMSE", "MAPE", "MSD", "sMAPE", "MASE")
              .mapToDouble(column -> run.numbers("summary", column)[0])
              .toArray();
      assertThat(measures).containsExactly(R.numbers(name, "measures"), within(1e-7));
    }
    double[] steps = new Differencing(1, 0, 1).apply(Reference.series(name));
    assertThat(result(run("", Tables.monthly(2000, steps).table()), "Zero mean"))
        .containsExactly(R.numbers(name, "mean"), within(1e-8));
  }

  @Test
  void theAirlineModelIsAdequate() {
    Run run = run("failIfInadequate=true", airline("order=0,1,1 seasonal=0,1,1"));
    assertThat(run.header("tests"))
        .containsExactly("Test", "Statistic", "df", "p-Value", "Verdict", "Lag");
    assertThat(result(run, "Ljung-Box"))
        .containsExactly(R.numbers("airline", "Ljung-Box"), within(2e-3));
    assertThat(run.numbers("tests", "Lag")).startsWith(24, 6, 12, 18, 36, 48);
    assertThat(run.numbers("tests", "df")).startsWith(22);
    assertThat(run.text("summary", "Verdict")).isEqualTo("adequate");
    assertThat(run.view())
        .contains("Normal probability plot", "Residuals against fits", "Histogram");
  }

  @Test
  void aMissedSeasonIsNamedAndCanStopTheRun() {
    ForecastModel model = airline("order=0,1,1");
    Run run = run("", model);
    assertThat(run.text("summary", "Verdict")).isEqualTo("inadequate");
    assertThat(run.text("summary", "Finding")).contains("lag 12", "seasonal difference");
    assertThat(run.result.variables()).containsEntry("inadequate_models", 1);
    assertThatThrownBy(() -> run("failIfInadequate=true", model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("inadequate");
  }

  @ParameterizedTest
  @CsvSource({"'', '0,0,0', 3, 27", "1:0.7, '1,0,0', 3, 27", "1:0.7, '0,0,0', 285, 300"})
  void condemnsFewRightModelsAndMostWrongOnes(String ar, String order, int least, int most) {
    Table table = SimulatedSeries.of(300, 60, ar, "");
    Run run = run("", learn(SimulatedSeries.COLUMNS + " order=" + order, table));
    assertThat(Collections.frequency(run.cells("summary", "Verdict"), "inadequate"))
        .isBetween(least, most);
  }

  @Test
  void biasCondemnsAndAnOutlierOnlyCautions() {
    double[] values = noise(100);
    Run biased =
        run("", Tables.monthly(2000, Arrays.stream(values).map(e -> e + 1).toArray()).table());
    assertThat(biased.text("summary", "Verdict")).isEqualTo("inadequate");
    assertThat(biased.text("summary", "Finding")).contains("too low on average");
    values[14] = 9;
    Run spiked = run("", Tables.monthly(2000, values).table());
    assertThat(spiked.text("summary", "Verdict")).isEqualTo("adequate");
    assertThat(spiked.text("summary", "Outlier Times")).startsWith("2001-03-01");
    assertThat(spiked.text("summary", "Finding")).contains("2001-03-01");
  }

  @Test
  void whatCannotBeJudgedIsNotCalledAdequate() {
    Run run =
        run(
            "group=group lags=2 fitDf=2",
            Tables.stack(
                Tables.monthly(2000, noise(40)).group("no freedom"),
                Tables.monthly(2000, 1).group("one"),
                Tables.monthly(2000, noise(5)).group("short"),
                Tables.monthly(2000, new double[20]).group("zero")));
    assertThat(run.cells("summary", "Verdict"))
        .containsExactly("untested", null, "untested", "untested");
    assertThat(run.cells("summary", "Status"))
        .containsExactly("warning", "failed", "warning", "warning");
  }

  @Test
  void readsALearnersFittedTableWithoutSettings() {
    Run learner = new Run(new ArimaLearner(), "order=1,1,0", Tables.airline(0, 144).table());
    assertThat(run("", learner.table("fitted")).numbers("summary", "MAPE"))
        .containsExactly(run("", learner.model()).numbers("summary", "MAPE"), within(1e-12));
  }

  @Test
  void noticesObservedValuesGivenAsResiduals() {
    assertThat(run("value=y fitted=fit", regression("LakeHuron")).text("summary", "Message"))
        .contains("as observed values would");
  }

  @ParameterizedTest
  @CsvSource({
    "value=e fitted=guess, 'guess'' is not in the table'",
    "value=e fitted=e, Give it one role",
    "'value=e,y fitted=fit', belongs to one residual column"
  })
  void refusesColumnsThatDoNotGoTogether(String settings, String message) {
    assertThatThrownBy(() -> run(settings, regression("lh"))).hasMessageContaining(message);
  }

  @Test
  void needsExactlyOneInput() {
    assertThatThrownBy(() -> run("")).hasMessageContaining("Connect a model");
    assertThatThrownBy(() -> run("", airline("order=0,1,1"), regression("lh")))
        .hasMessageContaining("only one");
  }
}
