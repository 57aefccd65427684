package org.backshift.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.CombinationTotals;
import org.backshift.engine.math.Distributions;
import org.backshift.operation.catalog.Operations;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Auto Forecast's running totals on series whose truth is known. bench/ measures more kinds. */
class RunningTotalsCoverageTest {
  private static final int SERIES = 100;
  private static final int ROWS = 80;
  private static final int STEPS = 20;

  /**
   * Each series counts with the exact chance of its interval, which needs far fewer series than
   * counting outcomes. The members' ψ weights alone would hold 95% of white noise's totals.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void theLimitsHoldTheirShareOfWhiteNoiseAndOfARandomWalk(double phi) {
    Random random = new Random(1);
    double variance =
        IntStream.range(0, STEPS).mapToDouble(j -> Math.pow(10 * (1 + phi * j), 2)).sum();
    double[] held = new double[2];
    for (int i = 0; i < SERIES; i++) {
      double[] series = new double[ROWS];
      Arrays.setAll(
          series,
          t -> 1000 + (t == 0 ? 0 : phi * (series[t - 1] - 1000)) + 10 * random.nextGaussian());
      double mean = STEPS * (1000 + phi * (series[ROWS - 1] - 1000));
      Combination model = AutoForecast.fit(series, 1, Optional.empty(), Checkpoint.NONE);
      Forecast totals =
          new CombinationTotals(model, series, STEPS, Checkpoint.NONE)
              .of(model.forecast(series, STEPS, Checkpoint.NONE), false);
      for (int j = 0; j < 2; j++) {
        held[j] +=
            Distributions.normalProbability(totals.upper(STEPS - 1, 80 + 15 * j), mean, variance)
                - Distributions.normalProbability(
                    totals.lower(STEPS - 1, 80 + 15 * j), mean, variance);
      }
    }

    assertThat(held[0] / SERIES).isCloseTo(0.8, within(0.05));
    assertThat(held[1] / SERIES).isCloseTo(0.95, within(0.04));
  }

  @Property(tries = 25, seed = "20")
  void totalsOfSalesNeverFallAndTheirLimitsAreInOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 60) int rows,
      @ForAll @IntRange(min = 0, max = 14) int closingZeros,
      @ForAll @DoubleRange(min = 0.1, max = 1.3) double chance) {
    Random random = new Random(seed);
    double[] sales = new double[rows + closingZeros];
    Arrays.setAll(
        sales,
        t -> t == 0 || (t < rows && random.nextDouble() < chance) ? 1 + random.nextInt(30) : 0);
    Run run =
        new Run(
            Operations.named("forecast"),
            "cumulative=true horizon=15 value=value",
            Tables.monthly(2000, sales).table());

    // A single sale tells nothing of the errors.
    Assume.that(run.warnings.stream().noneMatch(one -> one.contains("too few rows to tell")));
    double[] below = new double[15];
    for (String name : List.of("Lower 95", "Lower 80", "Forecast", "Upper 80", "Upper 95")) {
      double[] column = run.numbers("forecast", name);
      assertThat(column).as(name).isSorted();
      for (int step = 0; step < column.length; step++) {
        assertThat(column[step]).as(name).isGreaterThanOrEqualTo(below[step]);
      }
      below = column;
    }
  }
}
