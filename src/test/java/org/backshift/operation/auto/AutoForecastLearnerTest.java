package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Part;
import org.backshift.model.ForecastModel;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class AutoForecastLearnerTest {
  private static Run forecast(String settings, Table table) {
    return new Run(new AutoForecastLearner(), settings, table);
  }

  @Test
  void saysWhatWasCombinedAndComesCloseOnAHeldOutYear() {
    Run run = forecast("horizon=12", Tables.airline(0, 132).table());
    assertThat(run.text("summary", "Model"))
        .isEqualTo(
            "Combination of Smoothing, ARIMA, Theta, Theta of logs, Far-sighted smoothing, Last season, Last value and drift");
    assertThat(run.text("summary", "Equation"))
        .matches("forecast = 0\\.\\d\\d Smoothing \\[ETS.* \\+ 0\\.\\d\\d ARIMA \\[ARIMA.*");
    double[] actual = Reference.series("AirPassengers");
    for (int step = 0; step < 12; step++) {

      assertThat(run.numbers("forecast", "Forecast")[step])
          .isCloseTo(actual[132 + step], withinPercentage(12));
    }
    assertThat(
            IntStream.range(0, 12)
                .filter(
                    step ->
                        actual[132 + step] < run.numbers("forecast", "Lower 95")[step]
                            || actual[132 + step] > run.numbers("forecast", "Upper 95")[step]))
        .hasSizeLessThan(2);
    assertThat(run.view()).contains("What each member forecasts");
  }

  @Test
  void namesAnOutlier() {
    double[] y = Reference.series("Nile");
    y[50] = 1e6;
    assertThat(forecast("period=1", Tables.monthly(2000, y).table()).warnings)
        .singleElement()
        .asString()
        .contains("1000000 at 2004-03-01", "set aside");
  }

  @Test
  void aLaterZeroOrNegativeValueOnlyDropsTheMembersOnLogs() {
    ForecastModel model = forecast("", Tables.airline(0, 144).table()).model();
    Run run = new Run(new Predictor(), "", model, Tables.monthly(1961, 0, -5).table());
    assertThat(run.numbers("forecast", "Upper 95")).hasSize(24).doesNotContain(Double.NaN);
  }

  @Test
  void aGivenTransformHoldsForAllMembers() {
    Table table = Tables.airline(0, 144).table();
    for (String name : List.of("none", "log")) {
      Combination combination =
          ((CombinedForecaster)
                  forecast("transform=" + name, table).model().series().get(0).value().forecaster())
              .combination();
      assertThat(combination.parts())
          .extracting(Part::transform)
          .containsOnly(name.equals("log") ? Transform.LOG : Transform.NONE);
    }
  }
}
