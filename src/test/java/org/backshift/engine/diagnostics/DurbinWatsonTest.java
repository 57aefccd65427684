package org.backshift.engine.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Beta;
import org.backshift.engine.math.Vectors;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DurbinWatsonTest {
  private static final Reference R = new Reference("durbin-watson");

  static List<String> cases() {
    return R.cases();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithDwtestAlsoWithARepeatedColumn(String name) {
    double[] e = R.numbers(name, "residuals");
    double[] cells = R.numbers(name, "design");
    List<double[]> design = new ArrayList<>();
    for (int from = 0; from < cells.length; from += e.length) {
      design.add(Arrays.copyOfRange(cells, from, from + e.length));
    }
    double[] expected = R.numbers(name, "test");
    TestResult result = DurbinWatson.ofRegression(e, design);
    assertEquals(expected[0], result.statistic(), 1e-10);
    assertEquals(expected[1], result.pValue(), 1e-6 * expected[1]);
    design.add(design.get(0));
    assertEquals(result, DurbinWatson.ofRegression(e, design));
  }

  /** A chi-squared over the sum of it and another has a beta distribution. */
  @Property(tries = 200, seed = "1")
  void twoDistinctWeightsGiveABetaProbability(
      @ForAll @IntRange(min = 1, max = 50) int positive,
      @ForAll @IntRange(min = 1, max = 50) int negative,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double x) {
    double[] weights = Vectors.filled(positive + negative, -x);
    Arrays.fill(weights, 0, positive, 1 - x);
    double expected = Beta.regularizedBeta(x, positive / 2.0, negative / 2.0);
    assertEquals(expected, QuadraticForm.probabilityBelowZero(weights), 1e-9 * expected);
  }

  @Test
  void rejectsOneInTenOfShortNoiseWithGaps() {
    Random random = new Random(1);
    int rejected = 0;
    for (int i = 0; i < 3000; i++) {
      double[] y = random.doubles(10).map(u -> random.nextGaussian()).toArray();
      y[3] = Double.NaN;
      y[7] = Double.NaN;
      rejected +=
          DurbinWatson.of(Standardised.centred(y), Vectors.missing(10)).rejects(0.1) ? 1 : 0;
    }
    assertEquals(300, rejected, 45);
  }

  @Test
  void hasNoPValueWhereTheDesignFixesTheStatistic() {
    TestResult result = DurbinWatson.of(new double[] {1, -2, 1}, new double[] {1, 2, 3});
    assertEquals(3, result.statistic(), 1e-12);
    assertTrue(Double.isNaN(result.pValue()));
  }
}
