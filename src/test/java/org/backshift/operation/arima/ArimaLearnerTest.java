package org.backshift.operation.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ArimaLearnerTest {
  public static final String AIRLINE = "order=0,1,1 seasonal=0,1,1 transform=log";

  private static Run learn(String settings, Table table) {
    return new Run(new ArimaLearner(), settings, table);
  }

  private static Run learn(String settings, String series) {
    return learn(settings, new Tables().numbers("y", Reference.series(series)).table());
  }

  @Test
  void fitsTheAirlineModelFromRowsInAnyOrder() {
    Run run = learn(AIRLINE, Tables.shuffled(Tables.airline(0, 144)));
    assertThat(run.numbers("coefficients", "Estimate"))
        .containsExactly(new double[] {0.4018, 0.5569}, within(5e-5));
    assertThat(run.numbers("coefficients", "Std. Error"))
        .containsExactly(new double[] {0.0896, 0.0731}, within(5e-5));
    assertThat(run.numbers("summary", "Log-Likelihood")[0]).isCloseTo(244.696, within(1e-3));
    assertThat(run.numbers("summary", "Sigma2")[0]).isCloseTo(0.0013481, within(5e-8));
    assertThat(run.numbers("summary", "AICc")[0]).isCloseTo(-483.204, within(1e-3));
    assertThat(run.numbers("summary", "BIC")[0]).isCloseTo(-474.767, within(1e-3));
    assertThat(run.text("summary", "Equation"))
        .isEqualTo("(1 - B)(1 - B^12) log(y) = (1 - 0.4018 B)(1 - 0.5569 B^12) e");
    assertThat(run.text("summary", "Status")).isEqualTo("ok");
    assertThat(run.cells("fitted", "Fitted").lastIndexOf(null)).isEqualTo(12);
    assertThat(run.numbers("fitted", "Residual")[143])
        .isEqualTo(432 - run.numbers("fitted", "Fitted")[143]);
    assertThat(run.result.variables())
        .containsEntry("arima_seasonal_q", 1)
        .containsKey("arima_aicc");
  }

  @Test
  void thePlusSignTurnsCoefficientsAndHeldValuesButNotTheEquation() {
    Run run = learn(AIRLINE + " maSign=plus fixed=ma1=-0.3", Tables.airline(0, 144).table());
    assertThat(run.estimate("ma1")).isEqualTo(-0.3);
    assertThat(run.estimate("sma1")).isNegative();
    assertThat(run.text("summary", "Equation")).contains("(1 - 0.3 B)");
  }

  @Test
  void searchesWhatIsNotGiven() {
    Table table = Tables.airline(0, 144).table();
    assertThat(learn("transform=log", table).text("summary", "Model"))
        .isEqualTo("ARIMA(0,1,1)(0,1,1)[12]");
    assertThat(learn("order=1,1,0", table).text("summary", "Model")).isEqualTo("ARIMA(1,1,0)");
    Run partly = learn("order=3,auto,auto seasonal=0,1,auto maxQ=1", table);
    assertThat(partly.cells("candidates", "Model"))
        .hasSizeGreaterThan(2)
        .allMatch(name -> name.toString().matches("ARIMA\\(3,1,[01]\\)\\(0,1,\\d\\)\\[12]"));
    assertThat(partly.cells("candidates", "Chosen")).startsWith(true).containsOnlyOnce(true);
  }

  @Test
  void resultsDoNotDependOnThreadsOrUnit() {
    double[] y = Reference.series("USAccDeaths");
    Table table =
        Tables.shuffled(
            Tables.monthly(1973, y).group("a"),
            Tables.monthly(1973, Arrays.stream(y).map(v -> v * 1e-13).toArray()).group("b"),
            Tables.monthly(1973, Arrays.stream(y).map(v -> 1e9 + v / 1024).toArray()).group("c"));
    Run one = learn("group=group threads=1", table);
    assertThat(StoredModels.text(learn("group=group threads=3", table).model()))
        .isEqualTo(StoredModels.text(one.model()));
    double[] e = one.numbers("coefficients", "Estimate");
    assertThat(e).containsExactly(new double[] {e[0], e[1], e[0], e[1], e[0], e[1]}, within(1e-6));
  }

  @Test
  void aFailedSeriesLeavesTheOthers() {
    Run run =
        learn(
            AIRLINE + " group=group",
            Tables.stack(
                Tables.airline(0, 144).group("long"), Tables.airline(0, 20).group("short")));
    assertThat(run.cells("summary", "Status")).containsExactly("ok", "failed");
    assertThat(run.warnings)
        .hasSize(2)
        .last()
        .asString()
        .contains("1 of 2 series", "'short'", "at least 26 rows", "has 20");
    assertThat(run.cells("coefficients", "group")).containsOnly("long");
  }

  @Test
  void usersColumnsKeepTheirNames() {
    Run run =
        learn(
            "order=0,1,0 group=Model value=value,other",
            Tables.airline(0, 30)
                .with("other", ColumnType.NUMBER, i -> i * i + 0.5)
                .with("Model", ColumnType.TEXT, i -> "T")
                .table());
    assertThat(run.header("summary"))
        .startsWith("Model", "Column", "Status", "Message", "Model (#1)");
    assertThat(run.cells("summary", "Column")).containsExactlyInAnyOrder("value", "other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "transform=log; 0; is 0 at 2000-03-01, and a log transform needs values above zero",
        "transform=none; Infinity; infinite",
        "value=sales; 3; sales",
        "value=month; 3; month",
        "order=9,0,0; 3; needs at least 11 rows",
        "order=1,1; 3; three orders",
        "order=-1,0,0; 3; a whole number from 0",
        "order=0,0,0 seasonal=0,1,0 period=1; 3; need a period",
        "order=1,0,0 fixed=ar1=1.2; 3; not stationary",
        "order=1,0,0 fixed=ma1=0.2; 3; has no term ma1",
        "order=0,0,1 method=cochrane-orcutt; 3; is for AR errors"
      })
  void refusesBadInputByName(String settings, double third, String message) {
    Table table = Tables.monthly(2000, 5, 7, third, 6, 9, 4).table();
    assertThatThrownBy(() -> learn(settings, table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnEmptyTable() {
    assertThatThrownBy(() -> learn("", Tables.monthly(2000).table()))
        .hasMessageContaining("is empty");
  }

  @Test
  void fallsBackAndSaysSo() {
    Run run = learn("", Tables.monthly(2000, 5, 7).table());
    assertThat(run.estimate("mean")).isCloseTo(6, within(1e-12));
    assertThat(run.text("summary", "Message")).contains("falls back");
  }

  @Test
  void warnsOfUnitRootsAndCancellingFactors() {
    assertThat(learn("order=0,2,1", "lh").text("summary", "Message"))
        .contains("MA part has a root near", "one difference fewer");
    assertThat(learn("order=1,0,1 fixed=ar1=0.5,ma1=0.45", "lh").text("summary", "Message"))
        .contains("nearly cancel");
    assertThat(learn("order=1,0,1", "LakeHuron").warnings).isEmpty();
  }

  @Test
  void forecastsFromAPublishedEquation() {
    Run run =
        learn(
            "order=1,0,0 fixed=ar1=0.5,constant=10,sigma2=4", Tables.monthly(2000, 12, 30).table());
    Run forecast = new Run(new Predictor(), "horizon=2", run.model());
    assertThat(forecast.numbers("forecast", "Forecast"))
        .containsExactly(new double[] {25, 22.5}, within(1e-12));
    assertThat(forecast.numbers("forecast", "Std. Error"))
        .containsExactly(new double[] {2, Math.sqrt(5)}, within(1e-12));
  }
}
