package org.backshift.operation.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.backtest.Backtest;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Regression Learner on awkward tables, and its model in the other nodes. */
class RegressionLearnerTest {
  private static final int ROWS = 40;
  private static final double[] X = noise(1);
  private static final double[] Z = noise(2);
  private static final double[] ERRORS = noise(3);

  private static double[] noise(int seed) {
    Random random = new Random(seed);
    return DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
  }

  /** y = 10 + 3x + error, and an idle z. */
  private static Tables cases(IntPredicate observed) {
    return new Tables()
        .with(
            "y", ColumnType.NUMBER, ROWS, t -> observed.test(t) ? 10 + 3 * X[t] + ERRORS[t] : null)
        .numbers("x", X)
        .numbers("z", Z);
  }

  private static Run learn(String settings, Tables table) {
    return new Run(new RegressionLearner(), ("value=y " + settings).strip(), table.table());
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "forward", "backward", "stepwise", "best"})
  void dropsCollinearTermsByName(String method) {
    Tables table =
        cases(t -> true)
            .with("sum", ColumnType.NUMBER, t -> 1e6 + X[t] + Z[t])
            .with("fixed", ColumnType.NUMBER, t -> 0.1);
    Run run = learn("regressors=x,z,sum,fixed select=" + method, table);
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("'sum' was dropped", "'fixed' was dropped");
    assertThat(run.numbers("fitted", "Fitted"))
        .containsExactly(
            learn("regressors=x,z select=" + method, table).numbers("fitted", "Fitted"),
            within(1e-9));
  }

  @Test
  void warnsOfAForecastForAMonthThatWasNeverSeen() {
    Tables table =
        Tables.monthly(
            2020,
            IntStream.range(0, ROWS)
                .mapToDouble(t -> t % 12 == 6 ? Double.NaN : 50 + ERRORS[t])
                .toArray());
    ForecastModel model =
        new Run(new RegressionLearner(), "seasonalDummies=true", table.table()).model();
    assertThat(new Run(new Predictor(), "horizon=2", model).warnings).isEmpty();
    assertThat(new Run(new Predictor(), "horizon=3", model).warnings)
        .singleElement()
        .asString()
        .contains("2023-07");
  }

  @Test
  void aBacktestScoresPredictionLimitsWhateverTheModelGives() {
    Function<String, double[]> upper =
        limits ->
            new Run(
                    Operations.named("backtest"),
                    "horizon=1",
                    learn("regressors=x intervals=" + limits, cases(t -> true)).model())
                .numbers("errors", "Upper 80");
    assertThat(upper.apply("mean")).isNotEmpty().isEqualTo(upper.apply("prediction"));
  }

  @Test
  void aSeriesWithTooFewRowsFailsAlone() {
    Table table = Tables.stack(cases(t -> true).group("long"), cases(t -> t < 3).group("short"));
    Run run = new Run(new RegressionLearner(), "value=y group=group regressors=x,z", table);
    assertThat(run.cells("summary", "Status")).containsExactly("ok", "failed");
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("'short'", "at least 4 rows", "has 3");
  }

  @Test
  void selectsForwardAmongMoreTermsThanRows() {
    Tables table = cases(t -> t < 20);
    IntStream.range(0, 35).forEach(j -> table.numbers("n" + j, noise(100 + j)));
    String all =
        IntStream.range(0, 35)
            .mapToObj(j -> "n" + j)
            .collect(Collectors.joining(",", "regressors=", ",x"));
    Run run = learn(all + " select=forward criterion=p-value enter=0.0001", table);
    assertThat(run.cells("coefficients", "Term")).containsExactly("constant", "x");
    assertThatThrownBy(() -> learn(all + " select=backward", table))
        .hasMessageContaining("select them forward");
  }

  @Test
  void anExactFitKeepsOnlyWhatItNeeds() {
    Tables table =
        new Tables()
            .with("y", ColumnType.NUMBER, ROWS, t -> 7 - 2 * X[t])
            .numbers("x", X)
            .numbers("z", Z);
    for (String select :
        List.of("backward", "best", "stepwise criterion=p-value", "backward criterion=p-value")) {
      Run run = learn("regressors=z,x select=" + select, table);
      assertThat(run.cells("coefficients", "Term")).as(select).containsExactly("constant", "x");
      assertThat(run.warnings).singleElement().asString().contains("exactly");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "regressors=x products=x*z | no product of regressors",
        "regressors=x weights=z | Give a weight above 0",
        "regressors=x weights=group | are text",
        "regressors=x select=best criterion=p-value | cannot rank",
        "regressors=x select=stepwise criterion=p-value enter=0.2 remove=0.1 | only to leave again",
        "regressors=x valueLags=0 | from 1",
        "regressors=x discount=0.2 | Discount less",
        "regressors=x holidays=US | need dates"
      })
  void refusesWithARemedy(String settings, String message) {
    assertThatThrownBy(() -> learn(settings, cases(t -> true).group("a")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesMoreSubsetsThanItCanSearch() {
    Tables table = cases(t -> true);
    IntStream.range(0, 31).forEach(j -> table.numbers("n" + j, noise(100 + j)));
    String all = IntStream.range(0, 31).mapToObj(j -> "n" + j).collect(Collectors.joining(","));
    assertThatThrownBy(() -> learn("select=best regressors=" + all, table))
        .hasMessageContaining("up to 30 terms");
  }

  @Test
  void anUnseenCategoryIsNotTakenForTheReference() {
    Tables table =
        cases(t -> t != 5 && t != 6)
            .with("kind", ColumnType.TEXT, t -> t == 5 ? "new" : "k" + t % 2);
    Run run = learn("regressors=x,kind", table);
    assertThat(run.numbers("fitted", "Fitted")[5]).isNaN();
    assertThat(run.numbers("fitted", "Fitted")[6]).isCloseTo(10 + 3 * X[6], within(1.0));
    assertThat(run.warnings)
        .singleElement()
        .asString()
        .contains("no forecast for 1 row, first at row 6");
  }

  @Test
  void weightsHaveNoUnitAndZeroLeavesARowOut() {
    IntFunction<Run> scaled =
        unit ->
            learn(
                "regressors=x weights=w",
                cases(t -> t < 39)
                    .with("w", ColumnType.NUMBER, t -> t == 39 ? null : (double) unit * (t % 4)));
    Run run = scaled.apply(1);
    assertThat(run.text("summary", "Observations")).isEqualTo("29");
    Run predicted = new Run(new Predictor(), "", run.model());
    assertThat(predicted.warnings).singleElement().asString().contains("weight 'w' is not given");
    assertThat(
            new Run(new Predictor(), "", scaled.apply(1000).model())
                .numbers("forecast", "Upper 95"))
        .containsExactly(predicted.numbers("forecast", "Upper 95"), within(1e-9));
  }

  @Test
  void thePredictorTakesNewCases() {
    Run run = learn("regressors=x,z products=x*z", cases(t -> true));
    Table fresh = new Tables().numbers("x", 2, 0).numbers("z", 3, 0).table();
    double first =
        run.estimate("constant")
            + 2 * run.estimate("x")
            + 3 * run.estimate("z")
            + 6 * run.estimate("x*z");
    assertThat(new Run(new Predictor(), "", run.model(), fresh).numbers("forecast", "Forecast"))
        .containsExactly(new double[] {first, run.estimate("constant")}, within(1e-12));
  }

  @Test
  void aGapThatALagNeedsIsEstimatedOrNamed() {
    Run run = learn("regressors=x valueLags=2", cases(t -> t < 39 && t != 37));
    double gap = run.numbers("fitted", "Fitted")[37];
    double expected =
        run.estimate("constant") + run.estimate("x") * X[39] + run.estimate("y (lag 2)") * gap;
    assertThat(new Run(new Predictor(), "", run.model()).numbers("forecast", "Forecast"))
        .containsExactly(new double[] {expected}, within(1e-12));

    Tables blind =
        cases(t -> t < 39 && t != 37).with("v", ColumnType.NUMBER, t -> t == 37 ? null : X[t]);
    assertThatThrownBy(
            () -> new Run(new Predictor(), "", learn("regressors=v valueLags=2", blind).model()))
        .hasMessageContaining("value of 'y' at row 38");
  }

  @Test
  void theBacktestSelectsAnewAtEachOrigin() {
    Run run = learn("regressors=x,z select=best", cases(t -> true));
    Run backtest =
        new Run(
            new Backtest(() -> List.of(new RegressionLearner())),
            "window=hold-out horizon=8",
            run.model());
    Run early = learn("regressors=x,z select=best", cases(t -> t < 32));
    assertThat(Arrays.copyOf(backtest.numbers("errors", "Forecast"), 8))
        .containsExactly(
            Arrays.copyOfRange(early.numbers("fitted", "Fitted"), 32, 40), within(1e-12));
  }

  /** Without lags, an ARIMA model of order 0 is the same least squares. */
  @Test
  void theArimaLearnerHasTheSameTerms() {
    Random random = new Random(4);
    LocalDate first = LocalDate.of(2021, 3, 3);
    Table table =
        new Tables()
            .with("day", ColumnType.DATE, 420, first::plusDays)
            .with("y", ColumnType.NUMBER, t -> 50 + random.nextGaussian())
            .with("x", ColumnType.NUMBER, t -> random.nextGaussian())
            .table();
    Table events =
        new Tables()
            .with("name", ColumnType.TEXT, 1, i -> "Sale")
            .with("first", ColumnType.DATE, i -> first.plusDays(50))
            .table();
    String terms =
        "value=y regressors=x regressorLags=0,1 products=x*x trendDegree=2 seasonalDummies=true fourier=365:1 holidays=US";
    Run regression = new Run(new RegressionLearner(), terms, table, events);
    Run arima = new Run(new ArimaLearner(), terms + " order=0,0,0 seasonal=0,0,0", table, events);
    List<String> names =
        List.of("x (lag 1)", "x*x", "trend^2", "weekday=Sun", "sin1[365]", "Sale", "Christmas");
    for (String name : names) {
      assertThat(regression.estimate(name))
          .as(name)
          .isCloseTo(arima.estimate(name), withinPercentage(1e-4));
    }
    assertThat(
            new Run(new ArimaLearner(), "value=y order=0,0,0", table).model().recipe().settings())
        .doesNotContainKeys("products", "trendDegree", "seasonalDummies");
  }

  @ParameterizedTest
  @CsvSource({"7, weekday=Fri, 0", "24, time=13:00, 13"})
  void dummiesHaveTheCalendarsNames(int period, String name, int hour) {
    LocalDateTime first = LocalDateTime.of(2024, 1, 3, period == 7 ? 0 : 5, 0);
    IntFunction<LocalDateTime> time = t -> period == 7 ? first.plusDays(t) : first.plusHours(t);
    IntPredicate peak =
        t ->
            period == 7
                ? time.apply(t).getDayOfWeek() == DayOfWeek.FRIDAY
                : time.apply(t).getHour() == hour;
    Tables table =
        new Tables()
            .with("time", ColumnType.DATE_TIME, 80, time)
            .with("y", ColumnType.NUMBER, t -> peak.test(t) ? 9.0 : 2.0);
    assertThat(learn("seasonalDummies=true", table).estimate(name)).isCloseTo(7, within(1e-9));
  }

  @Test
  void dummiesFollowTheClockWhenItChanges() {
    ZonedDateTime first = ZonedDateTime.parse("2024-03-28T05:00+01:00[Europe/Berlin]");
    Tables table =
        new Tables()
            .with("time", ColumnType.ZONED_DATE_TIME, 150, first::plusHours)
            .with("y", ColumnType.NUMBER, t -> first.plusHours(t).getHour() == 8 ? 9.0 : 2.0);
    assertThat(learn("seasonalDummies=true", table).estimate("time=08:00"))
        .isCloseTo(7, within(1e-9));
  }

  @Test
  void tellsAutocorrelationBesideItsOwnLags() {
    Tables lynx = new Tables().numbers("y", Reference.series("lynx"));
    assertThat(learn("transform=log valueLags=1", lynx).warnings)
        .anyMatch(text -> text.contains("Durbin's test"));
    assertThat(learn("transform=log valueLags=1,2", lynx).warnings)
        .noneMatch(text -> text.contains("autocorrelated"));
  }

  @Test
  void saysThatItHasNoTerms() {
    assertThat(learn("", cases(t -> true)).warnings).anyMatch(text -> text.contains("no terms"));
  }
}
