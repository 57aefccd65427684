package org.backshift.operation.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.arima.ArimaLearnerTest;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictorTest {
  private static final Reference R = new Reference("identification");

  private static ForecastModel learn(String more, Table table) {
    return new Run(new ArimaLearner(), ArimaLearnerTest.AIRLINE + more, table).model();
  }

  private static ForecastModel airline(int rows) {
    return learn("", Tables.airline(0, rows).table());
  }

  private static Run predict(String settings, PortData... inputs) {
    return new Run(new Predictor(), settings, inputs);
  }

  @Test
  void forecastsTheAirlinePassengers() {
    Run run = predict("horizon=12", StoredModels.reloaded(airline(144)));
    assertThat(run.header("forecast"))
        .containsExactly(
            "month",
            "Step",
            "Forecast",
            "Std. Error",
            "Lower 80",
            "Upper 80",
            "Lower 95",
            "Upper 95");
    assertThat(run.lookUp("forecast", "month", LocalDate.of(1961, 1, 1), "Forecast"))
        .isCloseTo(450.42, within(0.005));
    assertThat(run.lookUp("forecast", "month", LocalDate.of(1961, 12, 1), "Forecast"))
        .isCloseTo(477.24, within(0.005));
    assertThat(run.numbers("forecast", "Lower 95")[11]).isCloseTo(406.17, withinPercentage(0.1));
    assertThat(run.numbers("forecast", "Upper 95")[11]).isCloseTo(560.75, withinPercentage(0.1));
    assertThat(predict("levels=99.5", airline(144)).numbers("forecast", "Upper 99.5")).hasSize(24);
  }

  @Test
  void boxCoxForecastsAgreeWithR() {
    ForecastModel model =
        new Run(
                new ArimaLearner(),
                "order=0,1,1 seasonal=0,1,1 transform=box-cox lambda=0.5",
                Tables.airline(0, 144).table())
            .model();
    Run median = predict("horizon=12", model);
    assertThat(median.numbers("forecast", "Forecast"))
        .containsExactly(R.numbers("box-cox", "median"), within(0.01));
    assertThat(median.numbers("forecast", "Upper 95"))
        .containsExactly(R.numbers("box-cox", "upper95"), within(0.02));
    assertThat(predict("horizon=12 biasAdjust=true", model).numbers("forecast", "Forecast"))
        .containsExactly(R.numbers("box-cox", "mean"), within(0.01));
  }

  @Test
  void theAdjustedMeanOfALogIsLognormal() {
    Run median = predict("horizon=12", airline(144));
    double centre = median.numbers("forecast", "Forecast")[11];
    double sd = Math.log(median.numbers("forecast", "Upper 95")[11] / centre) / 1.959963984540054;
    assertThat(
            predict("horizon=12 biasAdjust=true", airline(144)).numbers("forecast", "Forecast")[11])
        .isCloseTo(centre * Math.exp(sd * sd / 2), within(1e-8));
  }

  @Test
  void updatingEqualsFilteringTheWholeSeries() {
    Run learnt =
        new Run(new ArimaLearner(), ArimaLearnerTest.AIRLINE, Tables.airline(0, 120).table());
    Run first = predict("", learnt.model(), Tables.airline(120, 121).table());
    Run second =
        predict("", StoredModels.reloaded(first.model()), Tables.airline(121, 144).table());
    String held =
        " fixed=ma1="
            + learnt.estimate("ma1")
            + ",sma1="
            + learnt.estimate("sma1")
            + ",sigma2="
            + learnt.text("summary", "MSE");
    Run whole =
        new Run(
            new ArimaLearner(), ArimaLearnerTest.AIRLINE + held, Tables.airline(0, 144).table());
    assertThat(second.cells("fitted", "Residual"))
        .isEqualTo(whole.cells("fitted", "Residual").subList(121, 144));
    assertThat(second.cells("forecast", "Upper 95"))
        .isEqualTo(predict("", whole.model()).cells("forecast", "Upper 95"));
    assertThat(first.numbers("fitted", "Fitted")[0])
        .isCloseTo(predict("", learnt.model()).numbers("forecast", "Forecast")[0], within(1e-9));
  }

  @Test
  void overlappingRowsAreNeverCountedTwice() {
    Run overlapping = predict("", airline(120), Tables.airline(100, 130).table());
    assertThat(overlapping.cells("forecast", "Forecast"))
        .isEqualTo(
            predict("", airline(120), Tables.airline(120, 130).table())
                .cells("forecast", "Forecast"));
    assertThat(overlapping.warnings).singleElement().asString().contains("already holds 20 rows");

    double[] y = Reference.series("lh");
    ForecastModel untimed =
        new Run(new ArimaLearner(), "", new Tables().numbers("y", Arrays.copyOf(y, 40)).table())
            .model();
    assertThat(predict("", untimed, new Tables().numbers("y", y).table()).cells("forecast", "Row"))
        .startsWith(49L);
  }

  @Test
  void revisionsFollowTheSetting() {
    Table revised = Tables.monthly(LocalDate.of(1960, 12, 1), 500).table();
    double before = predict("", airline(144)).numbers("forecast", "Forecast")[0];
    Run replaced = predict("", airline(144), revised);
    assertThat(replaced.numbers("forecast", "Forecast")[0]).isGreaterThan(before + 20);
    assertThat(replaced.warnings.get(0)).contains("differs", "1960-12-01");
    assertThat(predict("overlap=keep", airline(144), revised).numbers("forecast", "Forecast")[0])
        .isEqualTo(before);
    assertThatThrownBy(() -> predict("overlap=fail", airline(144), revised))
        .hasMessageContaining("1960-12-01");
  }

  @Test
  void reportsUnknownIdleSkippedAndRefusedSeries() {
    ForecastModel model =
        learn(
            " group=group",
            Tables.stack(
                Tables.airline(0, 120).group("idle"),
                Tables.airline(0, 120).group("late"),
                Tables.airline(0, 120).group("zero")));
    Run run =
        predict(
            "horizon=1",
            model,
            Tables.stack(
                Tables.airline(122, 124).group("late"),
                Tables.airline(0, 5).group("new"),
                Tables.monthly(1959, 0).group("zero")));
    assertThat(String.join("\n", run.warnings))
        .contains(
            "never seen 1 series of the table ('new')",
            "'idle': There are no new rows",
            "'late': There is no value at 1959-01-01",
            "'zero': Column 'value' is 0");
    assertThat(run.cells("forecast", "month"))
        .containsExactly(LocalDate.of(1959, 1, 1), LocalDate.of(1959, 5, 1));
    assertThat(predict("horizon=1", run.model()).cells("forecast", "group"))
        .containsExactly("idle", "late", "zero");
  }

  @Test
  void theBaselineIsTheMeanOrTheDriftLine() {
    Table table = new Tables().numbers("y", 3, 9, 4, 8, 7, 12).table();
    Run drifting =
        predict(
            "baseline=true horizon=3",
            new Run(new ArimaLearner(), "order=1,1,0 fixed=ar1=0.5,drift=1", table).model());
    assertThat(drifting.numbers("forecast", "Baseline"))
        .containsExactly(new double[] {13, 14, 15}, within(1e-12));
    assertThat(drifting.numbers("forecast", "Add-Factor"))
        .containsExactly(new double[] {2, 3, 3.5}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "horizon=0",
        "horizon=-3",
        "horizon=10001",
        "horizon=1.5",
        "levels=0.95",
        "levels=100",
        "levels=x"
      })
  void refusesBadSettings(String setting) {
    assertThatThrownBy(() -> predict(setting, airline(40)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--" + setting.substring(0, setting.indexOf('=')));
  }
}
