package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.operation.reconcile.Company.MONTHS;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.of;
import static org.backshift.operation.reconcile.Company.part;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.Company.summary;
import static org.backshift.operation.reconcile.Company.with;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals whose parts come and go, beside steady ones of 100, 200 and 300. */
class TurnoverTest {
  private static final String TOTAL = "(all), (all)";

  private static double[] noisy(int seed, IntToDoubleFunction level) {
    double[] values = sales(1, seed);
    Arrays.setAll(values, t -> values[t] * level.applyAsDouble(t));
    return values;
  }

  /** A product of 1,000 gets a new code, and the old one stays with rows of 0. */
  private static Run recoded(int month, String settings) {
    return reconcile(
        ("horizon=6 " + settings).strip(),
        learn(
            with(
                noisy(4, t -> t < month ? 1000 : 0),
                part("South", "C", noisy(5, t -> t < month ? Double.NaN : 1000)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 54, 58, 59})
  void aNewCodeIsNoGrowthOfTheTotal(int month) {
    assertThat(of(recoded(month, ""), TOTAL, "Unreconciled")[5])
        .isCloseTo(1600, withinPercentage(4));
  }

  @Test
  void aTotalWarnsForAsLongAsBothCodesAreForecast() {
    assertThat(summary(recoded(59, ""), TOTAL, "Message")).contains("add up to", "same name");
    assertThat(summary(recoded(59, ""), "North, (all)", "Status")).isEqualTo("ok");
    assertThat(summary(recoded(54, ""), TOTAL, "Status")).isEqualTo("ok");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whileBothAreForecastTheLimitsReachTheTruth(boolean cumulative) {
    Run run = recoded(59, "cumulative=" + cumulative);
    double truth = cumulative ? 6 * 1600 : 1600;
    assertThat(of(run, TOTAL, "Forecast")[5]).isGreaterThan(1.1 * truth);
    assertThat(of(run, TOTAL, "Lower 80")[5]).isLessThan(truth);
  }

  /** The share of a product that was launched so many months ago. One is, every fourth month. */
  private static double share(int age) {
    IntToDoubleFunction life = a -> (a + 1) * Math.exp(-a / 4.0);
    return age < 0 || age >= 24
        ? Double.NaN
        : life.applyAsDouble(age)
            / IntStream.range(0, 6).mapToDouble(k -> life.applyAsDouble(age % 4 + 4 * k)).sum();
  }

  @Test
  void productsThatFollowEachOtherLeaveTheTotalSteady() {
    Tables[] products =
        IntStream.range(-5, MONTHS / 4)
            .mapToObj(k -> part("North", "P" + k, noisy(k, t -> 5000 * share(t - 4 * k))))
            .toArray(Tables[]::new);
    Run run = reconcile("horizon=6", learn(products));
    assertThat(of(run, TOTAL, "Unreconciled")[5]).isCloseTo(5000, withinPercentage(5));
    assertThat(of(run, TOTAL, "Lower 95")[0]).isGreaterThan(4000);
  }

  @Test
  void aLaunchCountsWithWhatItSellsOnceTheShelvesAreFull() {
    double[] launch = noisy(4, t -> t < 54 ? Double.NaN : t == 54 ? 3000 : 400);
    assertThat(of(reconcile("horizon=6", learn(with(launch))), TOTAL, "Unreconciled")[5])
        .isCloseTo(1000, withinPercentage(4));
  }

  @Test
  void aTotalWarnsIfMuchOfItWasFilledIn() {
    Run run = reconcile("", learn(with(noisy(4, t -> t % 12 < 9 ? Double.NaN : 400))));
    // Nine months of 400 among twelve of 1,000.
    assertThat(summary(run, TOTAL, "Message")).contains("30% of its last 12 steps", "zero");
    assertThat(summary(run, TOTAL, "Status")).isEqualTo("warning");
    assertThat(summary(run, "North, (all)", "Status")).isEqualTo("ok");
  }
}
