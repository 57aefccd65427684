package org.backshift.engine.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.reconcile.Reconciliation.Method;
import org.backshift.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against dense matrices in R, from src/test/r/reconciliation.R. */
class ReconciliationTest {
  private static final Reference R = new Reference("reconciliation");

  private static int[][] lists(String name, String field) {
    return R.words(name, field).stream()
        .map(word -> Stream.of(word.split(",")).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }

  private static Hierarchy hierarchy(String name) {
    return new Hierarchy((int) R.number(name, "parts"), lists(name, "totals"));
  }

  private static Reconciliation reconciliation(String name, Method method) {
    Hierarchy hierarchy = hierarchy(name);
    double[] all = R.numbers(name, "errors");
    int times = all.length / hierarchy.nodes();
    double[][] errors = new double[hierarchy.nodes()][];
    Arrays.setAll(errors, node -> Arrays.copyOfRange(all, node * times, (node + 1) * times));
    double[] variances = Stream.of(errors).mapToDouble(PastErrors::meanSquare).toArray();
    return new Reconciliation(
        hierarchy,
        lists(name, "path"),
        new PastErrors(hierarchy, errors, variances),
        method,
        Checkpoint.NONE);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void agreesWithTheDenseFormulas(Method method) {
    for (String name : List.of("nested", "crossed")) {
      Hierarchy hierarchy = hierarchy(name);
      double[] parts =
          reconciliation(name, method)
              .parts(
                  R.numbers(name, "base"),
                  R.numbers(name, "variances"),
                  new boolean[hierarchy.parts()],
                  new boolean[hierarchy.nodes()],
                  Checkpoint.NONE);
      assertThat(hierarchy.summed(parts))
          .containsExactly(R.numbers(name, method.name()), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nested", "crossed"})
  void shrinksAsTheSumOverAllPairsSays(String name) {
    assertThat(reconciliation(name, Method.MINT).shrinkage())
        .isCloseTo(R.number(name, "shrinkage"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"nested, WLS", "nested, MINT", "crossed, WLS", "crossed, MINT"})
  void replaysEachTimeAsIfTheCovarianceHadNotSeenIt(String name, Method method) {
    assertThat(
            reconciliation(name, method).replayedErrors(R.numbers(name, "base"), Checkpoint.NONE))
        .containsExactly(R.numbers(name, method + " replayed"), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nested", "crossed"})
  void overridesAgreeWithAQuadraticProgramme(String name) {
    Hierarchy hierarchy = hierarchy(name);
    Map<Integer, Double> figures = new HashMap<>();
    for (double node : R.numbers(name, "fixed")) {
      figures.put((int) node, R.numbers(name, "figures")[figures.size()]);
    }
    boolean[] neverNegative = new boolean[hierarchy.nodes()];
    Arrays.fill(neverNegative, true);
    Adjustment adjusted =
        Adjustment.of(
            hierarchy,
            Arrays.copyOf(R.numbers(name, "base"), hierarchy.parts()),
            figures,
            new boolean[hierarchy.parts()],
            neverNegative,
            Checkpoint.NONE);
    assertThat(adjusted.unmet()).isEmpty();
    assertThat(adjusted.values()).containsExactly(R.numbers(name, "overridden"), within(1e-7));
  }

  @Test
  void aTotalThatWasNeverNegativeStaysSoOverPartsThatMayBe() {
    Hierarchy pair = new Hierarchy(2, new int[][] {{0, 1}});
    Adjustment adjusted =
        Adjustment.of(
            pair,
            new double[] {10, -30},
            Map.of(),
            new boolean[2],
            new boolean[] {true, false, true},
            Checkpoint.NONE);
    assertThat(adjusted.values()).containsExactly(new double[] {15, -15, 0}, within(1e-9));
  }

  @Test
  void aCertainForecastThatIsMovedTakesTheSpareError() {
    Forecast moved =
        new MovedForecast(
            new NormalForecast(new double[1], new double[1]),
            new double[] {100},
            new double[] {10},
            new double[] {1},
            true);

    assertThat(moved.standardError(0)).isEqualTo(10);
    assertThat(moved.upper(0, 95)).isCloseTo(119.6, within(0.001));
  }
}
