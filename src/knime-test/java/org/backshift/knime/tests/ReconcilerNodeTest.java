package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.ReconcilerNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Two shops that sell 100 a week, and 50 more for each unit of an offer. */
class ReconcilerNodeTest {
  private static final int WEEKS = 40;

  /** Three weeks from a given one, or the history and a plan without offers. */
  private static Output sales(Flow flow, int from, int plannedOffer) {
    TableSource source =
        new TableSource(
            List.of("shop", "week", "sales", "offer"),
            2 * (WEEKS + 3 - from),
            row -> {
              int week = from + row / 2;
              int offer = week >= WEEKS ? plannedOffer : week % 5 == 0 ? 1 : 0;
              return List.of(
                  new StringCell(row % 2 == 0 ? "A" : "B"),
                  new IntCell(week + 1),
                  week >= WEEKS
                      ? DataType.getMissingCell()
                      : new DoubleCell(100 + 50 * offer + Math.sin(row * row)),
                  new DoubleCell(offer));
            });
    return flow.add(source).out(0);
  }

  private static Output model(Flow flow) throws Exception {
    return flow.add(ArimaLearnerNodeFactory.class, sales(flow, 0, 0))
        .set("group", "shop")
        .set("time", "week")
        .set("value", "sales")
        .set("regressors", "offer")
        .out(0);
  }

  @Test
  void followsThePlanThatThePredictorWasGiven() throws Exception {
    try (Flow flow = Flow.create()) {
      Node predictor =
          flow.add(ArimaPredictorNodeFactory.class, model(flow), sales(flow, WEEKS - 1, 1));
      Node reconciler = flow.add(ReconcilerNodeFactory.class, predictor.out(2)).execute();

      assertThat(Arrays.copyOf(reconciler.out(0).numbers("Forecast"), 3))
          .containsExactly(new double[] {300, 300, 300}, within(5.0));
    }
  }

  @Test
  void warnsOfAnOverrideThatIsNoNumber() throws Exception {
    try (Flow flow = Flow.create()) {
      TableSource figures =
          new TableSource(
              List.of("shop", "week", "Override"),
              2,
              row ->
                  List.of(
                      new StringCell("A"),
                      new IntCell(WEEKS + 1 + row),
                      new DoubleCell(row == 0 ? 120 : Double.NaN)));
      Node reconciler =
          flow.add(ReconcilerNodeFactory.class, model(flow), flow.add(figures).out(0)).execute();

      assertThat(reconciler.message()).contains("NaN", "row 2", "overrides nothing");
      assertThat(reconciler.out(0).numbers("Forecast")).contains(120);
    }
  }
}
