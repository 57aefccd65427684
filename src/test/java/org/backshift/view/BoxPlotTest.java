package org.backshift.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoxPlotTest {
  /** R's quantile(c(1:8, 30)) is 3, 5 and 7 in the middle, so the upper fence is at 13. */
  @Test
  void hasQuartilesWhiskersAndFarValues() {
    double[] sample = {30, 1, 2, 3, Double.NaN, 4, 5, 6, 7, 8};
    Chart empty = Chart.overCategories("", "", "", List.of("a", "b"));
    List<Layer> layers = BoxPlot.on(empty, List.of(sample, new double[0])).layers();
    assertThat(layers).map(layer -> layer.y()[0]).containsExactly(1.0, 3.0, 5.0, 30.0);
    assertThat(layers.subList(0, 2)).map(layer -> layer.upper()[0]).containsExactly(8.0, 7.0);
    assertThat(layers.get(1).y()[1]).isNaN();
  }
}
