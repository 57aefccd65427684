package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.AwkwardSeries.Case;
import org.backshift.operation.AwkwardSeries.Truth;
import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.decompose.Decomposition;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.difference.Differencer;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.difference.StationarityTest;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.regression.RegressionLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.operation.transfer.CrossCorrelation;
import org.backshift.operation.transfer.TransferLearner;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.StoredModels;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every awkward series through every operation. {@link Run} refuses any NaN or infinite output. */
class AwkwardSeriesTest {
  private static final int HORIZON = 6;

  private enum Trait {
    /** It gives a forecast for any series with a value. */
    AUTOMATIC,
    FOLLOWS_A_LINE,
    /** It holds a series that was never negative at zero or above. */
    STOPS_AT_ZERO,
    /** It may carry a last jump on as a slope. */
    EXTRAPOLATES
  }

  private record Learner(Operation operation, String settings, Set<Trait> traits) {
    Learner(Operation operation, String settings, Trait... traits) {
      this(operation, settings, Set.of(traits));
    }

    Run learn(Case series) {
      return new Run(operation, (series.settings() + " " + settings).strip(), series.table());
    }

    @Override
    public String toString() {
      return operation.command() + " " + settings;
    }
  }

  static List<Learner> learners() {
    Operation arima = new ArimaLearner();
    Operation smoothing = new HoltWinters();
    Trait[] sloped = {Trait.FOLLOWS_A_LINE, Trait.EXTRAPOLATES};
    return List.of(
        new Learner(
            new AutoForecastLearner(),
            "",
            Trait.STOPS_AT_ZERO,
            Trait.AUTOMATIC,
            Trait.FOLLOWS_A_LINE),
        new Learner(arima, "", Trait.AUTOMATIC, Trait.FOLLOWS_A_LINE),
        new Learner(arima, "transform=auto", Trait.AUTOMATIC),
        new Learner(arima, "order=1,0,1"),
        new Learner(arima, "order=2,1,2 constant=yes", sloped),
        new Learner(arima, "order=0,1,1 seasonal=0,1,1", sloped),
        new Learner(arima, "order=0,1,1 method=css"),
        new Learner(arima, "order=0,1,1 method=backcast"),
        new Learner(arima, "order=2,0,0 method=moments"),
        new Learner(new RegressionLearner(), "linearTrend=true", sloped),
        new Learner(smoothing, "", Trait.AUTOMATIC, Trait.FOLLOWS_A_LINE),
        new Learner(smoothing, "trend=none season=none intervals=mad", Trait.AUTOMATIC),
        new Learner(smoothing, "trend=additive season=additive error=additive", sloped),
        new Learner(smoothing, "trend=damped season=none intervals=observed", Trait.EXTRAPOLATES),
        new Learner(smoothing, "method=brown-linear", sloped),
        new Learner(smoothing, "method=brown-quadratic", sloped),
        new Learner(smoothing, "method=trigg-leach"),
        new Learner(smoothing, "method=moving-average"),
        new Learner(smoothing, "method=local-level"),
        new Learner(smoothing, "method=local-trend", sloped));
  }

  static List<Case> series() {
    return AwkwardSeries.all();
  }

  static Stream<Arguments> pairs() {
    return series().stream()
        .flatMap(series -> learners().stream().map(learner -> Arguments.of(series, learner)));
  }

