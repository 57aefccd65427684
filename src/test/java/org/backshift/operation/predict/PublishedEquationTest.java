package org.backshift.operation.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forecasts from given errors, and the baseline under a forecast, against sums done by hand. */
class PublishedEquationTest {
  private static ForecastModel model(String settings, double... values) {
    return new Run(
            new ArimaLearner(), "step=month " + settings, Tables.monthly(2020, values).table())
        .model();
  }

  @Test
  void theLastValueAndErrorGiveTheBooksForecast() {
    ForecastModel model =
        model("period=1 order=1,0,1 fixed=ar1=0.8,ma1=0.2,constant=25,sigma2=4", 140);
    Run run = new Run(new Predictor(), "lastErrors=10 horizon=2", model);
    assertThat(run.numbers("forecast", "Forecast"))
        .containsExactly(new double[] {135, 133}, within(1e-9));
    assertThat(run.numbers("forecast", "Std. Error"))
        .containsExactly(new double[] {2, 2 * Math.sqrt(1.36)}, within(1e-9));
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void errorsAreInTimeOrderAndOnTheTransformedScale() {
    ForecastModel model =
        model("period=1 order=0,1,2 transform=log fixed=ma1=0.5,ma2=0.2,sigma2=1", 90, 100);
    assertThat(
            new Run(new Predictor(), "lastErrors=0.3,-0.1 horizon=2", model)
                .numbers("forecast", "Forecast"))
        .containsExactly(new double[] {100 * Math.exp(-0.01), 100 * Math.exp(0.01)}, within(1e-9));
  }

  /** After a long series the exact filter is the difference equation. */
  @Property(tries = 10, seed = "1")
  void theModelsOwnLastErrorsChangeNothing(@ForAll @IntRange(min = 1, max = 15) int count) {
    Run learnt =
        new Run(
            new ArimaLearner(),
            "order=1,1,1 seasonal=0,1,1 fixed=ar1=0.3,ma1=0.5,sma1=0.2",
            Tables.airline(0, 144).table());
    List<String> errors =
        learnt.cells("fitted", "Residual").subList(144 - count, 144).stream()
            .map(String::valueOf)
            .toList();
    assertThat(
            new Run(new Predictor(), "lastErrors=" + String.join(",", errors), learnt.model())
                .numbers("forecast", "Upper 95"))
        .containsExactly(
            new Run(new Predictor(), "", learnt.model()).numbers("forecast", "Upper 95"),
            within(1e-5));
  }

  @Test
  void errorsThatCannotBeUsedAreRefused() {
    Table two = Tables.stack(Tables.airline(0, 24).group("a"), Tables.airline(0, 24).group("b"));
    assertRefused(
        new Run(new ArimaLearner(), "group=group order=0,1,1", two).model(), "1", "one series");
    assertRefused(
        new Run(new HoltWinters(), "", Tables.airline(0, 24).table()).model(),
        "1",
        "ARIMA Learner");
    assertRefused(model("period=1 order=0,1,0", 1, 3, 2), "1", "no MA terms");
    ForecastModel brief =
        model("period=1 order=2,0,1 fixed=ar1=0.5,ar2=0.2,ma1=0.4,mean=0,sigma2=1", 3);
    assertRefused(brief, "1", "last 2 rows");
    assertRefused(brief, "1,,2", "numbers with commas");
  }

  private static void assertRefused(ForecastModel model, String errors, String words) {
    assertThatThrownBy(() -> new Run(new Predictor(), "lastErrors=" + errors, model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"transform=log", "transform=box-cox lambda=0.5 constant=yes"})
  void aRandomWalkHasNoAddFactorWhenAdjustedForBias(String transform) {
    ForecastModel walk = model("period=1 order=0,1,0 " + transform, Reference.series("Nile"));
    assertThat(
            new Run(new Predictor(), "baseline=true biasAdjust=true", walk)
                .numbers("forecast", "Add-Factor"))
        .containsOnly(0);
  }

  @Test
  void theAdjustedBaselineHasTheForecastsVariance() {
    ForecastModel model =
        model("period=1 order=1,0,0 transform=log fixed=ar1=0.5,mean=2,sigma2=0.16", 20);
    assertThat(
            new Run(new Predictor(), "baseline=true biasAdjust=true horizon=2", model)
                .numbers("forecast", "Baseline"))
        .containsExactly(new double[] {Math.exp(2.08), Math.exp(2.1)}, within(1e-9));
  }
}
