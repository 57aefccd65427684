package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.operation.auto.Shops.FIRST;
import static org.backshift.operation.auto.Shops.assertFollows;
import static org.backshift.operation.auto.Shops.assertSameForecast;
import static org.backshift.operation.auto.Shops.days;
import static org.backshift.operation.auto.Shops.forecast;
import static org.backshift.operation.auto.Shops.points;
import static org.backshift.operation.auto.Shops.sales;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.SimulatedSales;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.backshift.view.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressorEffectsTest {
  private static final int ROWS = 140;
  private static final int AHEAD = 14;
  private static final String X = "regressors=x";

  private static Table table(IntToDoubleFunction demand, IntFunction<?> x) {
    return table(sales(ROWS, AHEAD, demand), x);
  }

  private static Table table(double[] values, IntFunction<?> x) {
    return days(values)
        .with("x", x.apply(1) instanceof String ? ColumnType.TEXT : ColumnType.NUMBER, x)
        .table();
  }

  private static double promotion(int t) {
    return t % 11 == 3 || t % 17 == 0 ? 1 : 0;
  }

  private static double promoted(int t) {
    return (100 + t) * (t % 7 == 5 ? 1.4 : 1) * (1 + 0.6 * promotion(t));
  }

  @Test
  void aPromotionMultipliesAndIsPutInWords() {
    Run run = forecast(X, table(RegressorEffectsTest::promoted, RegressorEffectsTest::promotion));
    assertFollows(run, ROWS, RegressorEffectsTest::promoted, 8);
    double[] effects = run.numbers("forecast", "Effect of x");
    for (int step = 0; step < AHEAD; step++) {
      assertThat(effects[step] / points(run)[step])
          .isCloseTo(promotion(ROWS + step) * 0.6 / 1.6, within(0.03));
    }
    assertThat(run.view())
        .contains("What the forecast is made of")
        .containsPattern("x.{1,6} at 1 adds (5[5-9]|6[0-5])%, against 0");
    assertThat(run.warnings).isEmpty();
    assertThat(new Run(Operations.named("diagnose"), "", run.model()).view()).contains("Ljung");
    assertThat(new Run(Operations.named("backtest"), "origins=2 horizon=7", run.model()).warnings)
        .isEmpty();
  }

  @Test
  void theUnitsMakeNoDifference() {
    double[] values = sales(ROWS, AHEAD, RegressorEffectsTest::promoted);
    double[] usual = points(forecast(X, table(values, RegressorEffectsTest::promotion)));
    Vectors.scale(values, 1e6);
    double[] scaled = points(forecast(X, table(values, t -> 1e-3 * promotion(t))));
    Vectors.scale(scaled, 1e-6);
    assertThat(scaled).containsExactly(usual, within(0.05));
  }

  @Test
  void eachCategoryHasItsOwnEffectAndItsNameStaysText() {
    List<String> names = List.of("none", "</script><b>tv", "%s leaflet");
    IntFunction<Integer> offer = t -> t % 9 == 0 ? 1 : t % 5 == 0 ? 2 : 0;
    IntToDoubleFunction demand = t -> new double[] {100, 200, 130}[offer.apply(t)];
    Run run = forecast(X, table(demand, t -> names.get(offer.apply(t))));
    assertFollows(run, ROWS, demand, 6);
    assertThat(run.view()).contains("%s leaflet");
    assertThat(Page.html(run.result.view().get())).contains("tv").doesNotContain("<b>tv");
  }

  @Test
  void theCommonestOfManyLevelsGetTheirEffects() {
    IntFunction<String> level = t -> t % 4 == 0 ? "z" : t % 4 == 1 ? "none" : "code " + t % 100;
    IntToDoubleFunction demand = t -> t % 4 == 0 ? 200 : 100;
    Run run = forecast(X, table(sales(200, 100, demand), level));
    assertFollows(run, 200, demand, 10);
    assertThat(run.warnings).singleElement().asString().contains("'x'", "40 commonest levels");
  }

  @Test
  void temperatureActsAlongACurveThatLevelsOffBeyondItsRange() {
    double[] heat = new Random(3).doubles(ROWS + AHEAD, 0, 30).toArray();
    IntToDoubleFunction demand = t -> 100 + 0.4 * Math.pow(heat[t] - 15, 2);
    assertFollows(forecast(X, table(demand, t -> heat[t])), ROWS, demand, 12);

    Run far = forecast(X, table(demand, t -> t < ROWS ? heat[t] : 30.0 + 3 * (t - ROWS)));
    double[] effects = far.numbers("forecast", "Effect of x");
    for (int step = 1; step < AHEAD; step++) {
      assertThat(effects[step]).isGreaterThan(0.97 * effects[step - 1]);
    }
    assertThat(effects[AHEAD - 1]).isCloseTo(effects[4], withinPercentage(3));
    assertThat(far.warnings)
        .singleElement()
        .asString()
        .contains("'x' is 39 at", "far outside", "held");
  }

  @Test
  void aRegressorThatNeverChangedBeforeIsWarnedOf() {
    Run run = forecast(X, table(t -> 100, t -> t == ROWS + 2 ? 1.0 : 0.0));
    assertFollows(run, ROWS, t -> 100, 3);
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("'x' is 1 at 2021-05-26", "always 0", "ignores it");
  }

  @Test
  void aUselessRegressorDoesNoHarm() {
    IntToDoubleFunction demand = t -> t % 7 == 5 ? 150 : 100;
    double[] alone = points(forecast("", days(sales(ROWS, 0, demand)).table()));
    for (int seed = 0; seed < 3; seed++) {
      double[] noise = new Random(seed).doubles(ROWS + AHEAD).toArray();
      assertThat(points(forecast(X, table(demand, t -> noise[t]))))
          .containsExactly(alone, within(2.0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"steady", "negative", "negative and shifted", "sporadic", "in doubt"})
  void closedGivesExactlyZero(String kind) {
    IntPredicate closed = t -> t % 13 == 9;
    double[] values =
        kind.equals("sporadic")
            ? SimulatedSales.sporadic(ROWS, 2, t -> 0.45)
            : SimulatedSales.steady(ROWS, 2, t -> 100);
    for (int t = 0; t < ROWS; t++) {
      values[t] -= kind.startsWith("negative") ? 101 : 0;
      values[t] += kind.endsWith("shifted") && t > 90 ? 60 : 0;
      values[t] *= closed.test(t) ? 0 : kind.equals("in doubt") && t > ROWS - 4 ? 3 : 1;
    }
    Run run =
        forecast(X, table(Vectors.resized(values, ROWS + AHEAD), t -> closed.test(t) ? 1.0 : 0.0));
    // The last row with a value was closed too.
    for (String column : List.of("Forecast", "Std. Error", "Lower 95", "Upper 95")) {
      assertThat(run.cells("forecast", column).get(12)).as(column).isEqualTo(0.0);
    }
    assertThat(run.numbers("forecast", "Upper 95")[0]).isPositive();
    assertThat(run.view()).contains("gives 0");
  }

  @Test
  void aFlagThatOnlyEverClosedSundaysClosesAWednesday() {
    IntPredicate closed = t -> t % 7 == 6 || t == ROWS + 2;
    IntToDoubleFunction demand = t -> closed.test(t) ? 0 : t % 7 == 5 ? 150 : 100;
    assertFollows(forecast(X, table(demand, t -> closed.test(t) ? 0.0 : 1.0)), ROWS, demand, 6);
  }

  @Test
  void aPromotionOnAClosedSundayClosesNothingElse() {
    IntToDoubleFunction demand = t -> t % 7 == 6 ? 0 : 100;
    assertFollows(
        forecast(X, table(demand, t -> t == 69 || t == ROWS + 2 ? 1.0 : 0.0)), ROWS, demand, 6);
  }

  @Test
  void anEffectThatAddsMayGoBelowZero() {
    IntFunction<Double> x = t -> t % 5 < 2 ? -1.0 : t % 5 == 2 ? 2.0 : 1.0;
    double[] values = sales(ROWS, AHEAD, t -> 50);
    Arrays.setAll(values, t -> values[t] + 100 * x.apply(t));
    Run run = forecast(X, table(values, x));
    assertFollows(run, ROWS, t -> 50 + 100 * x.apply(t), 6);
    assertThat(run.numbers("forecast", "Upper 95")[0]).isNegative();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 3, 20})
  void aFlagSeenOnceIsNoOutlier(double factor) {
    IntPredicate on = t -> t == 80 || t == ROWS + 3;
    IntToDoubleFunction demand = t -> on.test(t) ? 100 * factor : 100;
    assertFollows(forecast(X, table(demand, t -> on.test(t) ? 1.0 : 0.0)), ROWS, demand, 20);
  }

  @Test
  void gapsInARegressorAreBridged() {
    Run run =
        forecast(
            X,
            table(
                RegressorEffectsTest::promoted,
                t -> t < ROWS && t % 10 == 9 ? null : (Object) promotion(t)));
    assertFollows(run, ROWS, RegressorEffectsTest::promoted, 8);
    assertThat(run.warnings).singleElement().asString().contains("'x' is missing in 14 rows");
  }

  @Test
  void missingFutureValuesAreNamed() {
    Table table = table(RegressorEffectsTest::promoted, RegressorEffectsTest::promotion);
    assertThatThrownBy(() -> forecast(X + " horizon=17", table))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "'x' at 2021-06-07, 2021-06-08, 2021-06-09", "same table", "--horizon")
        .hasMessageNotContaining("--data");
  }

  @Test
  void thePredictorTakesNewRowsAndPlans() {
    ForecastModel model =
        forecast(X, table(RegressorEffectsTest::promoted, RegressorEffectsTest::promotion)).model();
    int more = 20;
    Table newer =
        new Tables()
            .with("time", ColumnType.DATE, more + AHEAD, t -> FIRST.plusDays(ROWS + t))
            .numbers("value", sales(more, AHEAD, t -> promoted(ROWS + t)))
            .with("x", ColumnType.NUMBER, t -> promotion(ROWS + t))
            .table();
    Run run = new Run(new Predictor(), "", StoredModels.reloaded(model), newer);
    assertFollows(run, ROWS + more, RegressorEffectsTest::promoted, 8);
    assertThat(run.warnings).isEmpty();
    assertSameForecast(
        new Run(new Predictor(), "", StoredModels.reloaded(run.model()), newer), run);
  }
}
