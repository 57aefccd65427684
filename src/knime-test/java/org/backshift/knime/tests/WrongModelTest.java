package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.nodes.InverseDifferencerNodeFactory;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.backshift.knime.tests.kit.StandardNodes;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.operation.Port;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.def.DoubleCell;

/** Model Reader's port connects to any input, whatever its file holds. */
class WrongModelTest {
  private Flow flow;
  private Output table;

  @BeforeEach
  void open() throws Exception {
    flow = Flow.create();
    Files.createDirectories(flow.folder().resolve("data"));
    TableSource rows =
        new TableSource(
            List.of("Price", "Sales"),
            30,
            i -> List.of(new DoubleCell(Math.cos(i)), new DoubleCell(50 + Math.sin(i * i))));
    table = flow.add(rows).out(0);
  }

  @AfterEach
  void close() {
    flow.close();
  }

  static List<RegisteredNode> nodesThatTakeAModel() throws Exception {
    return RegisteredNode.all().stream()
        .filter(node -> inputs(node).stream().anyMatch(port -> port.kind() != Port.Kind.TABLE))
        .toList();
  }

  @Test
  void aDifferencingModelIsNotAForecastModel() throws Exception {
    Output model = reread(flow.add(DifferencerNodeFactory.class, table).out(2));

    Node predictor = flow.add(ArimaPredictorNodeFactory.class, model);

    assertThat(predictor.tryToExecute()).isFalse();
    assertThat(predictor.message())
        .isEqualTo(
            "Input 1 needs a forecast model, but has a differencing model. Connect the model of a"
                + " node such as ARIMA Learner, or read a file that holds one.");
  }

  @Test
  void aForecastModelIsNotADifferencingModel() throws Exception {
    Output model = reread(flow.add(ArimaLearnerNodeFactory.class, table).out(0));

    Node inverse = flow.add(InverseDifferencerNodeFactory.class, model, table);

    assertThat(inverse.tryToExecute()).isFalse();
    assertThat(inverse.message())
        .isEqualTo(
            "Input 1 needs a differencing model, but has a forecast model. Connect the model of"
                + " Differencer, or read a file that holds one.");
  }

  @ParameterizedTest
  @MethodSource("nodesThatTakeAModel")
  void aForeignModelIsRefusedAndTheDialogStillOpens(RegisteredNode registered) throws Exception {
    Node regression = StandardNodes.linearRegression(table, "Sales", "Price");
    Output foreign = reread(flow.nodes().get(flow.nodes().indexOf(regression) - 1).out(0));
    List<Port.Kind> kinds = inputs(registered).stream().map(Port::kind).toList();
    Output[] inputs =
        kinds.stream()
            .map(kind -> kind == Port.Kind.TABLE ? table : foreign)
            .toArray(Output[]::new);

    Node node = flow.add(registered.factory(), inputs);

    assertThat(node.tryToExecute()).isFalse();
    assertThat(node.message())
        .startsWith("Input " + (List.of(inputs).indexOf(foreign) + 1) + " needs a ")
        .contains("but has something that Backshift did not make.");
    assertThat(Dialog.open(node).options()).isNotEmpty();
  }

  /** The reader has not run, so the wrong model turns up while the next node waits for it. */
  private Output reread(Output model) throws Exception {
    StandardNodes.modelWriter(model, "stored.model").execute();
    return StandardNodes.modelReader(flow, "stored.model").out(0);
  }

  private static List<Port> inputs(RegisteredNode node) {
    return node.factory().operation().inputs();
  }
}
