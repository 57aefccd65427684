package org.backshift.engine.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.reconcile.Reconciliation.Method;

/** Random crossed hierarchies, whose parts differ in size by up to a million and are often 0. */
class SumsPropertiesTest {
  private static final class Grid {
    final Random random;
    final int rows;
    final int columns;
    final Hierarchy hierarchy;
    final double[] sizes;
    final boolean[] neverNegative;
    final boolean[] shut;

    Grid(long seed) {
      random = new Random(seed * 7919);
      rows = 2 + random.nextInt(6);
      columns = 2 + random.nextInt(6);
      List<int[]> totals = new ArrayList<>();
      totals.add(IntStream.range(0, rows * columns).toArray());
      IntStream.range(0, rows)
          .forEach(
              row -> totals.add(IntStream.range(row * columns, (row + 1) * columns).toArray()));
      IntStream.range(0, columns)
          .forEach(
              column ->
                  totals.add(
                      IntStream.range(0, rows).map(row -> row * columns + column).toArray()));
      hierarchy = new Hierarchy(rows * columns, totals.toArray(int[][]::new));
      double unit = Math.pow(10, random.nextInt(25) - 12);
      double spread = random.nextInt(7);
      sizes = random.doubles(hierarchy.parts()).map(u -> unit * Math.pow(10, spread * u)).toArray();
      neverNegative = new boolean[hierarchy.nodes()];
      Arrays.fill(neverNegative, true);
      shut = new boolean[hierarchy.parts()];
    }

    double[] parts() {
      return Arrays.stream(sizes)
          .map(size -> random.nextInt(4) == 0 ? 0 : size * 3 * random.nextDouble())
          .toArray();
    }

    Adjustment adjusted(Map<Integer, Double> figures) {
      return Adjustment.of(hierarchy, parts(), figures, shut, neverNegative, Checkpoint.NONE);
    }
  }

  @Property(tries = 200, seed = "1")
  void everyMethodKeepsPartsAtOrAboveZeroAndLeavesAgreeingForecastsAlone(
      @ForAll int seed, @ForAll Method method) {
    Grid grid = new Grid(seed);
    Hierarchy hierarchy = grid.hierarchy;
    int parts = hierarchy.parts();
    double[] sizes = hierarchy.summed(grid.sizes);
    double[][] errors =
        Arrays.stream(sizes)
            .mapToObj(
                size ->
                    grid.random
                        .doubles(12)
                        .map(u -> u < 0.1 ? Double.NaN : size * (u - 0.5))
                        .toArray())
            .toArray(double[][]::new);
    double[] variances = Arrays.stream(sizes).map(size -> size * size / 4).toArray();
    int[][] path = {
      IntStream.range(0, parts).map(part -> parts).toArray(),
      IntStream.range(0, parts).map(part -> parts + 1 + part / grid.columns).toArray(),
      IntStream.range(0, parts).toArray()
    };
    Reconciliation reconciliation =
        new Reconciliation(
            hierarchy, path, new PastErrors(hierarchy, errors, variances), method, Checkpoint.NONE);
    double[] agreeing = grid.parts();
    assertThat(
            reconciliation.parts(
                hierarchy.summed(agreeing),
                variances,
                grid.shut,
                grid.neverNegative,
                Checkpoint.NONE))
        .containsExactly(agreeing, within(1e-9 * sizes[parts]));

    double[] base =
        Arrays.stream(sizes).map(size -> size * (grid.random.nextDouble() - 0.2)).toArray();
    base[0] = 0;
    base[1] = grid.sizes[1];
    grid.shut[0] = true;
    double[] reconciled =
        reconciliation.parts(base, variances, grid.shut, grid.neverNegative, Checkpoint.NONE);
    assertThat(Arrays.stream(reconciled)).allMatch(part -> part >= 0 && Double.isFinite(part));
    assertThat(reconciled[0]).isZero();
  }

  @Property(tries = 500, seed = "2")
  void figuresThatSomePartsCanMeetAreMetAndAddUp(@ForAll int seed) {
    Grid grid = new Grid(seed);
    Hierarchy hierarchy = grid.hierarchy;
    double[] possible = hierarchy.summed(grid.parts());
    double share = grid.random.nextDouble();
    Map<Integer, Double> figures = new HashMap<>();
    IntStream.range(0, possible.length)
        .filter(node -> grid.random.nextDouble() < (node < hierarchy.parts() ? share / 2 : share))
        .forEach(node -> figures.put(node, possible[node]));
    Adjustment adjusted = grid.adjusted(figures);
    assertThat(adjusted.unmet()).isEmpty();
    double[] values = adjusted.values();
    double[] sizes = hierarchy.summed(grid.sizes);
    figures.forEach((node, figure) -> assertThat(values[node]).isEqualTo(figure));
    for (int node = 0; node < values.length; node++) {
      double sum = Arrays.stream(hierarchy.members(node)).mapToDouble(part -> values[part]).sum();
      assertThat(values[node]).isNotNegative().isCloseTo(sum, within(1e-11 * (sum + sizes[node])));
    }
  }

  @Property(tries = 200, seed = "3")
  void aContradictionIsLaidToJustTheFiguresInIt(@ForAll int seed, @ForAll boolean byAllChildren) {
    Grid grid = new Grid(seed);
    int row = grid.hierarchy.parts() + 1;
    double[] possible = grid.hierarchy.summed(grid.sizes);
    Map<Integer, Double> figures = new TreeMap<>();
    IntStream.range(0, byAllChildren ? grid.columns : 1)
        .forEach(part -> figures.put(part, possible[part]));
    figures.put(row, byAllChildren ? 1.01 * possible[row] : 0.9 * possible[0]);
    List<Integer> guilty = List.copyOf(figures.keySet());
    figures.put(row + 1, 2 * possible[row + 1]);
    assertThat(grid.adjusted(figures).unmet()).isEqualTo(guilty);
  }
}
