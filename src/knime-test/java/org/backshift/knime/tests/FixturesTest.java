package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.knime.OperationNodeFactory;
import org.backshift.knime.port.ForecastModelPortObject;
import org.backshift.knime.tests.kit.Archive;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.backshift.model.Recipe;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.shared.Learner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;

/**
 * Workflows that earlier releases saved must open, and their models must give what they gave. What
 * is learnt anew may differ, as long as it fits no worse.
 */
class FixturesTest {
  /** Sentences, which a release may word better. */
  private static final Set<String> PROSE = Set.of("Message", "Finding", "Equation");

  /** Relative; it leaves room for rounding alone. */
  private static final double TOLERANCE = 1e-8;

  /** Besides the learners, these fit models of their own. */
  private static final Set<String> FITTING = Set.of("backtest", "ccf", "decompose", "reconcile");

  /** Where an optimiser may stop short of the peak. */
  private static final double LIKELIHOOD_SLACK = 0.01;

  /** A method that forecasts better can have slightly larger errors on one short history. */
  private static final double ERROR_SLACK = 1.1;

  static List<Archive> fixtures() throws IOException {
    try (Stream<Path> files = Files.list(Project.FIXTURES)) {
      return files.filter(f -> f.toString().endsWith(".knwf")).sorted().map(Archive::new).toList();
    }
  }

