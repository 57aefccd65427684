package org.backshift.engine.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.engine.stats.Guerrero;
import org.backshift.engine.stats.Stl;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The choice of differencing against R (src/test/r/identification.R), and the search's rules. */
class AutoArimaTest {
  private static final Reference R = new Reference("identification");

  static List<String> series() {
    return R.cases().stream().filter(name -> R.has(name, "D")).toList();
  }

  @ParameterizedTest
  @MethodSource("series")
  void differencingAndLambdaAgreeWithR(String name) {
    double[] y = Reference.series(name);
    int period = Reference.period(name);
    int seasonal = DifferenceChoice.seasonal(y, period, 1);
    Differencing first = new Differencing(0, seasonal, period);
    assertThat(seasonal).isEqualTo((int) R.number(name, "D"));
    assertThat(DifferenceChoice.regular(y, first, DifferenceChoice.Test.KPSS, 2))
        .isEqualTo((int) R.number(name, "kpss"));
    assertThat(DifferenceChoice.regular(y, first, DifferenceChoice.Test.ADF, 2))
        .isEqualTo((int) R.number(name, "adf"));
    assertThat(Stl.seasonalStrength(y, period)).isCloseTo(R.number(name, "strength"), within(1e-8));
    assertThat(Guerrero.lambda(y, period)).isCloseTo(R.number(name, "lambda"), within(2e-4));
  }

  @ParameterizedTest
  @MethodSource("series")
  void theChosenModelIsTheBestOfOneDifferencing(String name) {
    AutoArima.Choice choice =
        AutoArima.usual(Transform.NONE)
            .fit(Reference.series(name), Reference.period(name), List.of(), Checkpoint.NONE);
    ArimaOrder chosen = choice.fit().model().order();
    assertThat(choice.candidates())
        .hasSizeGreaterThanOrEqualTo(3)
        .allMatch(c -> c.order().d() == chosen.d() && c.order().seasonalD() == chosen.seasonalD())
        .filteredOn(c -> c.objection().isEmpty())
        .allMatch(c -> c.score(Criterion.AICC) >= choice.fit().statistics().aicc());
  }

  /** The models are those of Hyndman and Athanasopoulos' examples, and of auto.arima. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "USAccDeaths; true; ARIMA(0,1,1)(0,1,1)[12]",
        "WWWusage; false; ARIMA(3,1,0)",
        "lh; false; ARIMA(0,0,2)"
      })
  void findsTheKnownModels(String name, boolean stepwise, String model) {
    AutoArima usual = AutoArima.usual(Transform.NONE);
    AutoArima search =
        new AutoArima(
            usual.template(),
            usual.limits(),
            usual.constant(),
            usual.criterion(),
            usual.test(),
            stepwise);
    assertThat(
            search
                .fit(Reference.series(name), Reference.period(name), List.of(), Checkpoint.NONE)
                .fit()
                .model()
                .order())
        .hasToString(model);
  }

  @Test
  void aLongSeriesWithManyGapsIsScreenedRoughlyAndFittedExactly() {
    Random random = new Random(8);
    double[] y = new double[9000];
    for (int t = 2; t < y.length; t++) {
      y[t] = 0.9 * y[t - 1] - 0.5 * y[t - 2] + random.nextGaussian();
    }
    IntStream.range(0, y.length)
        .filter(t -> t % 200 > 100 && t % 200 < 120)
        .forEach(t -> y[t] = Double.NaN);
    AutoArima.Choice choice = AutoArima.usual(Transform.NONE).fit(y, 7, List.of(), Checkpoint.NONE);
    assertThat(choice.candidates()).allMatch(candidate -> candidate.observations() == 3000);
    assertThat(choice.fit().statistics().observations()).isEqualTo(Vectors.countObserved(y));
    assertThat(choice.fit().model().psiWeights(3))
        .containsExactly(new double[] {1, 0.9, 0.31}, within(0.04));
  }

  /** Candidates climb a cheaper likelihood, on a filled series, but are scored by the real one. */
  @Property(tries = 12, seed = "22")
  void candidatesAreScoredExactlyOnTheSeriesWithItsGaps(@ForAll long seed) {
    Random random = new Random(seed);
    double[] y = new double[400];
    double[] shocks = new double[y.length];
    for (int t = 8; t < y.length; t++) {
      shocks[t] = random.nextGaussian();
      y[t] = 0.5 * y[t - 1] + shocks[t] + 0.5 * shocks[t - 7];
    }
    random.ints(8, 1, y.length - 1).forEach(t -> y[t] = Double.NaN);

    AutoArima.Choice choice = AutoArima.usual(Transform.NONE).fit(y, 7, List.of(), Checkpoint.NONE);

    ArimaModel chosen = choice.fit().model();
    double[] errors = y.clone();
    Vectors.addScaled(errors, -1, chosen.regressionLine(List.of(), y.length));
    PlainLikelihood plain = new PlainLikelihood(chosen.order(), chosen.arma(), errors, 0);
    assertThat(choice.candidates().get(0).logLikelihood())
        .isCloseTo(
            new ExactTerms(plain.observations, plain.sumOfSquares, plain.logDeterminant)
                .logLikelihood(Double.NaN),
            within(1e-6));
    assertThat(choice.candidates())
        .allMatch(candidate -> candidate.observations() == plain.observations);
    Arima truth =
        Arima.of(ArimaOrder.of(1, chosen.order().d(), chosen.order().d()).seasonal(0, 0, 1, 7));
    assertThat(choice.fit().statistics().aicc()).isLessThan(truth.fit(y).statistics().aicc() + 6);
  }

