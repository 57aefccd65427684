package org.backshift.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.auto.members.Members;
import org.backshift.engine.diagnostics.ResidualTests;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoForecastTest {
  private static Combination fit(double[] series, int period) {
    return AutoForecast.fit(series, period, Optional.empty(), Checkpoint.NONE);
  }

  private static Forecast forecast(double[] series, int period, int horizon) {
    return fit(series, period).forecast(series, horizon, Checkpoint.NONE);
  }

  private static double[] simulate(int rows, long seed, IntToDoubleFunction signal, double noise) {
    Random random = new Random(seed);
    return IntStream.range(0, rows)
        .mapToDouble(t -> signal.applyAsDouble(t) + noise * random.nextGaussian())
        .toArray();
  }

  @Test
  void everyMembersReplayIsItsForecastFromThatOrigin() {
    double[] y = Reference.series("co2");
    List<Part> parts =
        Members.steady(y, Rhythm.of(12), Optional.empty(), Guidance.NONE, Checkpoint.NONE);
    assertThat(Combination.families(parts)).hasSize(9);
    for (Part part : parts) {
      double[] replayed = part.member().replay(y, 440, 14, Checkpoint.NONE)[3];
      Forecast direct = part.member().forecast(Arrays.copyOf(y, 443), 14, Checkpoint.NONE);
      assertThat(replayed)
          .as(part.family())
          .containsExactly(
              IntStream.range(0, 14).mapToDouble(direct::point).toArray(), within(1e-4));
    }
  }

  @Test
  void intervalsHoldAboutTheirShareOfSimulatedOutcomes() {
    Random random = new Random(5);
    int[] inside = new int[2];
    for (int i = 0; i < 400; i++) {
      double[] y = new double[48];
      double level = 100;
      double slope = 0;
      for (int t = 0; t < y.length; t++) {
        slope = 0.9 * slope + 0.1 * (i % 4) * random.nextGaussian();
        level += slope + random.nextGaussian();
        y[t] = level + 4 * (t % 4) + random.nextGaussian();
      }
      Forecast forecast = forecast(Arrays.copyOf(y, 40), 4, 8);
      for (int step = 0; step < 8; step++) {
        for (int j = 0; j < 2; j++) {
          double percent = j == 0 ? 80 : 95;
          inside[j] +=
              forecast.lower(step, percent) <= y[40 + step]
                      && y[40 + step] <= forecast.upper(step, percent)
                  ? 1
                  : 0;
        }
      }
    }
    assertThat(inside[0] / 3200.0).isBetween(0.73, 0.86);
    assertThat(inside[1] / 3200.0).isBetween(0.92, 0.985);
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void theInnovationsPassATestOfEvenVarianceAtAboutItsLevel(int power) {
    int alarms = 0;
    for (int seed = 0; seed < 100; seed++) {
      double[] noise = simulate(80, 1000L * seed, t -> 0, 4);
      double[] y = new double[noise.length];
      Arrays.setAll(y, t -> 100 + 6 * t + noise[t] * Math.pow(1 + 0.06 * t, power));
      OneStepFit steps = fit(y, 1).filter(y, Checkpoint.NONE);
      alarms +=
          ResidualTests.changingVariance(steps.innovations(), steps.fitted()).rejects(0.05) ? 1 : 0;
    }
    // The 99.9% point of the binomial law with n = 100 and p = 0.05.
    assertThat(alarms).isLessThanOrEqualTo(13);
  }

  @Test
  void oneHugeOutlierDoesNotMoveTheForecast() {
    double[] y = Reference.series("AirPassengers");
    Forecast clean = forecast(y, 12, 12);
    assertThat(fit(y, 12).outliers()).isEmpty();
    y[130] = 1e7;
    assertThat(fit(y, 12).outliers()).extracting(Outlier::row).containsExactly(130);
    assertThat(forecast(y, 12, 12).point(10)).isCloseTo(clean.point(10), withinPercentage(5));
  }

  @Test
  void aNewLevelOrAYearlySpikeIsNoOutlier() {
    assertThat(fit(simulate(60, 1, t -> t < 55 ? 10 : 500, 1), 1).outliers())
        .allMatch(one -> one.row() < 55 && Math.abs(one.replacement() - one.value()) < 1);
    assertThat(forecast(simulate(60, 1, t -> t < 58 ? 10 : 500, 1), 1, 1).point(0))
        .isCloseTo(500, withinPercentage(10));
    assertThat(forecast(simulate(48, 2, t -> t % 12 == 11 ? 900 : 10, 1), 12, 12).point(11))
        .isCloseTo(900, withinPercentage(5));
  }

  @Test
  void intermittentDemandGetsItsRate() {
    Random random = new Random(3);
    double[] y = random.doubles(400).map(u -> u < 0.2 ? 1 + random.nextInt(9) : 0).toArray();
    Forecast forecast = forecast(y, 7, 5);
    assertThat(fit(y, 7).parts()).extracting(Part::member).hasOnlyElementsOfType(Croston.class);
    assertThat(forecast.point(4)).isCloseTo(1, within(0.4));
    assertThat(forecast.lower(4, 95)).isZero();
    assertThat(forecast.upper(4, 95)).isBetween(6.0, 10.5);
  }

  @Test
  void closedDaysAndLaunchesAreNotIntermittent() {
    double[] shop = simulate(70, 4, t -> 100, 5);
    Arrays.setAll(shop, t -> t % 7 >= 5 ? 0 : shop[t]);
    assertThat(forecast(shop, 7, 7).point(0)).isCloseTo(100, within(10.0));
    assertThat(forecast(shop, 7, 7).point(6)).isBetween(0.0, 5.0);
    double[] launch = simulate(40, 5, t -> 100, 5);
    Arrays.fill(launch, 0, 25, 0);
    assertThat(forecast(launch, 1, 3).point(2)).isCloseTo(100, within(10.0));
  }

  @ParameterizedTest
  @CsvSource({"24, 168, 700", "7, 365, 1200"})
  void findsTheSecondSeason(int period, int second, int rows) {
    IntToDoubleFunction signal =
        t -> 100 + 10 * Math.sin(2 * Math.PI * t / period) + (t % second > 0.7 * second ? -30 : 0);
    Forecast forecast = forecast(simulate(rows, 6, signal, 1), period, second);
    assertThat(
            IntStream.range(0, second)
                .mapToDouble(h -> Math.abs(forecast.point(h) - signal.applyAsDouble(rows + h)))
                .average()
                .orElseThrow())
        .isLessThan(3);
  }

  @Property(tries = 300, seed = "41")
  void aSeriesThatWasNeverNegativeStaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 2 + random.nextInt(50);
    double fall = 3 * random.nextDouble();
    double[] y =
        Arrays.stream(simulate(rows, seed, t -> fall * (rows - t), 8))
            .map(v -> Math.max(0, v))
            .toArray();
    Forecast forecast = forecast(y, 1 + random.nextInt(7), 30);
    for (int step = 0; step < 30; step++) {
      assertThat(
              new double[] {
                0,
                forecast.lower(step, 95),
                forecast.lower(step, 80),
                forecast.point(step),
                forecast.upper(step, 80),
                forecast.upper(step, 95),
                1e5
              })
          .isSorted();
    }
  }
}
