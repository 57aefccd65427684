package org.backshift.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.testing.SimulatedSales.season;
import static org.backshift.testing.SimulatedSales.sporadic;
import static org.backshift.testing.SimulatedSales.steady;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.junit.jupiter.api.Test;

/** Monthly forecasts follow the evidence, and do not jump with the unit, a row or a zero. */
class NoCliffsTest {
  private static Forecast forecast(double[] series) {
    return AutoForecast.fit(series, 12, Optional.empty(), Checkpoint.NONE)
        .forecast(series, 13, Checkpoint.NONE);
  }

  private static double total(Forecast forecast, int from, int to) {
    return IntStream.range(from, to).mapToDouble(forecast::point).sum();
  }

  private static double year(double[] series) {
    return total(forecast(series), 0, 12);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void theUnitDoesNotMatter(@ForAll long seed, @ForAll @IntRange(min = 8, max = 60) int rows) {
    double[] y = steady(rows, seed, t -> t == 2 ? 0 : (t == rows - 1 ? 200 : 1000) * season(t));
    Forecast plain = forecast(y);
    for (double unit : new double[] {1e-9, 1e9}) {
      Forecast scaled = forecast(Arrays.stream(y).map(value -> unit * value).toArray());
      assertThat(scaled.point(5) / unit).isCloseTo(plain.point(5), withinPercentage(0.5));
      assertThat(scaled.upper(5, 95) / unit).isCloseTo(plain.upper(5, 95), withinPercentage(0.5));
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void oneMoreOrdinaryRowMovesTheYearLittle(
      @ForAll long seed, @ForAll @IntRange(min = 18, max = 40) int rows) {
    double[] y = steady(rows + 1, seed, t -> 1000 * season(t));
    assertThat(year(y))
        .isCloseTo(total(forecast(Arrays.copyOf(y, rows)), 1, 13), withinPercentage(10));
  }

  @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
  void oneMoreZeroMovesTheYearLittle(@ForAll long seed) {
    double[] y = steady(60, seed, 0.15, t -> 100);
    double before = year(y);
    // The zeros spread over all months, from none to nearly half of the rows.
    for (int zeros = 1; zeros <= 26; zeros++) {
      y[1 + zeros * 23 % 53] = 0;
      double after = year(y);
      assertThat(after).as("%d zeros", zeros).isCloseTo(before, withinPercentage(15));
      before = after;
    }
  }

  @Test
  void aStrongSeasonCountsFromEighteenRowsOn() {
    for (int rows = 18; rows <= 26; rows++) {
      for (int seed = 0; seed < 4; seed++) {
        Forecast forecast = forecast(steady(rows, seed, t -> 1000 * season(t)));
        for (int step = 0; step < 12; step++) {
          assertThat(forecast.point(step))
              .as("%d rows, seed %d, step %d", rows, seed, step)
              .isCloseTo(1000 * season(rows + step), withinPercentage(25));
        }
      }
    }
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void quantilesOfIntermittentCountsAreWholeAndOrdered(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 55) int percent) {
    Forecast forecast = forecast(sporadic(60, seed, t -> percent / 100.0));
    for (int step : new int[] {0, 11}) {
      double[] quantiles =
          DoubleStream.of(0.05, 0.3, 0.5, 0.7, 0.9, 0.99)
              .map(probability -> forecast.quantile(step, probability))
              .toArray();
      assertThat(quantiles).isSorted();
      assertThat(Arrays.stream(quantiles)).allMatch(one -> one >= 0 && one == Math.rint(one));
    }
  }

  @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
  void intermittentDemandDecaysWhenSalesStop(@ForAll long seed) {
    double[] y = sporadic(48, seed, t -> t == 47 ? 1 : 0.4);
    double selling = year(y);
    assertThat(year(Arrays.copyOf(y, 48 + 6))).isLessThan(selling);
    // A series that has come back from as long a pause before decays the slowest.
    assertThat(year(Arrays.copyOf(y, 48 + 12))).isLessThan(0.7 * selling);
    assertThat(year(Arrays.copyOf(y, 48 + 30))).isLessThan(0.05 * selling);
  }

  @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
  void intermittentDemandGetsASeason(@ForAll long seed) {
    // The second half of the year sells eight times as much as the first.
    Forecast forecast = forecast(sporadic(96, seed, t -> t % 12 < 6 ? 0.1 : 0.8));
    assertThat(total(forecast, 6, 12)).isGreaterThan(2 * total(forecast, 0, 6));
  }
}
