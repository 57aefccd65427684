package org.backshift.operation.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.SimulatedSystem;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.diagnose.InputChecks;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.diagnose.Residuals;
import org.backshift.operation.predict.Predictor;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The learner against src/test/r/transfer.R, and its model in the nodes that take one. */
class TransferLearnerTest {
  private static final Reference R = new Reference("transfer");
  private static final double[] LEAD = Reference.series("BJsales.lead");
  private static final double[] SALES = Reference.series("BJsales");
  private static final String TEXTBOOK =
      "delay=3 numerator=0 denominator=1 order=0,1,1 constant=yes";

  private static Table table(int first, double[] x, double[] y) {
    return new Tables()
        .with("t", ColumnType.INTEGER, x.length, i -> (long) first + i)
        .numbers("y", Vectors.resized(y, x.length))
        .numbers("x", x)
        .table();
  }

  private static Run learn(String settings, double[] x, double[] y) {
    return new Run(
        new TransferLearner(), ("time=t value=y input=x " + settings).strip(), table(1, x, y));
  }

  private static Run predict(PortData... inputs) {
    return new Run(new Predictor(), "horizon=8", inputs);
  }

  private static void assertAgrees(Run run, String name, double percent, String... terms) {
    for (int i = 0; i < terms.length; i++) {
      double error = R.numbers(name, "errors")[i];
      assertThat(run.estimate(terms[i]))
          .as(terms[i])
          .isCloseTo(R.numbers(name, "estimates")[i], within(0.005 * error));
      assertThat(run.lookUp("coefficients", "Term", terms[i], "Std. Error"))
          .as(terms[i])
          .isCloseTo(error, withinPercentage(percent));
    }
    assertThat(run.numbers("summary", "Log-Likelihood")[0])
        .isCloseTo(R.number(name, "loglik"), within(1e-5));
  }

  @Test
  void aNumeratorAloneIsRsRegressionOnLags() {
    assertAgrees(
        learn("delay=3 numerator=1 denominator=0 order=1,1,0", LEAD, SALES),
        "lags",
        0.5,
        "omega0",
        "omega1",
        "ar1");
  }

  @Test
  void aDenominatorAgreesWithAJointOptimiser() {
    Run run = learn(TEXTBOOK, LEAD, SALES);
    assertAgrees(run, "rational", 3, "omega0", "delta1", "start1", "ma1", "drift", "gain");
    double[] steps = run.numbers("response", "Step Response");
    assertThat(steps).startsWith(0, 0, 0, run.estimate("omega0"));
    assertThat(steps[steps.length - 1]).isCloseTo(run.estimate("gain"), withinPercentage(0.1));
    assertThat(run.numbers("summary", "AIC")[0])
        .isCloseTo(12 - 2 * R.number("rational", "loglik"), within(1e-4));
  }

  @Test
  void needsOnlyTheInput() {
    assertThat(learn("", LEAD, SALES).text("summary", "Model"))
        .isEqualTo("x (b=3,s=0,r=1) + ARIMA(0,1,1)");
    assertThat(learn("numerator=2", LEAD, SALES).text("summary", "Model")).contains("s=2");
  }

