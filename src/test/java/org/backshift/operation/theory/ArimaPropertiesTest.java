package org.backshift.operation.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArimaPropertiesTest {
  private static final Reference R = new Reference("theory");

  static List<String> cases() {
    return R.cases();
  }

  private static Run properties(String settings, PortData... inputs) {
    return new Run(new ArimaProperties(), settings, inputs);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithArmaToMaAndArmaAcf(String name) {
    Run run = properties(R.text(name, "settings") + " maSign=plus lags=40 sigma2=3");
    for (String column : List.of("Psi", "Pi", "ACF", "PACF")) {
      assertThat(run.numbers("weights", column))
          .as(column)
          .containsExactly(R.numbers(name, column), within(1e-9));
    }
    assertThat(run.numbers("roots", "Modulus"))
        .containsExactly(R.numbers(name, "Modulus"), within(1e-9));
    assertThat(run.numbers("summary", "Differenced Variance")[0])
        .isCloseTo(3 * R.number(name, "variance"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar=0.5 mean=7 | true | true | returns to the mean of 7.",
        "ar=1,-0.5 | true | true | cycles every 8.0 steps, and the swings shrink by 29.3%",
        "ar=-0.5 | true | true | zigzags",
        "ma=1 | true | false | returns to the mean",
        "d=1 ma=0.4 | false | true | levels off.",
        "ar=0.7,0.3 | false | true | levels off",
        "ar=3,-3,1 | false | true | follows a parabola",
        "ar=1,-1 | false | true | cycles every 6.0 steps without fading",
        "ar=1.01 sma=2 period=4 | false | false | explodes",
        "d=1 mean=2 | false | true | line that changes by 2 a step",
        "d=2 | false | true | line whose slope",
        "sar=0.6 period=12 | true | true | seasonal pattern fades",
        "seasonalD=1 period=12 | false | true | levels off, with a seasonal pattern that repeats every 12"
      })
  void judgesTheRootsAndWordsTheLongRun(
      String settings, boolean stationary, boolean invertible, String words) {
    Run run = properties(settings);
    assertThat(run.cells("summary", "Stationary")).containsExactly(stationary);
    assertThat(run.cells("summary", "Invertible")).containsExactly(invertible);
    assertThat(run.text("summary", "Eventual Forecast")).contains(words);
  }

  @Test
  void anExplosiveProcessHasWeightsButNoCorrelations() {
    Run run = properties("ar=2 lags=2000");
    assertThat(run.numbers("weights", "Psi")).startsWith(2, 4, 8);
    assertThat(run.cells("weights", "ACF")).containsOnlyNulls();
    assertThat(run.warnings).singleElement().asString().contains("not stationary");
  }

  @Test
  void setsTheDifferencedSampleBesideAFittedModel() {
    Table airline = Tables.airline(0, 144).table();
    Run fit = new Run(new ArimaLearner(), "order=0,1,1 seasonal=0,1,1 transform=log", airline);
    Run run = properties("ar=0.5", fit.model());
    Run sample = new Run(new Autocorrelations(), "d=1 seasonalD=1 transform=log lags=36", airline);
    double theta = fit.estimate("ma1");
    assertThat(run.numbers("weights", "ACF")[0])
        .isCloseTo(-theta / (1 + theta * theta), within(1e-12));
    assertThat(run.numbers("weights", "Sample ACF"))
        .containsExactly(sample.numbers("correlations", "ACF"), within(1e-12));
    assertThat(run.warnings).singleElement().asString().contains("no effect", "--ar");
  }

  @Test
  void takesASmootherOnlyIfItHasAnEquivalent() {
    Table airline = Tables.airline(0, 60).table();
    Run simple =
        new Run(new HoltWinters(), "trend=none season=none error=additive alpha=0.3", airline);
    assertThat(properties("lags=3", simple.model()).numbers("weights", "Pi"))
        .containsExactly(new double[] {0.3, 0.21, 0.147}, within(1e-12));
    Run winters = new Run(new HoltWinters(), "season=multiplicative", airline);
    assertThatThrownBy(() -> properties("", winters.model()))
        .hasMessageContaining("no equivalent ARIMA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ar=0.5,,0.2 | --ar", "ma=x | --ma", "sar=0.5 | period", "d=2 mean=1 | --mean"})
  void refusesWhatIsNoModel(String settings, String words) {
    assertThatThrownBy(() -> properties(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
