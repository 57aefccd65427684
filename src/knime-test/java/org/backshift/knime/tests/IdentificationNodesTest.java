package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.nodes.InverseDifferencerNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.StandardNodes;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.knime.tests.kit.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.MissingCell;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.node.port.PortObjectSpec;

/** The Differencer, its inverse and Residual Diagnostics as an analyst meets them. */
class IdentificationNodesTest {
  private static final List<String> OTHERS = List.of("Shift", "Tags", "Odd");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void differencerAndInverseKeepCellsAndRowIds(boolean replace) throws Exception {
    try (Flow flow = Flow.create()) {
      Output input = StandardNodes.rowFilter(source(flow), "Use", "yes").out(0);
      Node differencer = differencer(input).set("replace", String.valueOf(replace));
      Node inverse =
          flow.add(InverseDifferencerNodeFactory.class, differencer.out(2), differencer.out(0));
      List<Output> outputs = List.of(differencer.out(0), inverse.out(0));
      List<PortObjectSpec> announced = outputs.stream().map(Output::spec).toList();

      inverse.execute();

      assertThat(rowIds(input)).startsWith("Row1", "Row3");
      for (Output output : outputs) {
        assertThat(rowIds(output)).isEqualTo(rowIds(input));
        for (String column : OTHERS) {
          assertThat(output.cells(column)).isEqualTo(input.cells(column));
        }
        assertThat(output.cells("Odd").get(1))
            .isInstanceOfSatisfying(
                MissingCell.class, cell -> assertThat(cell.getError()).isEqualTo("lost"));
        assertThat(
                output
                    .table()
                    .getSpec()
                    .equalStructure((DataTableSpec) announced.get(outputs.indexOf(output))))
            .isTrue();
      }
      assertThat(differencer.out(0).table().getSpec().getColumnNames())
          .startsWith(input.table().getSpec().getColumnNames());
      assertThat(differencer.out(0).cells(replace ? "Sales" : "Differenced"))
          .startsWith(DataType.getMissingCell(), new DoubleCell(9 - 1), new DoubleCell(25 - 9));
      assertThat(inverse.out(0).cells("Restored")).endsWith(new DoubleCell(39 * 39));
    }
  }

  @Test
  void differencingPortShowsWhatWasDone() throws Exception {
    try (Flow flow = Flow.create()) {
      Node differencer = differencer(source(flow)).execute();
      String formula = differencer.out(1).cells("Formula").get(0).toString();

      assertThat(differencer.out(2).content().getSummary()).contains(formula, "Sales");
      assertThat(differencer.out(2).view()).contains("Differencing model", formula);
    }
  }

  @Test
  void diagnosticsTakeOneInputAndAskForColumnsOnlyOfATable() throws Exception {
    try (Flow flow = Flow.create()) {
      Output table = source(flow);
      Output model = flow.add(ArimaLearnerNodeFactory.class, table).set("value", "Sales").out(0);
      Node ofModel = flow.add(ResidualDiagnosticsNodeFactory.class, model);
      Dialog ofTable =
          Dialog.open(flow.add(ResidualDiagnosticsNodeFactory.class).connect(1, table));

      assertThat(ofTable.choices("fitted")).containsExactly("", "Sales", "Odd");
      for (String key : List.of("time", "group", "observed", "value")) {
        assertThat(new Visibility(Dialog.open(ofModel)).all()).doesNotContain(key);
        assertThat(new Visibility(ofTable).all()).contains(key);
      }
      assertThat(ofModel.connect(1, table).message()).contains("Connect only one");
    }
  }

  private static Node differencer(Output table) throws Exception {
    return table
        .node()
        .flow()
        .add(DifferencerNodeFactory.class, table)
        .set("value", "Sales")
        .set("time", "none")
        .set("group", "Shift")
        .set("d", "1");
  }

  private static Output source(Flow flow) {
    List<String> columns = List.of("Sales", "Use", "Shift", "Tags", "Odd");
    return flow.add(
            new TableSource(
                columns,
                40,
                i ->
                    List.of(
                        new IntCell(i * i),
                        new StringCell(i % 2 == 1 ? "yes" : "no"),
                        DurationCellFactory.create(Duration.ofHours(8)),
                        CollectionCellFactory.createListCell(List.of(new IntCell(i))),
                        i == 3 ? new MissingCell("lost") : new DoubleCell(Double.NaN))))
        .out(0);
  }

  private static List<String> rowIds(Output output) {
    List<String> ids = new ArrayList<>();
    output.table().forEach(row -> ids.add(row.getKey().getString()));
    return ids;
  }
}