  @Test
  void interventionsAreRsDummies() {
    Table nile =
        new Tables()
            .with("year", ColumnType.INTEGER, 100, i -> 1871L + i)
            .numbers("flow", Reference.series("Nile"))
            .table();
    Run run = new Run(new TransferLearner(), "stepAt=1899 pulseAt=1913,1990 order=1,0,0", nile);
    assertAgrees(run, "nile", 0.5, "omega0 (step 1899)", "omega0 (pulse 1913)", "ar1", "mean");
    assertThat(run.warnings).singleElement().asString().contains("'pulse 1990' was dropped");
    Run ahead =
        new Run(new Predictor(), "horizon=3 variance=sigma2", StoredModels.reloaded(run.model()));
    assertThat(ahead.numbers("forecast", "Forecast"))
        .containsExactly(R.numbers("nile", "forecast"), within(0.01));
    assertThat(ahead.numbers("forecast", "Std. Error"))
        .containsExactly(R.numbers("nile", "se"), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pulseAt=2004-02-01", "pulseAt=2004-02", "pulseAt=50 time=none"})
  void aPulseFades(String when) {
    Run run =
        new Run(
            new TransferLearner(),
            when + " value=value decay=pulses order=1,0,0",
            Tables.monthly(2000, R.numbers("fading", "values")).table());
    assertAgrees(run, "fading", 8, "omega0", "delta1", "ar1", "mean", "gain");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-01-03T01:00", "2024-01-03T00:00Z"})
  void aTimeIsReadOnTheSeriesClock(String time) {
    ZonedDateTime start = ZonedDateTime.parse("2024-01-01T00:00+01:00[Europe/Berlin]");
    Table table =
        new Tables()
            .numbers("value", R.numbers("fading", "values"))
            .with("hour", ColumnType.ZONED_DATE_TIME, start::plusHours)
            .table();
    assertAgrees(
        new Run(new TransferLearner(), "decay=all order=1,0,0 pulseAt=" + time, table),
        "fading",
        8,
        "omega0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "order=0,1,1|There is no input",
        "stepAt=2004-02-15|which run 2000-01-01, 2000-02-01",
        "input=x delay=1,2|2 values for 1 input",
        "input=x delay=200|needs at least"
      })
  void refuses(String settings, String message) {
    Table table = Tables.monthly(2000, SALES).numbers("x", LEAD).table();
    assertThatThrownBy(() -> new Run(new TransferLearner(), "value=value " + settings, table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void separatesTwoInputsAndDropsAConstantOne() {
    SimulatedSystem a = SimulatedSystem.of(300, 1, 1);
    double[] b = Residuals.sum(SimulatedSystem.of(300, 0, 2).x(), 0.5, a.x());
    double[] y =
        IntStream.range(0, 300)
            .mapToDouble(t -> t < 4 ? Double.NaN : a.y()[t] - 3 * b[t - 4])
            .toArray();
    Table table =
        new Tables()
            .numbers("y", y)
            .numbers("a", a.x())
            .numbers("b", b)
            .numbers("c", new double[300])
            .table();
    Run run = new Run(new TransferLearner(), "value=y input=b,c,a delay=auto,0,1", table);
    assertThat(run.text("summary", "Model")).startsWith("b (b=4,s=0,r=0) + a (b=1,s=1,r=1)");
    assertThat(run.estimate("omega0 (b)")).isCloseTo(-3, within(0.2));
    assertThat(run.estimate("gain (a)")).isCloseTo(7.5, within(0.6));
    assertThat(run.text("summary", "Message")).contains("'c' was dropped");
  }

  @Test
  void onlyTheInputsThatAreNotGivenWidenTheIntervals() {
    Run learnt = learn(TEXTBOOK, Arrays.copyOf(LEAD, 140), Arrays.copyOf(SALES, 140));
    Run none = predict(learnt.model());
    Run two =
        predict(learnt.model(), table(141, Arrays.copyOfRange(LEAD, 140, 142), new double[0]));
    Run all =
        predict(learnt.model(), table(141, Arrays.copyOfRange(LEAD, 140, 148), new double[0]));
    double mse = learnt.numbers("summary", "MSE")[0];
    double psi = 1 - learnt.estimate("ma1");
    ArimaFit own =
        AutoArima.usual(Transform.NONE)
            .fit(Arrays.copyOf(LEAD, 140), 1, List.of(), Checkpoint.NONE)
            .fit();
    double[] inputPsi = own.model().psiWeights(8);
    double weight = 0;
    double[] added = new double[8];
    for (int h = 0; h < 8; h++) {
      if (h >= 3) {
        weight = learnt.estimate("delta1") * weight + learnt.estimate("omega0") * inputPsi[h - 3];
        added[h] = added[h - 1] + own.statistics().mse() * weight * weight;
      }
      double noise = mse * (1 + h * psi * psi);
      assertThat(all.numbers("forecast", "Std. Error")[h])
          .isCloseTo(Math.sqrt(noise), within(1e-8));
      assertThat(none.numbers("forecast", "Std. Error")[h])
          .isCloseTo(Math.sqrt(noise + added[h]), within(1e-8));
      assertThat(two.numbers("forecast", "Std. Error")[h])
          .isCloseTo(Math.sqrt(noise + added[Math.max(0, h - 2)]), within(1e-8));
    }
    assertThat(all.numbers("forecast", "Forecast"))
        .containsExactly(Arrays.copyOfRange(SALES, 140, 148), within(0.8));
    assertThat(all.warnings).isEmpty();
    assertThat(two.warnings).singleElement().asString().contains("'x' is forecast from 143");
    assertThat(none.view()).contains("is forecast from 141");

    // Given its own forecasts, the input leads to the same points.
    Forecast expected = own.forecast(Arrays.copyOf(LEAD, 140), 8);
    Run same =
        predict(
            learnt.model(),
            table(
                141, IntStream.range(0, 8).mapToDouble(expected::point).toArray(), new double[0]));
    assertThat(same.numbers("forecast", "Forecast"))
        .containsExactly(none.numbers("forecast", "Forecast"), within(1e-9));
    assertThatThrownBy(
            () ->
                predict(
                    learnt.model(), table(141, new double[] {13, Double.NaN, 13}, new double[0])))
        .hasMessageContaining("no value at 142");
  }

  @Test
  void aMissingInputCostsTheRowThatNeedsIt() {
    double[] x = LEAD.clone();
    x[60] = Double.NaN;
    Run run = learn(TEXTBOOK, x, SALES);
    assertThat(run.numbers("summary", "Observations")[0]).isEqualTo(145);
    assertThat(run.numbers("fitted", "Residual")[63]).isNaN();
    assertThat(run.estimate("delta1")).isCloseTo(0.726, within(0.01));
    assertThat(run.text("summary", "Message")).contains("'x' is missing in 1 row, first at 61");
  }

  @Test
  void diagnosticsTellAWrongTransferFunction() {
    SimulatedSystem system = SimulatedSystem.of(200, 2, 3);
    Run right =
        new Run(
            new ResidualDiagnostics(),
            "",
            learn("delay=2 numerator=1 denominator=1 order=1,0,0", system.x(), system.y()).model());
    assertThat(right.lookUp("tests", "Test", InputChecks.TEST, "df")).isEqualTo(8);
    assertThat(right.lookUp("tests", "Test", InputChecks.TEST, "p-Value")).isGreaterThan(0.05);
    Run late =
        new Run(
            new ResidualDiagnostics(),
            "",
            learn("delay=3 numerator=0 denominator=1 order=1,0,0", system.x(), system.y()).model());
    assertThat(late.text("summary", "Verdict")).isEqualTo("inadequate");
    assertThat(late.text("summary", "Finding")).contains("most at lag 2", "a shorter delay");
  }

  @Test
  void aBacktestHidesLaterInputsAndKnowsEarlierSteps() {
    double[] changed = LEAD.clone();
    Arrays.fill(changed, 142, 150, 99);
    List<List<Object>> forecasts = new ArrayList<>();
    for (double[] x : List.of(LEAD, changed)) {
      Run run =
          new Run(
              Operations.named("backtest"),
              "origins=1 horizon=8",
              learn(TEXTBOOK + " stepAt=100,145", x, SALES).model());
      assertThat(run.text("errors", "Fitted Model"))
          .contains("step 100")
          .doesNotContain("step 145");
      forecasts.add(run.cells("errors", "Forecast"));
    }
    assertThat(forecasts.get(0)).isEqualTo(forecasts.get(1));
  }
}
