package org.backshift.operation.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class RegressorTest {
  private static final List<String> KINDS = List.of("none", "flyer", "tv");

  private static int promotion(int t) {
    return t * t % 17 % 3;
  }

  private static double price(int t) {
    return 10 + (t * t % 7);
  }

  /**
   * Sales follow last month's price, a promotion, a holiday, a trend and a wave, with a trace of
   * noise.
   */
  private static double sales(int t) {
    return 50
        - 2 * price(t - 1)
        + 5 * promotion(t)
        + (t % 11 == 0 ? 8 : 0)
        + 0.5 * (t + 1)
        + 3 * Math.sin(2 * Math.PI * (t + 1) / 6.5);
  }

  private static Tables rows(int from, int observedTo, int to) {
    Random random = new Random(3);
    return Tables.monthly(
            LocalDate.of(2000, 1, 1).plusMonths(from),
            IntStream.range(from, to)
                .mapToDouble(
                    t -> t < observedTo ? sales(t) + 1e-4 * random.nextGaussian() : Double.NaN)
                .toArray())
        .with("price", ColumnType.NUMBER, i -> price(from + i))
        .with("promotion", ColumnType.TEXT, i -> KINDS.get(promotion(from + i)))
        .with("holiday", ColumnType.BOOLEAN, i -> (from + i) % 11 == 0);
  }

  private static Run learn(Tables rows) {
    return new Run(
        new ArimaLearner(),
        "order=0,0,0 regressors=price,promotion,holiday regressorLags=0,1 linearTrend=true fourier=6.5:1",
        rows.table());
  }

  @Test
  void recoversEveryKindOfTerm() {
    Run run = learn(rows(0, 90, 90));
    Map.of(
            "price",
            0.0,
            "price (lag 1)",
            -2.0,
            "holiday",
            8.0,
            "trend",
            0.5,
            "sin1[6.5]",
            3.0,
            "cos1[6.5]",
            0.0)
        .forEach(
            (term, value) ->
                assertThat(run.estimate(term)).as(term).isCloseTo(value, within(1e-3)));
    assertThat(run.cells("coefficients", "Term"))
        .contains("promotion=none", "promotion=tv")
        .doesNotContain("promotion=flyer");
  }

  @Test
  void futureValuesComeFromEitherTable() {
    double[] expected = IntStream.range(90, 95).mapToDouble(RegressorTest::sales).toArray();
    Run fromPredictor =
        new Run(
            new Predictor(),
            "",
            StoredModels.reloaded(learn(rows(0, 85, 85)).model()),
            Tables.shuffled(rows(85, 90, 95)));
    assertThat(fromPredictor.numbers("forecast", "Forecast"))
        .containsExactly(expected, within(1e-3));
    assertThat(fromPredictor.warnings).isEmpty();
    assertThat(
            new Run(new Predictor(), "", learn(rows(0, 90, 95)).model())
                .numbers("forecast", "Forecast"))
        .containsExactly(expected, within(1e-3));
    assertThatThrownBy(() -> new Run(new Predictor(), "", fromPredictor.model()))
        .hasMessageContaining("needs values of 'price'");
  }

  @Test
  void namesMissingFutureValuesAndUnknownLevels() {
    ForecastModel model = learn(rows(0, 90, 90)).model();
    assertThatThrownBy(() -> new Run(new Predictor(), "horizon=3", model, rows(90, 90, 92).table()))
        .hasMessageContaining("'price' at 2007-09-01");
    Table radio =
        Tables.monthly(LocalDate.of(2007, 7, 1), Double.NaN)
            .numbers("price", 3)
            .with("promotion", ColumnType.TEXT, i -> "radio")
            .with("holiday", ColumnType.BOOLEAN, i -> false)
            .table();
    assertThatThrownBy(() -> new Run(new Predictor(), "", model, radio))
        .hasMessageContaining("'radio' at 2007-07-01");
  }

  @Test
  void dropsConstantAndCollinearRegressorsByName() {
    Tables rows =
        rows(0, 60, 60)
            .with("flat", ColumnType.NUMBER, i -> 0.1)
            .with("cents", ColumnType.NUMBER, i -> 100 * price(i) + 7);
    Run run =
        new Run(
            new ArimaLearner(),
            "order=1,0,0 value=value regressors=price,flat,cents",
            rows.table());
    assertThat(run.text("summary", "Message"))
        .contains("'flat' was dropped", "'cents' was dropped");
    assertThat(run.cells("coefficients", "Term"))
        .containsExactly("ar1", "mean", "constant", "price");
  }
}
