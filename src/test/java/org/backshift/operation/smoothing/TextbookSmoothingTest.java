package org.backshift.operation.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.theory.ArimaSimulator;
import org.backshift.table.InputException;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against src/test/r/textbook.R. */
class TextbookSmoothingTest {
  private static final Reference R = new Reference("textbook");
  private static final String SIMPLE = "trend=none season=none error=additive";

  private static Run run(String settings, double[] values) {
    return new Run(new HoltWinters(), "period=1 " + settings, Tables.monthly(1990, values).table());
  }

  private static Run run(String settings) {
    return run(settings, Reference.series("WWWusage"));
  }

  @ParameterizedTest
  @CsvSource({"brown-linear,2", "brown-quadratic,3", "trigg-leach,0"})
  void brownsSmoothersAreTheSeriesSmoothedAgainAndAgain(String method, int order) {
    Run run = run("alpha=0.3 init=mean method=" + method, Reference.series("WWWusage"));
    List<String> columns = List.of("First Smoother", "Second Smoother", "Third Smoother");
    for (int k = 1; k <= 3; k++) {
      if (k <= order) {
        assertThat(run.numbers("fitted", columns.get(k - 1)))
            .containsExactly(R.numbers("brown", "smoother" + k), within(1e-9));
      } else {
        assertThat(run.cells("fitted", columns.get(k - 1))).containsOnlyNulls();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({SIMPLE + ",0", "method=brown-linear,1", "method=brown-quadratic,2"})
  void discountedIntervalsGrowAsTheRegressionsErrorsDo(String method, int degree) {
    Run run = run(method + " alpha=0.3 intervals=discounted horizon=6");
    double[] expected = R.numbers("brown", "growth" + degree);
    Vectors.scale(expected, Math.sqrt(run.numbers("summary", "MSE")[0]));
    assertThat(run.numbers("forecast", "Std. Error")).containsExactly(expected, within(1e-7));
    assertThat(
            new Run(new ArimaSimulator(), "horizon=6 paths=4000 keepPaths=0", run.model())
                .numbers("quantiles", "Std. Deviation")[5])
        .isCloseTo(expected[5], withinPercentage(4));
  }

  @Test
  void otherMethodsHaveNoDiscountedIntervals() {
    assertThatThrownBy(() -> run("intervals=discounted"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Brown");
  }

  @Test
  void theTrackingConstantShapesTheSignalsAndTheDeviation() {
    Run run = run(SIMPLE + " alpha=0.3 init=first trackingConstant=0.25 intervals=mad");
    assertThat(run.numbers("fitted", "Tracking Signal"))
        .containsExactly(R.numbers("tracking", "signal"), within(1e-9));
    assertThat(run.numbers("fitted", "Cumulative Signal"))
        .containsExactly(R.numbers("tracking", "cumulative"), within(1e-9));
    assertThat(run.numbers("forecast", "Std. Error")[0])
        .isCloseTo(1.25 * R.number("tracking", "deviation"), within(1e-9));
  }

  @Test
  void theErrorCurveIsATable() {
    Run run = run(SIMPLE + " init=first");
    assertThat(run.numbers("error-curve", "SSE"))
        .containsExactly(R.numbers("tracking", "sse"), within(1e-6));
    assertThat(run.numbers("error-curve", "Constant")).startsWith(0.02, 0.04).endsWith(1);
    assertThat(run("method=moving-average").numbers("error-curve", "Constant"))
        .startsWith(1, 2)
        .endsWith(33);
    assertThat(run("trend=additive").table("error-curve").rowCount()).isZero();
  }

  @Property(tries = 20, seed = "1")
  void triggLeachKeepsItsBoundsOnARandomWalk(@ForAll long seed) {
    Random random = new Random(seed);
    double[] walk = new double[80];
    Arrays.setAll(walk, t -> (t == 0 ? 1000 : walk[t - 1]) + 10 * random.nextGaussian());
    Run run = run("method=trigg-leach", walk);
    assertThat(run.estimate("alpha")).isBetween(0.0001, 0.9999);
    assertThat(Vectors.maxAbs(run.numbers("fitted", "Adaptive Alpha"))).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"level", "trend", "noise"})
  void aVarianceHeldAtZeroLeavesTheOthersAtTheirBest(String zero) {
    String name = "zero " + zero;
    Run run =
        run("method=local-trend zeroVariance=" + zero, Reference.series(R.text(name, "series")));
    List<String> terms = List.of("level variance", "trend variance", "noise variance");
    for (int i = 0; i < 3; i++) {
      assertThat(run.estimate(terms.get(i)))
          .isCloseTo(R.numbers(name, "variances")[i], withinPercentage(0.1));
    }
    double logLikelihood = R.number(name, "loglik");
    assertThat(run.numbers("summary", "Log-Likelihood")[0]).isCloseTo(logLikelihood, within(1e-5));
    assertThat(run.numbers("summary", "AIC")[0]).isCloseTo(4 - 2 * logLikelihood, within(1e-4));
  }
}