  private static Run predict(Run learnt) {
    return new Run(new Predictor(), "horizon=" + HORIZON, StoredModels.reloaded(learnt.model()));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void isForecastAndDiagnosed(Case series, Learner learner) {
    Run learnt;
    Run predicted;
    try {
      learnt = learner.learn(series);
      predicted = predict(learnt);
    } catch (InputException e) {
      assertThat(series.truth() == Truth.SHORT && !learner.traits.contains(Trait.AUTOMATIC))
          .as("%s may refuse %s: %s", learner, series, e.getMessage())
          .isTrue();
      assertThat(e.getMessage()).containsAnyOf("needs at least", "never observed");
      return;
    }
    checkForecast(series, learner, predicted);
    if (Vectors.countObserved(series.values()) == 1) {
      assertThat(learnt.text("summary", "Message")).contains("only one value");
    }
    if (series.name().startsWith("huge outlier")) {
      assertThat(learnt.text("summary", "Message")).contains("1000000000", "far from all other");
    }
    try {
      String verdict =
          new Run(new ResidualDiagnostics(), "", learnt.model()).text("summary", "Verdict");
      if (series.truth() == Truth.CONSTANT) {
        assertThat(verdict).isEqualTo("untested");
      }
    } catch (InputException e) {
      assertThat(series.truth()).isEqualTo(Truth.SHORT);
      assertThat(e.getMessage()).contains("need at least 3");
    }
  }

  private static void checkForecast(Case series, Learner learner, Run predicted) {
    String what = series + " by " + learner;
    double[] y = series.values();
    double[] points = predicted.numbers("forecast", "Forecast");
    double[] lower = predicted.numbers("forecast", "Lower 95");
    double[] upper = predicted.numbers("forecast", "Upper 95");
    DoubleSummaryStatistics seen =
        Arrays.stream(y).filter(v -> !Double.isNaN(v)).summaryStatistics();
    double range = seen.getMax() - seen.getMin();
    Offset<Double> rounding = within(1e-13 * Vectors.maxAbs(y) + 1e-9 * range);
    assertThat(points).hasSize(HORIZON);
    for (int h = 0; h < HORIZON; h++) {
      if (seen.getCount() == 1) {
        assertThat(points[h]).as(what).isCloseTo(seen.getMax(), rounding);
        assertThat(new double[] {lower[h], upper[h]}).as(what).containsOnly(Double.NaN);
      } else if (series.truth() == Truth.CONSTANT
          || (series.truth() == Truth.LINE && learner.traits.contains(Trait.FOLLOWS_A_LINE))) {
        double expected = y[0] + (y[1] - y[0]) * (y.length + h);
        if (learner.traits.contains(Trait.STOPS_AT_ZERO) && seen.getMin() >= 0) {
          expected = Math.max(0, expected);
        }
        assertThat(new double[] {lower[h], points[h], upper[h]})
            .as(what)
            .containsOnly(new double[] {expected}, rounding);
      } else {
        double reach = range * (learner.traits.contains(Trait.EXTRAPOLATES) ? 2 * HORIZON : 0.5);
        assertThat(points[h])
            .as(what)
            .isBetween(seen.getMin() - reach, seen.getMax() + reach)
            .isBetween(lower[h], upper[h]);
        if (series.truth() != Truth.LINE) {
          // Wide enough to be real, and not so wide that it says nothing.
          double usual = series.name().startsWith("huge outlier") ? 1 : range;
          assertThat(upper[h] - lower[h]).as(what).isBetween(1e-3 * usual, 1e3 * range);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("learners")
  void givesTheSameModelInAnyUnit(Learner learner) {
    double[] y = AwkwardSeries.usual();
    for (double unit : new double[] {1e-11, 1e10}) {
      checkSame(learner, y, 0, unit);
    }
  }

  @ParameterizedTest
  @MethodSource("learners")
  void keepsSmallNoiseOnAHighLevel(Learner learner) {
    // At 1e5 multiplying cannot be told from adding either, and no digits are lost yet.
    checkSame(
        learner, Arrays.stream(AwkwardSeries.usual()).map(v -> 1e5 + v / 100).toArray(), 1e9, 1);
  }

  private static void checkSame(Learner learner, double[] y, double shift, double unit) {
    Run plain = learner.learn(AwkwardSeries.of("", Truth.NOISY, 12, y.length, t -> y[t]));
    Run moved =
        learner.learn(AwkwardSeries.of("", Truth.NOISY, 12, y.length, t -> shift + unit * y[t]));
    assertThat(moved.text("summary", "Model")).isEqualTo(plain.text("summary", "Model"));
    Run expected = predict(plain);
    Run actual = predict(moved);
    double error = expected.numbers("forecast", "Std. Error")[0];
    for (String column : List.of("Forecast", "Upper 95")) {
      assertThat(
              Arrays.stream(actual.numbers("forecast", column))
                  .map(v -> (v - shift) / unit)
                  .toArray())
          .as("%s", learner)
          .containsExactly(expected.numbers("forecast", column), within(0.02 * error));
    }
  }

  @ParameterizedTest
  @MethodSource("series")
  void isDifferencedAndRestored(Case series) {
    Run run = new Run(new Differencer(), series.settings(), series.table());
    if (series.truth() == Truth.CONSTANT || series.truth() == Truth.LINE) {
      assertThat(run.text("summary", "d")).isEqualTo(series.truth() == Truth.LINE ? "1" : "0");
      assertThat(run.text("summary", "Finding")).endsWith("is constant.");
    }
    Run back =
        new Run(new InverseDifferencer(), "", run.output("model"), run.output("differenced"));
    double[] restored = back.numbers("restored", "Restored");
    double[] differences = run.numbers("differenced", "Differenced");
    assertThat(Vectors.countObserved(differences)).isPositive();
    for (int t = 0; t < restored.length; t++) {
      if (!Double.isNaN(differences[t])) {
        assertThat(restored[t]).isCloseTo(series.values()[t], withinPercentage(1e-9));
      }
    }
  }

  private static boolean isExact(Case series) {
    return series.truth() == Truth.CONSTANT || series.truth() == Truth.LINE;
  }

  @ParameterizedTest
  @MethodSource("series")
  void isTestedForStationarity(Case series) {
    Run run = new Run(new StationarityTest(), series.settings(), series.table());
    double p = run.lookUp("tests", "Test", "KPSS (level)", "p-Value");
    if (isExact(series) || Vectors.countObserved(series.values()) < 4) {
      assertThat(p).isNaN();
      assertThat(run.text("tests", "Message")).contains("undefined");
    } else {
      assertThat(p).isBetween(0.0, 1.0);
    }
  }

  @ParameterizedTest
  @MethodSource("series")
  void isDecomposed(Case series) {
    Supplier<Run> run = () -> new Run(new Decomposition(), series.settings(), series.table());
    int observed = Vectors.countObserved(series.values());
    if (observed < 3) {
      assertThatThrownBy(run::get).hasMessageContaining("at least 3");
    } else {
      assertThat(Vectors.countObserved(run.get().numbers("components", "Remainder")))
          .isEqualTo(observed);
    }
  }

  @ParameterizedTest
  @MethodSource("series")
  void isCorrelated(Case series) {
    Supplier<Run> run = () -> new Run(new Autocorrelations(), series.settings(), series.table());
    if (series.truth() == Truth.CONSTANT || series.values().length < 3) {
      assertThatThrownBy(run::get)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(isExact(series) ? "is constant" : "at least 3");
    } else {
      double[] acf = run.get().numbers("correlations", "ACF");
      assertThat(Vectors.countObserved(acf)).isPositive();
      assertThat(Vectors.maxAbs(acf)).isLessThanOrEqualTo(1);
    }
  }

  @ParameterizedTest
  @MethodSource("series")
  void isAnOutputOrAnInputOfATransferFunction(Case series) {
    double[] other = AwkwardSeries.noise(series.values().length, 8);
    Table table = new Tables().numbers("value", series.values()).numbers("other", other).table();
    for (String roles : List.of("value=value input=other", "value=other input=value")) {
      String settings = roles + " time=none period=" + series.period();
      try {
        assertThat(
                Vectors.maxAbs(
                    new Run(new CrossCorrelation(), settings, table)
                        .numbers("correlations", "CCF")))
            .isBetween(1e-9, 1.0);
      } catch (InputException e) {
        assertThat(series.truth()).as(e.getMessage()).isNotEqualTo(Truth.NOISY);
        assertThat(e.getMessage()).containsAnyOf("is constant", "at least", "exact pattern");
      }
      if (other.length < 3) {
        assertThatThrownBy(() -> new Run(new TransferLearner(), settings, table))
            .hasMessageContaining("needs at least");
        continue;
      }
      Run predicted = predict(new Run(new TransferLearner(), settings, table));
      if (isExact(series) && roles.startsWith("value=value")) {
        checkForecast(
            series, new Learner(new TransferLearner(), "", Trait.FOLLOWS_A_LINE), predicted);
      }
      assertThat(predicted.numbers("forecast", "Forecast"))
          .hasSize(HORIZON)
          .doesNotContain(Double.NaN);
    }
  }

  private static Run arima(String settings, int rows, IntToDoubleFunction value) {
    return new Learner(new ArimaLearner(), settings)
        .learn(AwkwardSeries.of("", Truth.NOISY, 1, rows, value));
  }

  @Test
  void findsTheUnitRootOfOverDifferencedNoiseAndSaysSo() {
    double[] noise = AwkwardSeries.noise(300, 3);
    Run run = arima("order=0,1,1", 300, t -> noise[t]);
    assertThat(run.estimate("ma1")).isBetween(0.97, 1.0);
    assertThat(run.text("summary", "Message")).contains("one difference fewer");
  }

  @Test
  void findsTheInvertibleTwinOfAMovingAverage() {
    // (1 - 2B) e has the autocovariances of (1 - B/2) 2e.
    double[] noise = AwkwardSeries.noise(5001, 4);
    Run run = arima("order=0,0,1", 5000, t -> noise[t + 1] - 2 * noise[t]);
    assertThat(run.estimate("ma1")).isCloseTo(0.5, within(0.04));
    assertThat(run.numbers("summary", "Sigma2")[0]).isCloseTo(4, within(0.25));
  }

  @Test
  void keepsAFitWhoseStandardErrorsCannotBeHad() {
    Run run = arima("order=1,0,1", 30, t -> 4);
    assertThat(run.estimate("mean")).isCloseTo(4, within(1e-12));
    assertThat(run.cells("coefficients", "Std. Error")).containsOnlyNulls();
  }

  @Test
  void dropsARegressorOnlyInTheGroupsThatCannotUseIt() {
    double[] x = AwkwardSeries.noise(40, 5);
    double[] noise = AwkwardSeries.noise(40, 6);
    double[] y = IntStream.range(0, 40).mapToDouble(t -> 9 + 3 * x[t] + noise[t] / 100).toArray();
    Run run =
        new Run(
            new ArimaLearner(),
            "value=value group=group regressors=x",
            Tables.stack(
                Tables.monthly(2020, y).numbers("x", Vectors.filled(40, 2)).group("constant"),
                Tables.monthly(2020, 5, 6).numbers("x", 1, 2).group("short"),
                Tables.monthly(2020, y).numbers("x", x).group("varying")));
    assertThat(run.cells("summary", "Message").subList(0, 2))
        .allMatch(message -> message.toString().contains("'x' was dropped"));
    assertThat(run.cells("coefficients", "Term")).containsOnlyOnce("x");
    assertThat(run.estimate("x")).isCloseTo(3, within(0.01));
  }
}