  @Test
  void aDriftThatEndsPositiveSalesNeedsStrongEvidence() {
    double[] noisy = falling(6);
    AutoArima.Choice doubted =
        AutoArima.usual(Transform.NONE).fit(noisy, 1, List.of(), Checkpoint.NONE);
    AutoArima.Choice steady =
        AutoArima.usual(Transform.NONE).fit(falling(0.5), 1, List.of(), Checkpoint.NONE);
    double[] raised = Arrays.stream(noisy).map(value -> value + 1000).toArray();

    assertThat(doubted.fit().forecast(noisy, 24).point(23)).isPositive();
    assertThat(doubted.candidates())
        .anyMatch(c -> c.constant() && c.objection().contains("below zero"));
    assertThat(steady.fit().model().hasConstant()).isTrue();
    assertThat(
            AutoArima.usual(Transform.NONE)
                .fit(raised, 1, List.of(), Checkpoint.NONE)
                .fit()
                .model()
                .hasConstant())
        .isTrue();
  }

  /** A random walk whose steps have the mean -2, ending on 15. */
  private static double[] falling(double deviation) {
    double[] steps = new Random(3).doubles(60, -1, 1).toArray();
    double mean = Vectors.mean(steps);
    double[] y = new double[steps.length + 1];
    y[steps.length] = 15;
    for (int t = steps.length - 1; t >= 0; t--) {
      y[t] = y[t + 1] + 2 + Math.sqrt(3) * deviation * (steps[t] - mean);
    }
    return y;
  }

  @Property(tries = 300, seed = "21")
  void anyShortSeriesGetsAModel(@ForAll long seed) {
    Random random = new Random(seed);
    double[] y = random.doubles(2 + random.nextInt(14)).map(u -> Math.floor(u * u * 5)).toArray();
    ArimaFit fit =
        AutoArima.usual(Transform.NONE)
            .fit(y, 1 + random.nextInt(4), List.of(), Checkpoint.NONE)
            .fit();
    Forecast forecast = fit.forecast(y, 5);
    assertThat(forecast.point(4)).isFinite();
    assertThat(forecast.standardError(4)).isFinite();
  }
}
