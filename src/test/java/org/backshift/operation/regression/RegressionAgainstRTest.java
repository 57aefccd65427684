package org.backshift.operation.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The Regression Learner against R's lm, predict, step, regsubsets and dwtest, NIST and the book.
 */
class RegressionAgainstRTest {
  private static final Reference R = new Reference("regression");

  static Table table(String name) {
    Tables table = new Tables();
    for (String column : R.words(name, "columns")) {
      List<String> cells = R.words(name, column);
      if (column.equals("cyl")) {
        table.with(column, ColumnType.TEXT, cells.size(), cells::get);
      } else {
        table.numbers(column, R.numbers(name, column));
      }
    }
    return table.table();
  }

  private static Run learn(String settings, Table table) {
    return new Run(new RegressionLearner(), settings, table);
  }

  /** With the first column as the value, or that named y, and all others as regressors. */
  private static Run onAll(String name, String settings) {
    List<String> columns = new ArrayList<>(R.words(name, "columns"));
    String value = columns.remove(Math.max(0, columns.indexOf("y")));
    return learn(
        "value=" + value + " regressors=" + String.join(",", columns) + settings, table(name));
  }

  private static void assertDigits(String what, double[] actual, double[] expected, int digits) {
    assertThat(actual).as(what).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("%s %d", what, i)
          .isCloseTo(expected[i], withinPercentage(Math.pow(10, 2 - digits)));
    }
  }

  private static void assertAsLm(String name, Run run) {
    Map.of(
            "coefficients", "Estimate,Std. Error,p-Value,Lower 95",
            "summary", "R-Squared,Adjusted R-Squared,F,F p-Value,AIC,BIC,PRESS",
            "anova", "Sum of Squares",
            "fitted",
                "Fitted,Leverage,Studentized Residual,R-Student,Cook's Distance,Upper 95,Mean Lower 95")
        .forEach(
            (port, columns) -> {
              for (String column : columns.split(",", -1)) {
                assertDigits(column, run.numbers(port, column), R.numbers(name, column), 8);
              }
            });
    Run predicted = new Run(new Predictor(), "", StoredModels.reloaded(run.model()));
    double[] upper = predicted.numbers("forecast", "Upper 95");
    double[] all = R.numbers(name, "Upper 95");
    int origin = run.model().series().get(0).value().origin();
    int steps = all.length - origin;
    assertDigits(
        "forecast", Arrays.copyOf(upper, steps), Arrays.copyOfRange(all, origin, all.length), 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain | regressors=wt,hp,cyl",
        "weighted | regressors=wt,hp weights=carb",
        "origin | regressors=qsec,drat constant=no",
        "products | regressors=wt,cyl products=wt*wt,cyl*wt transform=log"
      })
  void fitsAndForecastsCasesAsLm(String name, String settings) {
    assertAsLm(name, learn("value=mpg " + settings, table("cars")));
  }

  @Test
  void fitsATrendAndDummiesAsLm() {
    double[] values =
        Vectors.resized(Arrays.copyOfRange(Reference.series("AirPassengers"), 3, 60), 69);
    Table table = Tables.monthly(LocalDate.of(1949, 4, 1), values).table();
    Run run = learn("trendDegree=3 seasonalDummies=true transform=log", table);
    assertAsLm("seasonal", run);
    assertThat(run.cells("coefficients", "Term"))
        .startsWith("constant", "trend", "trend^2", "trend^3", "month=Feb");
  }

  @Test
  void givesInflationSequentialSquaresAndDurbinWatson() {
    Run swiss = onAll("swiss", "");
    for (String column : List.of("VIF", "Sequential SS")) {
      assertDigits(
          column,
          Arrays.copyOfRange(swiss.numbers("coefficients", column), 1, 6),
          R.numbers("swiss fit", column),
          9);
    }
    Run nile = learn("trendDegree=2", new Tables().numbers("y", Reference.series("Nile")).table());
    Map.of("swiss fit", swiss, "nile", nile)
        .forEach(
            (name, run) -> {
              double[] actual = {
                run.numbers("summary", "Durbin-Watson")[0],
                run.numbers("summary", "Durbin-Watson p-Value")[0]
              };
              assertDigits(name, actual, R.numbers(name, "Durbin-Watson"), 6);
            });
    assertThat(
            new Run(new ResidualDiagnostics(), "", swiss.model())
                .lookUp("tests", "Test", "Durbin-Watson", "p-Value"))
        .isCloseTo(R.numbers("swiss fit", "Durbin-Watson")[1], withinPercentage(1e-4));
    assertThat(nile.warnings)
        .anyMatch(text -> text.contains("autocorrelated") && text.contains("ARIMA Learner"));
  }

  @Test
  void discountsAsLmWithFadingWeights() {
    Run run =
        learn(
            "linearTrend=true discount=0.9",
            new Tables().numbers("y", Reference.series("Nile")).table());
    assertDigits(
        "discounted", run.numbers("coefficients", "Estimate"), R.numbers("nile", "discounted"), 10);
    double sigma = Math.sqrt(run.numbers("summary", "MSE")[0]);
    double[] spreads =
        Arrays.stream(run.numbers("coefficients", "Std. Error"))
            .map(error -> error / sigma)
            .toArray();
    assertDigits("spread", spreads, R.numbers("nile", "discounted spread"), 9);
    // (1 + 0.9) / (1 - 0.9)
    assertThat(run.text("summary", "Observations")).isEqualTo("19");
  }

  @Test
  void forecastsItsOwnLagsAsArOls() {
    Run run =
        learn("valueLags=1,2", new Tables().numbers("y", Reference.series("LakeHuron")).table());
    assertDigits("lags", run.numbers("coefficients", "Estimate"), R.numbers("lake", "Estimate"), 9);
    Run predicted = new Run(new Predictor(), "horizon=5", run.model());
    assertDigits(
        "forecast", predicted.numbers("forecast", "Forecast"), R.numbers("lake", "Forecast"), 9);
    assertThat(run.numbers("summary", "Durbin-Watson p-Value")[0]).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "forward,aic",
    "forward,bic",
    "backward,aic",
    "backward,bic",
    "stepwise,aic",
    "stepwise,bic"
  })
  void takesTheStepsOfStep(String method, String criterion) {
    String select = " select=" + method + " criterion=" + criterion;
    Run cars =
        learn(
            "value=mpg regressors=wt,hp,qsec,disp,drat,cyl products=wt*hp,hp*cyl" + select,
            table("cars"));
    Map.of("cars", cars, "wide", onAll("wide", select))
        .forEach(
            (data, run) -> {
              String name = data + " " + method + " " + criterion;
              List<Object> changes = run.cells("candidates", "Change");
              List<Object> taken = run.cells("candidates", "Taken");
              assertThat(
                      IntStream.range(1, changes.size())
                          .filter(i -> taken.get(i).equals(true))
                          .mapToObj(
                              i ->
                                  changes
                                      .get(i)
                                      .toString()
                                      .replace("add ", "+")
                                      .replace("remove ", "-")))
                  .containsExactlyElementsOf(R.words(name, "changes"));
              assertDigits(name, run.numbers("summary", "AIC"), R.numbers(name, "AIC"), 10);
              assertThat(run.lookUp("candidates", "Chosen", true, "AIC"))
                  .isCloseTo(R.number(name, "AIC"), within(1e-8));
            });
  }

  @ParameterizedTest
  @CsvSource({"forward,enter", "backward,remove"})
  void selectsByTestsAsAdd1AndDrop1(String method, String limit) {
    Run run = onAll("wide", " criterion=p-value select=" + method + " " + limit + "=0.05");
    List<Object> terms = run.cells("coefficients", "Term");
    assertThat(terms.subList(1, terms.size()))
        .containsExactlyInAnyOrderElementsOf(R.words("wide tests", method));
  }

  @Test
  void findsTheSubsetsOfLeaps() {
    Run run = onAll("wide", " select=best criterion=cp");
    assertThat(
            run.cells("candidates", "Model").stream()
                .skip(1)
                .map(model -> model.toString().replace(" ", "")))
        .containsExactlyElementsOf(R.words("wide best", "models"));
    for (String column : List.of("Cp", "Adjusted R-Squared")) {
      assertDigits(
          column,
          Arrays.copyOfRange(run.numbers("candidates", column), 1, 26),
          R.numbers("wide best", column),
          9);
    }
    assertThat(run.lookUp("candidates", "Chosen", true, "Cp"))
        .isCloseTo(Arrays.stream(R.numbers("wide best", "Cp")).min().orElseThrow(), within(1e-9));
  }

  /** The certified values of NIST's Statistical Reference Datasets. */
  @Test
  void hasLongleysCertifiedValuesToElevenDigits() {
    Run run = onAll("longley", "");
    double[] estimates = {
      -3482258.63459582,
      15.0618722713733,
      -0.0358191792925910,
      -2.02022980381683,
      -1.03322686717359,
      -0.0511041056535807,
      1829.15146461355
    };
    double[] errors = {
      890420.383607373,
      84.9149257747669,
      0.0334910077722432,
      0.488399681651699,
      0.214274163161675,
      0.226073200069370,
      455.478499142212
    };
    assertDigits("estimate", run.numbers("coefficients", "Estimate"), estimates, 11);
    assertDigits("error", run.numbers("coefficients", "Std. Error"), errors, 11);
    double[] fit = {
      Math.sqrt(run.numbers("summary", "MSE")[0]), run.numbers("summary", "R-Squared")[0]
    };
    assertDigits("fit", fit, new double[] {304.854073561965, 0.995479004577296}, 11);
  }

  /** Montgomery, Jennings and Kulahci's patients, and one of 75 years with a severity of 60. */
  @Test
  void givesTheBooksIntervalsForAPatient() {
    double[] age = {
      55, 46, 30, 35, 59, 61, 74, 38, 27, 51, 53, 41, 37, 24, 42, 50, 58, 60, 62, 68, 70, 79, 63,
      39, 49, 75
    };
    double[] severity = {
      50, 24, 46, 48, 58, 60, 65, 42, 42, 50, 38, 30, 31, 34, 30, 48, 61, 71, 62, 38, 41, 66, 31,
      42, 40, 60
    };
    double[] satisfaction = {
      68, 77, 96, 80, 43, 44, 26, 88, 75, 57, 56, 88, 88, 102, 88, 70, 52, 43, 46, 56, 59, 26, 52,
      83, 75
    };
    Table patients =
        new Tables()
            .numbers("Age", age)
            .numbers("Severity", severity)
            .numbers("Sat", Vectors.resized(satisfaction, 26))
            .table();
    String settings = "value=Sat regressors=Age,Severity";
    Run run = learn(settings, patients);
    assertThat(run.warnings).isEmpty();
    assertThat(
            Stream.of("Fitted", "Lower 95", "Upper 95", "Mean Lower 95", "Mean Upper 95")
                .mapToDouble(column -> run.numbers("fitted", column)[25])
                .toArray())
        .containsExactly(new double[] {32.781, 16.926, 48.635, 26.995, 38.567}, within(5e-4));
    Run mean =
        new Run(
            new Predictor(),
            "",
            StoredModels.reloaded(learn(settings + " intervals=mean", patients).model()));
    assertThat(mean.numbers("forecast", "Lower 95"))
        .containsExactly(new double[] {26.995}, within(5e-4));
    assertThat(new Run(new Predictor(), "", run.model()).numbers("forecast", "Upper 95"))
        .containsExactly(new double[] {48.635}, within(5e-4));
  }
}
