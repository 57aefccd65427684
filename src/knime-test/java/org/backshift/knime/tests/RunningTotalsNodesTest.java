package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Sales;
import org.junit.jupiter.api.Test;

/** The field Running totals, in each dialog that has it. */
class RunningTotalsNodesTest {
  @Test
  void eachForecastingNodeAddsUpItsSteps() throws Exception {
    try (Flow flow = Flow.create()) {
      Output sales = Sales.ofShops(flow, 1);
      Node auto = Sales.node("AutoForecast", sales).set("series/value", "Units");
      Node smoother = Sales.node("HoltWinters", sales).set("series/value", "Units");

      assertAddsUp(auto, 1);
      assertAddsUp(smoother, 1);
      assertAddsUp(Sales.node("ArimaPredictor", auto.out(0)), 0);
    }
  }

  private static void assertAddsUp(Node node, int port) throws Exception {
    double[] points = node.execute().out(port).numbers("Forecast");
    double summedLimits = Arrays.stream(node.out(port).numbers("Upper 95")).sum();
    Arrays.parallelPrefix(points, Double::sum);

    Output totals = node.set("cumulative", "true").execute().out(port);

    int last = points.length - 1;
    assertThat(totals.numbers("Forecast")).containsExactly(points, within(1e-6));
    assertThat(totals.numbers("Upper 95")[last]).isStrictlyBetween(points[last], summedLimits);
  }
}
