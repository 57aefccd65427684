package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backshift.operation.reconcile.Company.MONTHS;
import static org.backshift.operation.reconcile.Company.START;
import static org.backshift.operation.reconcile.Company.names;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.summary;
import static org.backshift.testing.StoredModels.reloaded;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.ColumnType;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part sells 100, or 150 when promoted. Every model goes through its file. */
class PlansTest {
  private static final String TOTAL = "(all), (all)";
  private static final String COLUMNS = "time=month value=value group=region,product ";
  private static final IntPredicate USUAL = t -> t < MONTHS && t % 7 == 3;

  /** The rows from one month to before another, with values before a third. */
  private static Tables rows(String name, int from, int sold, int to, IntPredicate promoted) {
    return rows(name, IntStream.range(from, to).toArray(), false, sold, promoted);
  }

  private static Tables rows(
      String name, int[] steps, boolean daily, int sold, IntPredicate promoted) {
    double[] level = sales(100, name.hashCode());
    return new Tables()
        .with(
            "month",
            ColumnType.DATE,
            steps.length,
            i -> daily ? START.plusDays(steps[i]) : START.plusMonths(steps[i]))
        .with(
            "value",
            ColumnType.NUMBER,
            i ->
                steps[i] < sold
                    ? level[steps[i] % MONTHS] + (promoted.test(steps[i]) ? 50 : 0)
                    : null)
        .with("promo", ColumnType.NUMBER, i -> promoted.test(steps[i]) ? 1.0 : 0.0)
        .with("region", ColumnType.TEXT, i -> name.split(", ", -1)[0])
        .with("product", ColumnType.TEXT, i -> name.split(", ", -1)[1]);
  }

  private static Tables planned(String name, int steps) {
    return rows(name, 0, MONTHS, MONTHS + steps, USUAL);
  }

  private static Tables ended(String name) {
    return rows(name, 0, 40, 40, USUAL);
  }

  private static ForecastModel learn(String command, Tables... parts) {
    String own =
        switch (command) {
          case "transfer" -> "input=promo delay=0 numerator=0 denominator=0 order=0,0,0";
          case "arima" -> "regressors=promo order=0,0,0 seasonal=0,0,0";
          default -> "regressors=promo";
        };
    return reloaded(Company.learn(command, COLUMNS + own, parts));
  }

  private static Run predict(String settings, ForecastModel model, Tables... rows) {
    return rows.length == 0
        ? new Run(Operations.named("predict"), settings, model)
        : new Run(Operations.named("predict"), settings, model, Tables.stack(rows));
  }

