package org.backshift.operation.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Method;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArimaSimulatorTest {
  private static final String MANY = "paths=8000 keepPaths=0 ";
  private static final Table AIRLINE = Tables.airline(0, 72).table();

  private static Run simulate(String settings, PortData... inputs) {
    return new Run(new ArimaSimulator(), settings, inputs);
  }

  /** With 8,000 paths, a 2.5% quantile has a standard error of 0.03 deviations. */
  static void assertMatchesPredictor(double deviations, int horizon, PortData... inputs) {
    Run paths = simulate(MANY + "horizon=" + horizon, inputs);
    Run limits = new Run(new Predictor(), "horizon=" + horizon, inputs);
    double[] errors = limits.numbers("forecast", "Std. Error");
    for (String column : List.of("Lower 95", "Lower 80", "Upper 80", "Upper 95")) {
      double[] gaps = paths.numbers("quantiles", column);
      double[] expected = limits.numbers("forecast", column);
      Arrays.setAll(gaps, step -> (gaps[step] - expected[step]) / errors[step]);
      assertThat(gaps).as(column).containsExactly(new double[horizon], within(deviations));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order=0,1,1 seasonal=0,1,1 transform=log",
        "order=2,1,0 constant=yes",
        "order=1,0,1 fourier=12:2 linearTrend=true transform=box-cox lambda=0.5"
      })
  void arimaQuantilesMatchThePredictor(String settings) {
    assertMatchesPredictor(0.14, 15, new Run(new ArimaLearner(), settings, AIRLINE).model());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trend=damped season=additive error=additive transform=log",
        "trend=additive season=multiplicative error=multiplicative",
        "trend=additive season=multiplicative error=additive",
        "trend=none season=additive error=additive intervals=observed",
        "trend=none season=none error=additive intervals=mad"
      })
  void holtWintersQuantilesMatchThePredictor(String settings) {
    assertMatchesPredictor(0.25, 14, new Run(new HoltWinters(), settings, AIRLINE).model());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HOLT_WINTERS")
  void everyOtherSmootherMatchesThePredictor(Method method) {
    Table nile = Tables.monthly(2000, Reference.series("Nile")).table();
    assertMatchesPredictor(
        0.2, 6, new Run(new HoltWinters(), "period=1 method=" + method, nile).model());
  }

  @Test
  void aCombinationMatchesThePredictorAndItsStepsHangTogether() {
    ForecastModel model = new Run(new AutoForecastLearner(), "", AIRLINE).model();
    assertMatchesPredictor(0.35, 12, model);
    Run run = simulate("horizon=12 errors=resample", model);
    double[] deviations = run.numbers("quantiles", "Std. Deviation");
    assertThat(run.numbers("summary", "Total Std. Deviation")[0])
        .isBetween(
            1.5 * Math.sqrt(Vectors.dot(deviations, deviations)), Arrays.stream(deviations).sum());
  }

  @Test
  void intermittentDemandIsZeroOrAWholeSizeAndHasTheForecastsMean() {
    double[] demand =
        IntStream.range(0, 60).mapToDouble(t -> t * t % 7 == 0 ? 3 + t % 4 : 0).toArray();
    Run fit = new Run(new AutoForecastLearner(), "horizon=6", Tables.monthly(2000, demand).table());
    assertThat(fit.text("summary", "Model")).contains("Croston");
    Run run = simulate("paths=8000 keepPaths=200 horizon=6", fit.model());
    assertThat(run.numbers("quantiles", "Mean"))
        .containsExactly(fit.numbers("forecast", "Forecast"), within(0.08));
    double[] values = run.numbers("simulated", "Value");
    assertThat(Arrays.stream(values))
        .allMatch(value -> value == Math.rint(value) && value >= 0 && value <= 12);
    // Nine of the sixty months sold, and the sizes 3 to 6 have the mean 4.3.
    assertThat(Arrays.stream(values).filter(value -> value > 0).count() / 1200.0)
        .isCloseTo(0.15, within(0.04));
    assertThat(Arrays.stream(values).filter(value -> value > 0).average().orElseThrow())
        .isCloseTo(4.3, within(0.6));
  }

  @Test
  void takesFutureRegressorsFromATable() {
    Table history =
        Tables.airline(0, 60).with("price", ColumnType.NUMBER, t -> t * 7 % 5 + 0.0).table();
    ForecastModel model =
        new Run(new ArimaLearner(), "order=1,1,0 regressors=price", history).model();
    Table plan = Tables.monthly(1954, Vectors.missing(3)).numbers("price", 1, 40, 2).table();
    assertMatchesPredictor(0.14, 3, model, plan);
    assertThatThrownBy(() -> simulate("", model)).hasMessageContaining("'price'");
    assertThatThrownBy(() -> simulate("", plan)).hasMessageContaining("needs a model");
  }

  @Test
  void aTransferModelAddsTheErrorsOfItsForecastInput() {
    double[] sales = Reference.series("BJsales");
    Table table =
        Tables.monthly(2000, sales)
            .with(
                "lead",
                ColumnType.NUMBER,
                t -> (t < 149 ? sales[t + 1] / 20 : 13) + Math.sin(t * t) / 9)
            .table();
    String settings =
        "input=lead delay=1 numerator=0 denominator=1 order=0,1,1 transform=log stepAt=2008-05";
    ForecastModel model = new Run(new TransferLearner(), settings, table).model();
    assertMatchesPredictor(0.14, 9, model);
    Table plan =
        Tables.monthly(LocalDate.of(2012, 7, 1), Vectors.missing(2))
            .numbers("lead", 14, 15)
            .table();
    assertMatchesPredictor(0.14, 9, model, plan);
    assertThat(simulate("horizon=9 errors=resample", model, plan).warnings)
        .singleElement()
        .asString()
        .contains("'lead' is forecast from");
    assertThat(new Run(new ArimaProperties(), "", model).text("summary", "Equation"))
        .contains("(1 - B) n");
  }

  /** Steps 2 to 4 of a random walk add up to 3 e1 + 3 e2 + 2 e3 + e4. */
  @Test
  void givesTheChanceThatATotalPassesAThreshold() {
    Run run =
        simulate(
            MANY + "d=1 start=10 mean=1 length=4 totalFrom=2 threshold=" + (39 + Math.sqrt(23)));
    assertThat(run.numbers("summary", "Chance Above")[0]).isCloseTo(0.1587, within(0.015));
    assertThat(run.numbers("summary", "Total Std. Deviation")[0])
        .isCloseTo(Math.sqrt(23), withinPercentage(3));
  }

  @Test
  void resampledErrorsKeepTheirSkew() {
    double[] values = IntStream.range(0, 50).mapToDouble(t -> t % 5 == 0 ? 10 : 0).toArray();
    Run fit = new Run(new ArimaLearner(), "order=0,0,0", Tables.monthly(2000, values).table());
    Run run = simulate("errors=resample variance=sigma2 horizon=1 threshold=5", fit.model());
    assertThat(Arrays.stream(run.numbers("simulated", "Value")).map(v -> Math.abs(v - 5)))
        .allMatch(distance -> Math.abs(distance - 5) < 1e-9);
    assertThat(run.numbers("summary", "Chance Above")[0]).isCloseTo(0.2, within(0.04));
  }

  @Test
  void pathsDependOnTheSeedButNotOnThreadsOtherSeriesOrTheirNumber() {
    Tables second = Tables.airline(0, 40).group("b");
    String learn = "group=group order=1,1,0";
    ForecastModel both =
        new Run(new ArimaLearner(), learn, Tables.stack(Tables.airline(0, 40).group("a"), second))
            .model();
    ForecastModel alone = new Run(new ArimaLearner(), learn, second.table()).model();
    double[] all = simulate("paths=3 horizon=2 threads=2", both).numbers("simulated", "Value");
    double[] own =
        simulate("paths=9 keepPaths=3 horizon=2 threads=1", alone).numbers("simulated", "Value");
    assertThat(all).hasSize(12).endsWith(own).doesNotHaveDuplicates();
    assertThat(simulate("paths=3 horizon=2 seed=2", alone).numbers("simulated", "Value"))
        .doesNotContain(own);
  }

  @ParameterizedTest
  @CsvSource({
    "ar=1, not stationary",
    "paths=100000 length=1000, --paths",
    "length=5 totalFrom=6, --total-from"
  })
  void refusesWhatCannotBeDrawn(String settings, String words) {
    assertThatThrownBy(() -> simulate(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
