package org.backshift.engine.auto.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backshift.testing.SimulatedSales.season;
import static org.backshift.testing.SimulatedSales.sporadic;
import static org.backshift.testing.SimulatedSales.steady;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.history.Finding.Concern;
import org.backshift.engine.auto.history.Finding.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  private static History read(double[] series, int period) {
    return read(series, period, Unusual.AUTO);
  }

  private static History read(double[] series, int period, Unusual choice) {
    return History.read(series, 0, Rhythm.of(period), choice, Checkpoint.NONE);
  }

  private static List<String> found(History history) {
    return history.findings().stream()
        .map(one -> one.kind() + " " + one.from() + "-" + one.to())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 30, 48, 120})
  void aSeasonWithATrendIsOrdinary(int rows) {
    History history = read(steady(rows, 1, t -> (1000 + 5 * t) * season(t)), 12);
    assertThat(history.findings()).isEmpty();
    assertThat(history.outlook()).isEqualTo(Outlook.ORDINARY);
  }

  @Test
  void aLineDownToZeroIsOrdinary() {
    assertThat(read(steady(49, 1, 0, t -> 100 - 2 * t), 12).findings()).isEmpty();
  }

  @Test
  void lifeStartsAtTheFirstSale() {
    History history = read(steady(40, 2, t -> t < 15 ? 0 : 300), 12);
    assertThat(found(history)).containsExactly("LAUNCH 0-15");
    assertThat(history.start()).isEqualTo(15);
    assertThat(history.sporadic()).isZero();
  }

  @Test
  void aSeasonThatOpensIsNoLaunch() {
    double[] shape = {5, 45, 90, 120, 70, 40, 0, 0, 0, 0, 0, 0};
    History history = read(steady(72, 3, t -> t > 0 && t % 12 == 0 ? 0 : shape[t % 12]), 12);
    assertThat(history.start()).isZero();
  }

  @Test
  void aLastCountOfOneAmongSmallCountsIsOrdinary() {
    double[] y =
        new Random(5).doubles(140).map(u -> (1 + Math.floor(4 * u * u)) * (1 + u / 50)).toArray();
    y[132] = 4;
    y[138] = 4;
    y[139] = 1;
    assertThat(read(y, 7).findings()).isEmpty();
  }

  @Test
  void aRampIsLeftOut() {
    History history = read(steady(30, 3, t -> 800 * Math.min(1, (t + 1) / 6.0)), 12);
    assertThat(history.findings()).extracting(Finding::kind).containsExactly(Kind.RAMP);
    assertThat(history.start()).isBetween(4, 6);
  }

  @ParameterizedTest
  @CsvSource({"1, 300", "2, 300", "2, 5"})
  void aLaunchOfOneOrTwoValuesIsYoung(int sales, int size) {
    assertThat(found(read(steady(20 + sales, 4, 0, t -> t < 20 ? 0 : size), 12)))
        .containsExactly("LAUNCH 0-20", "YOUNG 20-" + (20 + sales));
  }

  @Test
  void oneSmallSaleIsALaunchOnlyIfTheUserSaysSo() {
    double[] y = steady(21, 4, 0, t -> t < 20 ? 0 : 5);
    assertThat(found(read(y, 12))).containsExactly("YOUNG 20-21");
    assertThat(read(y, 12).start()).isZero();
    assertThat(read(y, 12, Unusual.LASTING).start()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({"-15, RETURN 20-21", "0, STOCK_OUT 20-21", "200, PASSED 20-21", "1e9, PASSED 20-21"})
  void aStrayValueIsReplacedByTheOrdinaryOne(double value, String finding) {
    double[] y = steady(48, 5, t -> 1000 * season(t));
    y[20] = value;
    History history = read(y, 12);
    assertThat(found(history)).containsExactly(finding);
    assertThat(history.neverNegative()).isTrue();
    assertThat(history.ordinary(y)[20]).isCloseTo(1000 * season(20), withinPercentage(10));
    assertThat(history.genuine(y)[20]).isNaN();
    assertThat(read(y, 12, Unusual.KEEP).ordinary(y)).isEqualTo(y);
  }

  @Test
  void wildValuesDoNotMakeTokensOfTheRest() {
    History history = read(steady(30, 6, t -> t % 11 == 3 ? 1e12 : 100), 12);
    assertThat(history.token()).isZero();
    assertThat(found(history)).containsExactly("PASSED 3-4", "PASSED 14-15", "PASSED 25-26");
  }

  @Test
  void anEpisodeIsSetAsideAsAWhole() {
    double[] y = steady(60, 7, t -> (t >= 38 && t < 42 ? 300 : 1000) * season(t));
    assertThat(found(read(y, 12))).containsExactly("PASSED 38-42");
  }

  @Test
  void aShiftIsMeasuredAndTakenOut() {
    double[] y = steady(60, 8, t -> (t < 40 ? 1000 : 2000) * season(t));
    History history = read(y, 12);
    assertThat(history.findings()).isEqualTo(history.shifts()).hasSize(1);
    assertThat(history.shifts().get(0).from()).isEqualTo(40);
    assertThat(history.ordinary(y)[52]).isCloseTo(1000, withinPercentage(12));
    assertThat(history.point(64, 1000)).isCloseTo(2000, withinPercentage(10));
    assertThat(read(y, 12, Unusual.PASSING).point(64, 1000)).isCloseTo(1000, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "400, 1, LATEST, 1000",
    "400, 5, LATEST, 400",
    "0, 1, STOPPED, 1000",
    "0, 3, STOPPED, 50",
    "0, 4, STOPPED, 0"
  })
  void theLatestValuesAreFollowedOnceTheyHaveLasted(int level, int rows, Kind kind, int point) {
    double[] y = steady(36 + rows, 9, t -> t < 36 ? 1000 : level);
    History history = read(y, 12);
    assertThat(found(history)).containsExactly(kind + " 36-" + y.length);
    assertThat(history.findings().get(0).concern()).isEqualTo(Concern.URGENT);
    assertThat(history.point(50, 1000)).isCloseTo(point, within(60.0));
    assertThat(history.outlook().chance()).isStrictlyBetween(0.05, 0.95);
    assertThat(read(y, 12, Unusual.PASSING).point(50, 1000)).isEqualTo(1000);
    assertThat(read(y, 12, Unusual.LASTING).point(50, 1000)).isCloseTo(level, withinPercentage(12));
  }

  @Test
  void theOnlyDecemberIsKept() {
    double[] y = steady(23, 10, t -> t == 11 ? 3000 : 1000);
    for (int rows = 13; rows <= y.length; rows++) {
      double[] known = Arrays.copyOf(y, rows);
      assertThat(read(known, 12).ordinary(known)[11]).as("%d rows", rows).isEqualTo(y[11]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "600, 300, 24, 250, SEEN_ONCE",
    "600, 300, 8, 250, SEEN_ONCE",
    "600, 280, 61, 250, SEEN_ONCE",
    "600, 300, 4, 250, PASSED",
    "600, 300, 24, 45, PASSED",
    "600, 100, 24, 250, PASSED",
    "350, 200, 24, 250, PASSED"
  })
  void aRiseOfDaysIsKeptIfNoOtherYearShowsItsTime(
      int rows, int from, int days, int level, Kind kind) {
    double[] y =
        steady(
            rows, 11, t -> (t % 7 == 5 ? 1.5 : 1) * (t >= from && t < from + days ? level : 100));
    assertThat(found(read(y, 7))).containsExactly(kind + " " + from + "-" + (from + days));
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 18, 23})
  void aSlipAtATimeSeenOnceIsNoSeason(int rows) {
    for (int seed = 0; seed < 10; seed++) {
      double[] y =
          steady(rows, seed, t -> t == 11 ? 10_000 : 1000 + 300 * Math.sin(t * Math.PI / 6));
      assertThat(found(read(y, 12))).contains("PASSED 11-12");
    }
  }

  @Test
  void theEndOfASlowPeakIsNoShift() {
    for (int seed = 0; seed < 10; seed++) {
      double[] y = steady(600, seed, 0.12, t -> t >= 320 && t < 365 ? 100 + 3 * (t - 320) : 100);
      assertThat(read(y, 7).shifts()).isEmpty();
    }
  }

  @Test
  void closedDaysAreNotIntermittent() {
    History history = read(steady(70, 12, t -> t % 7 >= 5 ? 0 : 100), 7);
    assertThat(history.closures()).containsExactly(new Closure(7, List.of(5, 6)));
    assertThat(history.findings()).isEmpty();
    assertThat(history.sporadic()).isZero();
    assertThat(history.point(75, 100)).isZero();
  }

  @Test
  void aTokenIsReadAsZero() {
    double[] zeros = sporadic(72, 13, t -> 0.35);
    double[] tokens = Arrays.stream(zeros).map(value -> Math.max(0.001, value)).toArray();
    History history = read(tokens, 12);
    assertThat(history.sporadic()).isEqualTo(1);
    assertThat(history.ordinary(tokens)).isEqualTo(zeros);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7.3, -5, 1e-300, 1e300})
  void aConstantIsOrdinary(double value) {
    for (int rows : new int[] {1, 2, 7, 40}) {
      for (int period : new int[] {1, 7, 12, 100_000}) {
        double[] y = steady(rows, 1, 0, t -> t % 5 == 3 ? Double.NaN : value);
        assertThat(read(y, period).findings()).isEmpty();
        assertThat(read(y, period).ordinary(y)).isEqualTo(y);
      }
    }
  }

  /** With any mix of gaps, zeros, shifts, wild values and signs. */
  private static double[] unruly(Random random) {
    double[] y = new double[1 + random.nextInt(random.nextBoolean() ? 14 : 90)];
    double zeros = random.nextInt(3) * random.nextDouble() / 2;
    double gaps = random.nextInt(3) == 0 ? random.nextDouble() : 0;
    double noise = 0.01 + random.nextDouble() / 2;
    double level = random.nextInt(6) == 0 ? -100 : 100;
    for (int t = 0; t < y.length; t++) {
      level *= random.nextInt(25) == 0 ? Math.exp(random.nextGaussian()) : 1;
      y[t] = random.nextDouble() < zeros ? 0 : level * (1 + noise * random.nextGaussian());
      y[t] *= random.nextInt(30) == 0 ? Math.pow(10, random.nextInt(12) - 5) : 1;
      y[t] = t > 0 && random.nextDouble() < gaps ? Double.NaN : y[t];
    }
    return y;
  }

  @Property(tries = 1000, seed = "16")
  void anySeriesIsReadAlikeInAnyUnit(@ForAll long seed, @ForAll Unusual choice) {
    Random random = new Random(seed);
    double[] y = unruly(random);
    int period = new int[] {1, 2, 4, 5, 7, 12, 24, 52, 365}[random.nextInt(9)];
    History plain = read(y, period, choice);
    assertThat(plain.ordinary(y))
        .doesNotContain(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    for (double unit : new double[] {1e-140, 0.37, 1e140}) {
      History scaled = read(Arrays.stream(y).map(value -> unit * value).toArray(), period, choice);
      assertThat(found(scaled)).isEqualTo(found(plain));
      assertThat(scaled.closures()).isEqualTo(plain.closures());
      assertThat(scaled.sporadic()).isCloseTo(plain.sporadic(), within(1e-9));
    }
  }

  /** Work for each shift and row would take minutes. */
  @Test
  @Timeout(40)
  void aMillionRowsWithManyShiftsAreRead() {
    double[] y = steady(1_000_000, 14, t -> t / 20 % 2 == 0 ? 100 : 300);
    assertThat(read(y, 1).shifts().size()).isCloseTo(50_000, withinPercentage(5));
  }

  @Test
  void theLatestRowsOfALongSeriesKeepTheirNumbers() {
    double[] y = steady(30_000, 15, t -> t == 29_000 ? 900 : 100);
    assertThat(found(Distortions.readLatest(y, Rhythm.of(12), Checkpoint.NONE)))
        .containsExactly("PASSED 29000-29001");
  }

  @Test
  void fewPlainSeriesRaiseAConcern() {
    assertThat(
            IntStream.range(0, 400)
                .mapToObj(seed -> steady(14 + seed % 50, seed, 0.08, t -> 1000 * season(t + seed)))
                .filter(
                    y ->
                        read(y, 12).findings().stream()
                            .anyMatch(f -> f.concern() == Concern.URGENT))
                .count())
        .isLessThanOrEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 12, 24})
  void aSawtoothOfAnotherPeriodHasNoShifts(int period) {
    double[] y = steady(700, 3, 0.002, t -> 10 * Math.exp(0.05 * (t % 17)));
    assertThat(read(y, period).shifts()).isEmpty();
  }
}
