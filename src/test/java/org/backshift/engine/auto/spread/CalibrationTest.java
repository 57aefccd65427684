package org.backshift.engine.auto.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  private static final int STEPS = 12;
  private static final double REACH = 1.2816;

  /** The limits widen like a random walk's, and the errors are width · √step^(1 + growth). */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 0, 0.2", "1.5, -0.5, 0", "0.7, -0.2, -0.1"})
  void findsHowTheErrorsReallyGrow(double width, double growth, double totals) {
    Random random = new Random(2);
    Random other = new Random(3);
    double[] points = Vectors.filled(STEPS, 100);
    double[] grown = IntStream.rangeClosed(1, STEPS).mapToDouble(Math::sqrt).toArray();
    List<Rehearsal> rehearsals =
        Stream.generate(
                () ->
                    new Rehearsal(
                        Arrays.stream(grown)
                            .map(g -> 100 + width * Math.pow(g, 1 + growth) * random.nextGaussian())
                            .toArray(),
                        points,
                        Arrays.stream(grown).map(g -> REACH * g).toArray(),
                        grown,
                        IntStream.rangeClosed(1, STEPS)
                            .mapToDouble(
                                k ->
                                    calibrated(k, width, growth)
                                        * Math.pow(k, totals)
                                        * Math.abs(other.nextGaussian())
                                        / REACH)
                            .toArray(),
                        1,
                        1,
                        Map.of(),
                        Map.of()))
            .limit(1000)
            .toList();
    Calibration found = Calibration.of(rehearsals, 1);
    assertThat(found.growth()).isCloseTo(growth, within(0.01));
    assertThat(found.totals()).isCloseTo(totals, within(0.021));
    assertThat(found.width()).isCloseTo(width, within(0.04));
    assertThat(Calibration.of(rehearsals, 0)).extracting(Calibration::width).isEqualTo(1.0);
  }

  /** The sum of so many steps' true deviations over that of their limits'. */
  private static double calibrated(int steps, double width, double growth) {
    return IntStream.rangeClosed(1, steps)
            .mapToDouble(k -> width * Math.pow(k, (1 + growth) / 2))
            .sum()
        / IntStream.rangeClosed(1, steps).mapToDouble(Math::sqrt).sum();
  }

  @Test
  void leavesLimitsThatOnlyFollowTheSeasonInTheirShape() {
    double[] deviations = {10, 20, 5, 10};
    new Calibration(2, -0.7, 0).apply(deviations, new double[] {100, 200, 50, 100});
    assertThat(deviations).containsExactly(20, 40, 10, 20);
  }
}
