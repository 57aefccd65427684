package org.backshift.operation.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.ForecastModel;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regressions through the ARIMA and transfer learners, against lm in src/test/r/textbook.R. */
class LeastSquaresTest {
  private static final Reference R = new Reference("textbook");
  private static final String REGRESSION = "value=value period=1 regressors=price,income ";

  private static Table freeny(int rows, int... gaps) {
    double[] y = Vectors.resized(Arrays.copyOf(R.numbers("freeny", "y"), rows), 39);
    Arrays.stream(gaps).forEach(row -> y[row - 1] = Double.NaN);
    return Tables.monthly(2000, y)
        .numbers("price", R.numbers("freeny", "price"))
        .numbers("income", R.numbers("freeny", "income"))
        .table();
  }

  private static Run learn(String settings) {
    return new Run(new ArimaLearner(), REGRESSION + settings, freeny(36));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain|order=0,0,0|constant price income",
        "differenced|order=0,1,0 constant=yes|drift price income",
        "held|order=0,0,0 fixed=income=2|mean price",
        "cochrane-orcutt|order=1,0,0 method=cochrane-orcutt-once|constant price income"
      })
  void givesTheErrorsAndDurbinWatsonTestOfLm(String name, String settings, String terms) {
    Run run = learn(settings);
    String[] names = terms.split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      assertThat(run.lookUp("coefficients", "Term", names[i], "Std. Error"))
          .isCloseTo(R.numbers(name, "errors")[i], withinPercentage(1e-6));
      assertThat(run.lookUp("coefficients", "Term", names[i], "p-Value"))
          .isCloseTo(R.numbers(name, "p")[i], withinPercentage(1e-4));
    }
    assertThat(run.numbers("summary", "MSE")[0])
        .isCloseTo(R.number(name, "mse"), withinPercentage(1e-6));
    assertDurbinWatson(run.model(), name);
  }

  private static void assertDurbinWatson(ForecastModel model, String name) {
    Run run = new Run(new ResidualDiagnostics(), "", model);
    assertThat(run.lookUp("tests", "Test", "Durbin-Watson", "Statistic"))
        .isCloseTo(R.numbers(name, "dw")[0], within(1e-8));
    assertThat(run.lookUp("tests", "Test", "Durbin-Watson", "p-Value"))
        .isCloseTo(R.numbers(name, "dw")[1], withinPercentage(1e-4));
  }

  private static void assertUpperLimits(ForecastModel model, String name) {
    assertThat(
            new Run(new Predictor(), "estimationError=true", model).numbers("forecast", "Upper 95"))
        .containsExactly(R.numbers(name, "upper"), within(1e-8));
  }

  @Test
  void allowingForTheCoefficientsGivesThePredictionIntervalsOfLm() {
    assertUpperLimits(learn("order=0,0,0").model(), "plain");
  }

  @Test
  void withAutocorrelatedErrorsAndGapsTheyAreThoseOfGeneralisedLeastSquares() {
    assertUpperLimits(
        new Run(new ArimaLearner(), REGRESSION + "order=1,0,0 fixed=ar1=0.6", freeny(36, 9, 35))
            .model(),
        "generalised");
  }

  @Test
  void aTransferFunctionWithoutDynamicsIsTheSameRegression() {
    String settings =
        "value=value period=1 input=price,income delay=0 numerator=0 denominator=0 order=0,0,0";
    ForecastModel model = new Run(new TransferLearner(), settings, freeny(36)).model();
    assertDurbinWatson(model, "plain");
    assertUpperLimits(model, "plain");
  }

  @Test
  void aDecayIsAllowedForAsInNonlinearLeastSquares() {
    Table table = Tables.monthly(2000, R.numbers("gradual", "y")).table();
    Run learnt =
        new Run(new TransferLearner(), "period=1 stepAt=2001-09 decay=all order=0,0,0", table);
    assertThat(
            new Run(new Predictor(), "estimationError=true horizon=3", learnt.model())
                .numbers("forecast", "Std. Error"))
        .containsExactly(R.numbers("gradual", "errors"), within(1e-4));
  }

  @Test
  void newRowsDoNotMakeTheStoredCoefficientsMorePrecise() {
    ForecastModel model =
        new Run(new ArimaLearner(), REGRESSION + "order=0,0,0", freeny(36)).model();
    assertThat(
            new Run(new Predictor(), "estimationError=true", model, freeny(38))
                .numbers("forecast", "Upper 95"))
        .containsExactly(new double[] {R.numbers("plain", "upper")[2]}, within(1e-8));
  }

  /** The variance of a random walk with an estimated drift is σ² h (1 + h / n). */
  @Test
  void anEstimatedDriftWidensWithTheSquareOfTheHorizon() {
    Run walk =
        new Run(
            new ArimaLearner(),
            "order=0,1,0 seasonal=0,0,0 constant=yes",
            Tables.airline(0, 25).table());
    double mse = walk.numbers("summary", "MSE")[0];
    assertThat(
            new Run(new Predictor(), "estimationError=true horizon=6", walk.model())
                .numbers("forecast", "Std. Error"))
        .containsExactly(
            IntStream.rangeClosed(1, 6)
                .mapToDouble(h -> Math.sqrt(mse * h * (1 + h / 24.0)))
                .toArray(),
            within(1e-8));
  }

  @Test
  void aModelWithoutRegressionCoefficientsSaysThatTheSettingIsIdle() {
    Run walk =
        new Run(new ArimaLearner(), "order=0,1,1 seasonal=0,0,0", Tables.airline(0, 25).table());
    assertThat(new Run(new Predictor(), "estimationError=true", walk.model()).warnings)
        .singleElement()
        .asString()
        .contains("Allow for estimated coefficients", "no effect");
  }

  @Test
  void theResidualsHaveAVariogram() {
    Run run = new Run(new ResidualDiagnostics(), "lags=5", learn("order=0,0,0").model());
    assertThat(run.numbers("correlations", "Variogram"))
        .containsExactly(R.numbers("plain", "variogram"), within(1e-8));
    assertThat(run.view()).contains("Residual variogram");
  }
}
