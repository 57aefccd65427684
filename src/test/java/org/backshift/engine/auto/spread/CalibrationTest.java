package org.backshift.engine.auto.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.backshift.engine.auto.spread.Calibration.Curve;
import org.backshift.engine.math.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  private static final int STEPS = 16;
  private static final double REACH = 1.2816;

  /** The limits widen like a random walk's. */
  private static final double[] CLAIMED = steps(Math::sqrt);

  private final Random random = new Random(2);

  private static double[] steps(IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, STEPS).mapToDouble(value).toArray();
  }

  private static double sum(double[] values, int count) {
    return Arrays.stream(values, 0, count).sum();
  }

  /** A series whose errors have these deviations, and whose totals' are k^totals larger again. */
  private Rehearsal rehearsal(int turn, double[] truth, double totals, double kept) {
    Rehearsal.Limits limits =
        new Rehearsal.Limits(
            CLAIMED,
            CLAIMED,
            steps(k -> truth[k - 1] / CLAIMED[k - 1] * miss()),
            steps(k -> sum(truth, k) / sum(CLAIMED, k) * Math.pow(k, totals) * miss()));
    return new Rehearsal(turn, new double[0], new double[0], limits, 1, kept, Map.of(), Map.of());
  }

  private double miss() {
    return Math.abs(random.nextGaussian()) / REACH;
  }

  private Calibration learnt(int series, double[] truth, double totals) {
    return Calibration.of(
        IntStream.range(0, series).mapToObj(i -> rehearsal(i % 4, truth, totals, 1)).toList());
  }

  private static double[] applied(Calibration calibration) {
    double[] deviations = CLAIMED.clone();
    calibration.apply(deviations, Vectors.filled(STEPS, 100));
    return deviations;
  }

  /** The errors are width · step^power up to a step, and then grow no more. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.5, 16, 0",
    "1, 0.5, 16, 0.2",
    "1.5, 0.25, 16, 0",
    "0.7, 0.8, 16, -0.1",
    "1, 0.6, 4, 0"
  })
  void findsHowTheErrorsReallyGrow(double width, double power, int until, double totals) {
    double[] truth = steps(k -> width * Math.pow(Math.min(k, until), power));
    Calibration found = learnt(3000, truth, totals);
    double[] deviations = applied(found);
    for (int step = 0; step < STEPS; step++) {
      assertThat(deviations[step]).isCloseTo(truth[step], withinPercentage(6));
      assertThat(found.totals().at(step))
          .isCloseTo(Math.pow(step + 1, totals), withinPercentage(6));
    }
  }

  @Test
  void believesFewSeriesLess() {
    double[] twice = steps(k -> 2 * Math.sqrt(k));
    assertThat(learnt(10, twice, 0).width()).isBetween(1.0, 1.5);
    assertThat(learnt(3000, twice, 0).width()).isCloseTo(2, within(0.12));
  }

  /** Taken at their word, these would widen the limits more than twice. */
  @Test
  void learnsLittleFromAShockThatHitAllSeriesAtOneOrigin() {
    double[] shocked = steps(k -> 10 * Math.sqrt(k));
    List<Rehearsal> rehearsals =
        IntStream.range(0, 200)
            .mapToObj(i -> rehearsal(i % 4, i % 4 == 0 ? shocked : CLAIMED, 0, 1))
            .toList();
    assertThat(applied(Calibration.of(rehearsals))[STEPS - 1]).isLessThan(1.1 * CLAIMED[STEPS - 1]);
  }

  @Test
  void learnsNothingFromMuchShorterHistories() {
    Rehearsal halved = rehearsal(0, steps(k -> 50), 0.3, 0.5);
    Calibration found = Calibration.of(List.of(halved, halved, halved));
    assertThat(applied(found)).containsExactly(CLAIMED, within(1e-12));
    assertThat(found.totals().at(STEPS - 1)).isEqualTo(1);
  }

  @Test
  void neverMakesALaterStepMoreCertain() {
    Calibration falling = new Calibration(1, -0.5, new Curve(0, -0.8, 96), Curve.FLAT);
    assertThat(applied(falling)[STEPS - 1]).isCloseTo(Math.sqrt(2), within(1e-12));
  }

  @Test
  void holdsACurveFarBeyondTheStepsThatWereRehearsed() {
    Curve totals = learnt(1000, CLAIMED, 0.2).totals();
    assertThat(totals.at(1000)).isEqualTo(totals.at(3 * STEPS - 1)).isGreaterThan(totals.at(STEPS));
  }

  @Test
  void leavesLimitsThatOnlyFollowTheSeasonInTheirShape() {
    double[] deviations = {10, 20, 5, 10};
    new Calibration(2, -0.7, Curve.FLAT, Curve.FLAT)
        .apply(deviations, new double[] {100, 200, 50, 100});
    assertThat(deviations).containsExactly(20, 40, 10, 20);
  }
}
