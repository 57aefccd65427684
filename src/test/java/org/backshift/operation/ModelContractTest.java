package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.backshift.engine.Checkpoint;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.ModelView;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of model must do: be stored, loaded, updated, forecast and checked. */
class ModelContractTest {
  private static final int LEARNT = 120;
  private static final int LAGS = 24;

  static List<String> learners() {
    List<String> learners =
        new ArrayList<>(
            List.of(
                "forecast",
                "arima",
                "arima order=1,1,0 constant=yes transform=box-cox fourier=12:3",
                "transfer stepAt=1954-01 decay=steps order=0,1,1 seasonal=0,1,1",
                "transfer input=load delay=1 transform=log",
                "transfer input=load delay=1 numerator=1 denominator=1 order=1,1,0",
                "regress trendDegree=2 seasonalDummies=true transform=log",
                "regress linearTrend=true valueLags=1,12,13 select=best discount=0.99",
                "holt-winters",
                "holt-winters transform=log intervals=observed",
                "holt-winters error=additive season=multiplicative",
                "holt-winters trend=damped season=none intervals=mad init=regression"));
    for (String method :
        List.of(
            "brown-linear",
            "brown-quadratic",
            "trigg-leach",
            "moving-average",
            "local-level",
            "local-trend")) {
      learners.add("holt-winters method=" + method);
    }
    // A new family is held to the contract without being named here.
    Operations.learners(Operations.all()).stream()
        .map(Learner::command)
        .filter(command -> learners.stream().noneMatch(line -> line.startsWith(command)))
        .toList()
        .forEach(learners::add);
    return learners;
  }

  static Run learn(String line, double unit) {
    String[] parts = (line + " value=value group=group").split(" ", 2);
    Operation learner = Operations.named(parts[0]);
    double[] y =
        Arrays.stream(Reference.series("AirPassengers")).limit(LEARNT).map(v -> v * unit).toArray();
    double[] gapped = y.clone();
    IntStream.of(0, 1, 50, 90).forEach(t -> gapped[t] = Double.NaN);
    return new Run(
        learner,
        parts[1],
        Tables.shuffled(
            loaded(Tables.monthly(1949, y), 0).group("a"),
            loaded(Tables.monthly(1949, gapped), 0).group("b")));
  }

  /** Adds an input that leads the passengers by a month. */
  private static Tables loaded(Tables months, int from) {
    double[] y = Reference.series("AirPassengers");
    return months.with(
        "load",
        ColumnType.NUMBER,
        t -> Math.log(y[Math.min(143, from + t + 1)]) + 0.02 * ((from + t) * (from + t) % 7));
  }

  private static Table rows(int from, int to) {
    return Tables.stack(
        loaded(Tables.airline(from, to), from).group("a"),
        loaded(Tables.airline(from, to), from).group("b"));
  }

  private static Run predict(PortData... inputs) {
    return new Run(new Predictor(), "horizon=13", inputs);
  }

  private static void assertSameForecast(Run actual, Run expected, double unit, double tolerance) {
    for (String column : List.of("Forecast", "Lower 95", "Upper 80")) {
      assertThat(Arrays.stream(actual.numbers("forecast", column)).map(v -> v / unit).toArray())
          .hasSize(26)
          .doesNotContain(Double.NaN)
          .containsExactly(expected.numbers("forecast", column), within(tolerance));
    }
  }

  @ParameterizedTest
  @MethodSource("learners")
  void isStoredLoadedUpdatedAndForecast(String line) {
    ForecastModel learnt = learn(line, 1).model();
    ForecastModel loaded = StoredModels.reloaded(learnt);
    Run plain = predict(loaded);
    assertSameForecast(plain, predict(learnt), 1, 1e-9);
    assertThat(ModelView.of(loaded).toJson()).isEqualTo(ModelView.of(learnt).toJson());
    double[] lower = plain.numbers("forecast", "Lower 95");
    double[] upper = plain.numbers("forecast", "Upper 95");
    assertThat(plain.numbers("forecast", "Forecast")[0]).isStrictlyBetween(lower[0], upper[0]);
    assertThat(upper[12] - lower[12]).isGreaterThan(upper[0] - lower[0]);

    Run atOnce = predict(loaded, rows(LEARNT, 144));
    Run inSteps =
        predict(StoredModels.reloaded(predict(loaded, rows(LEARNT, 127)).model()), rows(127, 144));
    assertSameForecast(inSteps, atOnce, 1, 1e-9);
    assertThat(atOnce.numbers("fitted", "Fitted")[0])
        .isCloseTo(plain.numbers("forecast", "Forecast")[0], within(1e-8));
    assertThat(atOnce.cells("forecast", "month")).startsWith(LocalDate.of(1961, 1, 1));
    assertLjungBox(atOnce.model());
  }

  /** Q = n (n + 2) Σ r(k)² / (n - k), of the series without gaps. */
  private static void assertLjungBox(ForecastModel model) {
    FittedSeries series = model.series().get(0).value();
    double[] errors =
        Arrays.stream(series.filter(Checkpoint.NONE).innovations())
            .filter(Double::isFinite)
            .toArray();
    int n = errors.length;
    double mean = Arrays.stream(errors).average().orElseThrow();
    IntToDoubleFunction products =
        lag ->
            IntStream.range(lag, n)
                .mapToDouble(t -> (errors[t] - mean) * (errors[t - lag] - mean))
                .sum();
    double q =
        n
            * (n + 2.0)
            * IntStream.rangeClosed(1, LAGS)
                .mapToDouble(
                    lag ->
                        Math.pow(products.applyAsDouble(lag) / products.applyAsDouble(0), 2)
                            / (n - lag))
                .sum();
    int degrees = LAGS - series.forecaster().autocorrelationParameters();

    Run run = new Run(new ResidualDiagnostics(), "lags=" + LAGS, model);

    assertThat(n).isGreaterThan(LEARNT / 2);
    assertThat(run.lookUp("tests", "Test", "Ljung-Box", "Statistic"))
        .isCloseTo(q, within(1e-8 * q));
    assertThat(run.lookUp("tests", "Test", "Ljung-Box", "p-Value"))
        .isCloseTo(1 - new ChiSquaredDistribution(degrees).cumulativeProbability(q), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void isTheSameInAnyUnit(String line) {
    Run usual = predict(learn(line, 1).model());
    for (double unit : new double[] {1e-11, 1e10}) {
      assertSameForecast(predict(learn(line, unit).model()), usual, unit, 0.05);
    }
  }
}
