package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;

/** A model that Model to Cell has put into a table. */
class ModelCellTest {
  @Test
  void showsWhatItIs() throws Exception {
    try (Flow flow = Flow.create()) {
      Output table =
          flow.add(
                  new TableSource(
                      List.of("Sales"), 30, i -> List.of(new DoubleCell(i + Math.sin(i * i)))))
              .out(0);

      assertThat(cell(flow.add(ArimaLearnerNodeFactory.class, table).out(0)))
          .matches("Forecast model: ARIMA\\(\\d,\\d,\\d\\).* of Sales");
      assertThat(cell(flow.add(DifferencerNodeFactory.class, table).out(2)))
          .matches("Differencing model: .*B.* of Sales");
    }
  }

  private static String cell(Output model) throws Exception {
    return model
        .node()
        .flow()
        .add("org.knime.ensembles.modeltotable.ModelToTableNodeFactory", model)
        .execute()
        .out(0)
        .texts("PortObject")
        .get(0);
  }
}