  private static void assertSameParts(Run predicted) {
    Run run = reconcile("", reloaded(predicted.model()));
    for (String part : names(predicted, "forecast")) {
      assertThat(of(run, part, "Unreconciled"))
          .containsExactly(of(predicted, part, "Forecast"), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "arima", "regress", "transfer"})
  void usesThePlanOfTheLastPredictorAlone(String command) {
    ForecastModel model = learn(command, planned("N, A", 3), planned("N, B", 3));
    Run night =
        predict(
            "biasAdjust=true",
            model,
            rows("N, A", MONTHS, MONTHS + 1, MONTHS + 5, t -> t == MONTHS + 2),
            rows("N, B", MONTHS, MONTHS + 1, MONTHS + 5, USUAL));
    assertSameParts(night);
    assertThat(of(reconcile("", reloaded(night.model())), TOTAL, "Unreconciled"))
        .containsExactly(new double[] {200, 250, 200, 200}, within(12.0));

    Run next = predict("biasAdjust=true", reloaded(night.model()));
    assertThat(of(next, "N, A", "Forecast")).containsExactly(new double[] {100, 100}, within(5.0));
    assertSameParts(next);
    assertThat(StoredModels.text(next.model())).doesNotContain("\"plan\"");
  }

  @Test
  void aPlanThatHasRunOutIsAskedOfTheNodesBefore() {
    ForecastModel model = learn("arima", planned("N, A", 0), planned("N, B", 0));
    assertThatThrownBy(() -> reconcile("", model))
        .hasMessageContainingAll("'promo' at 2023-01-01", "the Predictor's new rows")
        .hasMessageNotContainingAny("--data", "--horizon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "arima"})
  void tooLongAHorizonIsNotBlamedOnAnEndedPart(String command) {
    ForecastModel model = learn(command, ended("A, A"), planned("N, A", 3), planned("N, B", 3));
    assertThatThrownBy(() -> reconcile("horizon=4", model))
        .hasMessageContainingAll("'N, A'", "'promo' at 2023-04-01", "--horizon");
  }

  @Test
  void thePredictorDoesNotBlameAPartWithoutAModelEither() {
    ForecastModel model = learn("forecast", ended("A, A"), planned("N, A", 3));
    assertThatThrownBy(() -> predict("horizon=4", model))
        .hasMessageContainingAll("'N, A'", "'promo' at 2023-04-01");
  }

  @Test
  void anEndedPartNeedsNoPlanUntilItSellsAgain() {
    ForecastModel model = learn("forecast", planned("N, A", 3), planned("N, B", 3), ended("N, C"));
    Run night = predict("", model, rows("N, A", MONTHS, MONTHS, MONTHS + 3, USUAL));
    assertThat(names(night, "forecast")).doesNotContain("N, C");
    for (ForecastModel one : Arrays.asList(model, reloaded(night.model()))) {
      Run run = reconcile("", one);
      assertThat(run.warnings).isEmpty();
      assertThat(of(run, "N, C", "Forecast")).containsExactly(0, 0, 0);
      assertThat(summary(run, TOTAL, "Parts")).isEqualTo("3");
      assertThat(summary(run, TOTAL, "Status")).isEqualTo("ok");
    }

    Run back = predict("", model, rows("N, C", MONTHS - 1, MONTHS, MONTHS + 3, USUAL));
    assertThat(summary(reconcile("", reloaded(back.model())), TOTAL, "Message"))
        .contains("leaves out 1 part", "N, C");
  }

  @Test
  void aPartThatTheLearnerFailedForItsPlanIsToldTheRemedy() {
    ForecastModel model =
        learn("forecast", planned("N, A", 3), planned("N, B", 3), planned("N, C", 0));
    assertThat(summary(reconcile("", model), "N, C", "Message"))
        .contains("The learner said", "'promo'", "learn the model again");
    ForecastModel older =
        learn("forecast", planned("N, A", 3), planned("N, B", 3), ended("N, C"))
            .withAsRun(Map.of());
    assertThat(summary(reconcile("", older), "N, C", "Message"))
        .contains("If the part has ended", "learning again is enough");
  }

  @Test
  void namesThePartWhosePlanCutsEveryForecast() {
    ForecastModel model = learn("arima", planned("N, A", 6), planned("N, B", 2));
    Run run = reconcile("", model);
    assertThat(of(run, TOTAL, "Forecast")).hasSize(2);
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("after 2 steps", "1 part ('N, B')", "up to 6 steps");
    assertThat(reconcile("horizon=2", model).warnings).isEmpty();
  }

  /** Twenty weeks from a Monday and a plan for one more, whose Thursday is promoted. */
  private static Tables shop(String name, int closedDay) {
    int[] days = IntStream.range(0, 147).filter(t -> t % 7 != closedDay).toArray();
    return rows(name, days, true, 140, t -> t % 11 == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "arima", "regress"})
  void aTotalNeedsNoPlanWhileItsPartsAreClosed(String command) {
    Run run = reconcile("", learn(command, shop("N, A", 6), shop("N, B", 6), shop("S, A", -1)));
    assertThat(summary(run, "N, (all)", "Status")).isEqualTo("ok");
    assertThat(of(run, "N, (all)", "Unreconciled"))
        .containsExactly(new double[] {200, 200, 200, 300, 200, 200, 0}, within(8.0));
  }

  @Test
  void norOnceThePartThatWasOpenHasEnded() {
    Tables gone = rows("N, C", IntStream.range(0, 70).toArray(), true, 70, t -> t % 11 == 0);
    Run run =
        reconcile("", learn("forecast", shop("N, A", 6), shop("N, B", 6), gone, shop("S, A", -1)));
    assertThat(run.warnings).noneMatch(text -> text.contains("'promo'"));
    double[] north = of(run, "N, (all)", "Unreconciled");
    assertThat(north[3] - north[2]).isCloseTo(100, within(25.0));
    assertThat(of(run, "N, (all)", "Forecast")[6]).isZero();
  }
}
