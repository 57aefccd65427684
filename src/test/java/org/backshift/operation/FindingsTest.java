package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.testing.SimulatedSales.steady;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the learners say and show of a history. */
class FindingsTest {
  private static Run forecast(String settings, double[] sales) {
    return new Run(new AutoForecastLearner(), settings, Tables.monthly(2020, sales).table());
  }

  private static Run learn(Operation learner, String settings, double[] values) {
    return new Run(learner, settings, new Tables().numbers("value", values).table());
  }

  static List<String> datasets() {
    return new Reference("series").cases();
  }

  @ParameterizedTest
  @MethodSource("datasets")
  void anOrdinarySeriesGetsNoWarningOfItsHistory(String name) {
    String period = "period=" + Reference.period(name);
    double[] y = Reference.series(name);
    assertThat(learn(new AutoForecastLearner(), period, y).warnings)
        .allMatch(one -> one.contains("There is no value at"));
    for (Run run :
        List.of(
            learn(new HoltWinters(), period, y),
            learn(new ArimaLearner(), period + " order=0,1,1 seasonal=0,0,0", y))) {
      assertThat(run.warnings).noneMatch(one -> one.contains("takes the values as they are"));
    }
  }

  @Test
  void valuesThousandsOfTimesTheOthersAreCalledFar() {
    assertThat(forecast("", steady(48, 1, t -> t == 7 || t == 30 ? 5e5 : 100)).warnings)
        .singleElement()
        .asString()
        .contains("far from all other values", "1 more such case", "set aside");
  }

  @Test
  void aFarValueIsNamedHoweverOldOrSlight() {
    String simple = "period=1 trend=none season=none";
    assertThat(learn(new HoltWinters(), simple, steady(12_000, 2, t -> t == 9 ? 1e6 : 9)).warnings)
        .anyMatch(one -> one.contains("row 10, far from all other values"));
    assertThat(
            learn(new HoltWinters(), simple, steady(40, 3, 1e-5, t -> t == 39 ? 105 : 100))
                .warnings)
        .anyMatch(one -> one.contains("row 40, far from all other values"));
  }

  @Test
  void aShiftThatTheUserCallsPassingIsUndoneAloud() {
    double[] y = steady(70, 4, t -> t < 30 ? 100 : 200);
    assertThat(forecast("", y).text("summary", "Message")).contains("(--unusual) to passing");
    Run run = forecast("unusual=passing", y);
    assertThat(run.numbers("forecast", "Forecast")[0]).isCloseTo(100, withinPercentage(10));
    assertThat(run.warnings).singleElement().asString().contains("2022-07", "returns to the old");
  }

  @Test
  void aFirstSmallSaleNamesTheSettingThatMakesItALaunch() {
    double[] y = steady(21, 5, 0, t -> t < 20 ? 0 : 5);
    assertThat(forecast("", y).warnings).anyMatch(one -> one.contains("(--unusual) to lasting"));
    assertThat(forecast("unusual=lasting", y).numbers("forecast", "Forecast")[0])
        .isCloseTo(5, withinPercentage(20));
  }

  @Test
  void theViewMarksWhatWasSetAside() throws IOException {
    double[] y = steady(48, 6, t -> 100);
    assertThat(forecast("", y).view()).doesNotContain("Set aside", "New level");
    y[20] = 900;
    y[47] = 15;
    List<JsonNode> marks =
        new ObjectMapper()
            .readTree(forecast("", y).view()).findParents("y").stream()
                .filter(layer -> layer.toString().contains("\"Set aside\""))
                .toList();
    assertThat(marks).hasSize(1);
    assertThat(marks.get(0).get("y")).extracting(JsonNode::asDouble).containsExactly(900.0, 15.0);
    assertThat(forecast("unusual=keep", y).view()).doesNotContain("Set aside");
  }

  @Test
  void theViewMarksAFollowedChangeAsANewLevel() {
    assertThat(forecast("", steady(48, 7, t -> t < 43 ? 100 : 200)).view())
        .contains("New level")
        .doesNotContain("Set aside");
  }
}
