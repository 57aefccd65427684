package org.backshift.operation.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.backshift.table.ColumnType;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** Whether the last of half a year's daily counts gets a warning. */
class SmallCountsTest {
  private static final int DAYS = 182;

  private static double[] chance(double mean, double last) {
    PoissonDistribution counts = new PoissonDistribution(mean);
    counts.reseedRandomGenerator(1);
    double[] values = Arrays.stream(counts.sample(DAYS)).asDoubleStream().toArray();
    values[DAYS - 1] = last;
    return values;
  }

  private static Run forecast(double[] values) {
    Tables table =
        new Tables()
            .with("day", ColumnType.DATE, DAYS, LocalDate.of(2025, 1, 6)::plusDays)
            .numbers("value", values);
    return new Run(new AutoForecastLearner(), "", table.table());
  }

  /** A Poisson count of mean 12 is 4 or less on one day in 130. */
  @Test
  void oneThatChanceExplainsIsOnlyRemarkedOn() {
    Run run = forecast(chance(12, 4));
    assertThat(run.warnings).isEmpty();
    assertThat(run.text("summary", "Message")).contains("below what was to be expected");
  }

  @Test
  void theSameShareOfALargeCountDoes() {
    assertThat(forecast(chance(120, 40)).warnings).singleElement().asString().contains("is 40");
  }

  @Test
  void soDoesTheSameCountInASeriesThatIsSteadierThanChance() {
    double[] values = new double[DAYS];
    Arrays.setAll(values, t -> t == DAYS - 1 ? 4 : 12 + t * t % 11 % 2);
    assertThat(forecast(values).warnings).singleElement().asString().contains("is 4");
  }
}