  @Test
  void everyNodeIsInAFixture() throws Exception {
    List<RegisteredNode> missing = new ArrayList<>(RegisteredNode.all());
    for (Archive fixture : fixtures()) {
      try (Flow flow = Flow.open(fixture.unpack())) {
        missing.removeIf(node -> !flow.nodes(node.factory().getClass()).isEmpty());
      }
    }
    assertThat(missing).as("nodes in no fixture; see src/knime-test/fixtures/README.md").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void namesNoMachineOrUser(Archive fixture) throws IOException {
    fixture.assertAnonymous();
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void opensWithOutputsModelsAndViews(Archive fixture) throws Exception {
    try (Flow flow = Flow.open(fixture.unpack())) {
      assertThat(flow.nodes()).allMatch(Node::isExecuted);
      for (Node node : flow.nodes(OperationNodeFactory.class)) {
        assertThat(node.view()).as("the view of " + node).startsWith("{").contains("\"title\"");
        for (Output output : node.outputs()) {
          assertThat(output.content()).as("%s, port %d", node, output.port()).isNotNull();
          if (!(output.content() instanceof BufferedDataTable)) {
            assertThat(output.view()).as("the model of " + node).startsWith("{");
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void whatFitsNothingGivesTheStoredResultsAgain(Archive fixture) throws Exception {
    try (Flow flow = Flow.open(fixture.unpack())) {
      List<Node> nodes = new ArrayList<>(flow.nodes(OperationNodeFactory.class));
      nodes.removeIf(FixturesTest::fits);
      Map<String, List<DataCell>> stored = columns(nodes);
      assertThat(stored.keySet()).anyMatch(name -> name.endsWith(", Forecast"));

      // The learners stay executed, so these run on the models that were stored.
      nodes.forEach(Node::reset);
      flow.executeAll();

      Map<String, List<DataCell>> fresh = columns(nodes);
      stored.forEach((name, cells) -> assertClose(name, fresh.get(name), cells));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void learningAgainGivesTheSameShapeAndNoWorseAFit(Archive fixture) throws Exception {
    try (Flow flow = Flow.open(fixture.unpack())) {
      List<Node> nodes = flow.nodes(OperationNodeFactory.class);
      Map<String, List<DataCell>> stored = columns(nodes);
      Map<String, List<DataColumnSpec>> specs = specs(nodes);
      List<Recipe> recipes = recipes(nodes);
      assertThat(stored.keySet()).anyMatch(name -> name.endsWith(", Log-Likelihood"));

      flow.nodes().forEach(Node::reset);
      assertThat(flow.nodes()).noneMatch(Node::isExecuted);
      flow.executeAll();

      Map<String, List<DataColumnSpec>> freshSpecs = specs(nodes);
      specs.forEach(
          (port, columns) ->
              assertThat(shape(freshSpecs.get(port))).as(port).containsSubsequence(shape(columns)));
      Map<String, List<DataCell>> fresh = columns(nodes);
      stored.forEach((name, cells) -> assertNoWorse(name, fresh.get(name), cells));
      assertThat(recipes(nodes))
          .zipSatisfy(
              recipes, (now, then) -> assertThat(values(now)).containsAllEntriesOf(values(then)));
    }
  }

  private static boolean fits(Node node) {
    Operation operation =
        ((OperationNodeFactory) (Object) node.container().getNode().getFactory()).operation();
    return operation instanceof Learner || FITTING.contains(operation.command());
  }

  private static Stream<Output> outputs(List<Node> nodes) {
    return nodes.stream().flatMap(node -> node.outputs().stream());
  }

  private static Map<String, List<DataColumnSpec>> specs(List<Node> nodes) {
    return outputs(nodes)
        .filter(output -> output.content() instanceof BufferedDataTable)
        .collect(
            Collectors.toMap(
                FixturesTest::name, output -> ((DataTableSpec) output.spec()).stream().toList()));
  }

  private static List<String> shape(List<DataColumnSpec> columns) {
    return columns.stream().map(column -> column.getName() + ": " + column.getType()).toList();
  }

  /** They show that the stored settings still reach the learners. */
  private static List<Recipe> recipes(List<Node> nodes) {
    return outputs(nodes)
        .map(Output::content)
        .filter(ForecastModelPortObject.class::isInstance)
        .map(port -> ((ForecastModelPortObject) port).model().recipe())
        .toList();
  }

  private static Map<String, Object> values(Recipe recipe) {
    Operation learner = Operations.named(recipe.command());
    Settings settings = Settings.read(learner, recipe.settings());
    return learner.settings().stream()
        .filter(setting -> recipe.settings().containsKey(setting.key()))
        .collect(Collectors.toMap(Setting::key, settings::get));
  }

  /** Every table's cells, by node, port and column. */
  private static Map<String, List<DataCell>> columns(List<Node> nodes) {
    Map<String, List<DataCell>> columns = new LinkedHashMap<>();
    for (Output output : outputs(nodes).toList()) {
      if (output.content() instanceof BufferedDataTable table) {
        Stream.of(table.getSpec().getColumnNames())
            .filter(name -> !PROSE.contains(name))
            .forEach(name -> columns.put(name(output) + ", " + name, output.cells(name)));
      }
    }
    return columns;
  }

  private static String name(Output output) {
    return output.node().container().getNameWithID() + ", port " + output.port();
  }

  private static void assertNoWorse(String name, List<DataCell> actual, List<DataCell> stored) {
    assertThat(actual).as(name).hasSameSizeAs(stored);
    for (int row = 0; row < stored.size(); row++) {
      if (stored.get(row) instanceof DoubleCell old
          && name.matches(".*, (Log-Likelihood|MSE|RMSE|Forecast)")) {
        assertThat(actual.get(row)).as(name).isInstanceOf(DoubleCell.class);
        double now = ((DoubleCell) actual.get(row)).getDoubleValue();
        double then = old.getDoubleValue();
        if (name.endsWith("Log-Likelihood")) {
          assertThat(now).as(name).isGreaterThan(then - LIKELIHOOD_SLACK);
        } else if (name.endsWith("MSE")) {
          assertThat(now).as(name).isLessThan(then * ERROR_SLACK);
        }
      }
    }
  }

  private static void assertClose(String name, List<DataCell> actual, List<DataCell> stored) {
    assertThat(actual).as(name).hasSameSizeAs(stored);
    for (int row = 0; row < stored.size(); row++) {
      if (stored.get(row) instanceof DoubleCell old && actual.get(row) instanceof DoubleCell now) {
        double limit = TOLERANCE * Math.max(Math.abs(old.getDoubleValue()), 0.01);
        assertThat(now.getDoubleValue())
            .as("%s, row %d", name, row)
            .isCloseTo(old.getDoubleValue(), within(limit));
      } else {
        assertThat(actual.get(row)).as("%s, row %d", name, row).isEqualTo(stored.get(row));
      }
    }
  }
}
