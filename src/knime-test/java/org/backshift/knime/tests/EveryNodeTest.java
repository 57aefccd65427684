package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.backshift.knime.dialog.RawValues;
import org.backshift.knime.tests.kit.Description;
import org.backshift.knime.tests.kit.Dialog;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.OwnColumns;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.shared.DataSettings;
import org.eclipse.core.runtime.IConfigurationElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.w3c.dom.Element;

/** What holds for each node in {@code plugin.xml}. */
class EveryNodeTest {

  /** The introduction explains these once, because any table may have them. */
  private static final List<String> SHARED_COLUMNS = List.of("Column", "Row");

  static List<RegisteredNode> nodes() throws Exception {
    return RegisteredNode.all();
  }

  @Test
  void everyDescribedNodeIsRegistered() throws Exception {
    try (Stream<Path> files = Files.list(Project.ROOT.resolve("node-descriptions"))) {
      assertThat(nodes().stream().map(node -> Description.of(node).file()))
          .containsExactlyInAnyOrderElementsOf(files.toList());
    }
  }

  /** A workflow from an earlier release lacks the settings that were added since. */
  @ParameterizedTest
  @MethodSource("nodes")
  void loadsDefaultsForAbsentSettings(RegisteredNode node) throws Exception {
    Class<? extends NodeParameters> type = node.factory().parametersClass();
    NodeSettings stored = new NodeSettings("model");
    NodeParametersUtil.saveSettings(type, defaults(node), stored);

    for (NodeSettings lacking : List.of(new NodeSettings("model"), onlyGroups(stored))) {
      assertThat(RawValues.of(NodeParametersUtil.loadSettings(lacking, type)))
          .isEqualTo(RawValues.of(defaults(node)));
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void dialogExplainsEverySettingUnderTheTitleThatMessagesUse(RegisteredNode node)
      throws Exception {
    try (Flow flow = Flow.create()) {
      Dialog dialog = Dialog.open(flow.add(node.factory()));

      for (Setting<?> setting : node.factory().operation().settings()) {
        List<Dialog.Option> fields =
            dialog.options().stream()
                .filter(o -> o.path().contains(setting.key()) && !isPartOfAnother(o, setting.key()))
                .toList();
        assertThat(fields).as(setting.key()).isNotEmpty().noneMatch(o -> o.help().isBlank());
        if (!List.of("order", "seasonal").contains(setting.key())) {
          assertThat(fields.get(0).title()).isEqualTo(setting.title());
        }
      }
      assertThat(dialog.apply()).isEmpty();
    }
  }

  /** The two fields of a switch have the names of settings too. */
  private static boolean isPartOfAnother(Dialog.Option option, String key) {
    return key.equals("mode")
        ? option.path().size() > 2
        : key.equals("value") && !option.title().equals(DataSettings.VALUE_TITLE);
  }

  @ParameterizedTest
  @CsvSource({
    "SARIMA, ArimaLearner",
    "SARIMAX, ArimaLearner",
    "ARIMAX, ArimaLearner",
    "ARIMAX, TransferLearner",
    "ETS, HoltWinters",
    "exponential smoothing, HoltWinters",
    "autocorrelation, Autocorrelations",
    "Dickey-Fuller, StationarityTest",
    "Ljung-Box, ResidualDiagnostics",
    "cross-validation, Backtest"
  })
  void aSearchFinds(String keyword, String name) throws Exception {
    assertThat(nodes())
        .filteredOn(node -> List.of(node.factory().getKeywords()).contains(keyword))
        .map(RegisteredNode::toString)
        .contains(name);
  }

  @Test
  void noTwoNodesShareAnIcon() throws Exception {
    Map<String, RegisteredNode> byPixels = new HashMap<>();
    for (RegisteredNode node : nodes()) {
      int[] pixels = ImageIO.read(node.factory().getIcon()).getRGB(0, 0, 16, 16, null, 0, 16);
      assertThat(byPixels.put(Arrays.toString(pixels), node))
          .as("has the icon of %s", node)
          .isNull();
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void descriptionIsValidAndInStep(RegisteredNode node) throws Exception {
    Description description = Description.of(node);
    URL schema = NodeFactory.class.getResource("Node_v5.3.xsd");
    SchemaFactory.newDefaultInstance()
        .newSchema(schema)
        .newValidator()
        .validate(new StreamSource(description.file().toFile()));

    Element xml = node.factory().getXMLDescription();
    Operation operation = node.factory().operation();
    assertThat(count(xml, "inPort")).isEqualTo(operation.inputs().size());
    assertThat(count(xml, "outPort"))
        .isEqualTo(operation.outputs().stream().filter(port -> !port.optional()).count());
    assertThat(count(xml, "interactiveView")).isOne();
    assertThat(count(xml, "view")).as("Swing views").isZero();
    assertThat(node.factory().getKeywords()).hasSizeGreaterThan(3).contains("time series");
    assertThat(words(description.text()))
        .as("The options differ from the dialog's. -Dknime.generate=. copies them.")
        .isEqualTo(words(description.withCurrentOptions()));
  }

  /** Without the markup of a list of choices, which KNIME adds and may change. */
  private static String words(String xml) {
    return xml.replaceAll("(</?(ul|li|b|p)>|[\\s:])+", " ");
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void isInTheCategoryAndHasAnIcon(RegisteredNode node) throws Exception {
    IConfigurationElement category =
        RegisteredNode.extensions("org.knime.workbench.repository.categories").get(0);
    assertThat(node.categoryPath())
        .isEqualTo(category.getAttribute("path") + "/" + category.getAttribute("level-id"));

    URL categoryIcon = node.factory().getClass().getResource("/" + category.getAttribute("icon"));
    for (URL file : new URL[] {node.factory().getIcon(), categoryIcon}) {
      assertThat(file).isNotNull().isNotEqualTo(NodeFactory.getDefaultIcon());
      BufferedImage icon = ImageIO.read(file);
      assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(16);
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void inTestWorkflowsGivesWhatItAnnouncedAndDescribedAndAView(RegisteredNode registered)
      throws Exception {
    int executed = 0;
    for (String name : Project.workflowNames()) {
      try (Flow flow = Flow.open(Project.copyOfWorkflow(name))) {
        for (Node node : flow.nodes(registered.factory().getClass())) {
          flow.manager().executePredecessorsAndWait(node.container().getID());
          List<PortObjectSpec> announced = node.outputs().stream().map(Output::spec).toList();
          if (node.tryToExecute()) {
            executed++;
            node.outputs().forEach(out -> assertSameSpec(announced.get(out.port()), out));
            assertThat(node.view()).contains("\"sections\"");
            assertDescribed(Description.of(registered), node);
          }
        }
        for (Node node : flow.nodes(registered.factory().getClass())) {
          assertDescribed(Description.of(registered), withEveryBoxTicked(registered, node));
        }
      }
    }
    assertThat(executed).as("executions in test workflows").isPositive();
  }

  /** Some boxes add columns. */
  private static Node withEveryBoxTicked(RegisteredNode registered, Node node) throws Exception {
    // Pressing OK stores the settings that were added since the workflow was saved.
    assertThat(Dialog.open(node).apply()).isEmpty();
    for (Map.Entry<String, Object> field : RawValues.of(defaults(registered)).entrySet()) {
      if (field.getValue() instanceof Boolean) {
        node.set(field.getKey(), "true");
      }
    }
    return node;
  }

  private static void assertDescribed(Description description, Node node) throws Exception {
    for (Output output : node.outputs()) {
      List<String> described = new ArrayList<>(description.columnsOf(output.port()));
      description.namesInIntro().stream().filter(SHARED_COLUMNS::contains).forEach(described::add);
      assertThat(OwnColumns.of(output))
          .as("The description of output %d must name each column in italics.", output.port())
          .isSubsetOf(described);
    }
  }

  private static void assertSameSpec(PortObjectSpec announced, Output output) {
    PortObjectSpec actual = output.content().getSpec();
    assertThat(actual)
        .as("output %d, announced as %s", output.port(), announced)
        .matches(
            spec ->
                spec instanceof DataTableSpec table
                    ? table.equalStructure((DataTableSpec) announced)
                    : spec.equals(announced));
  }

  private static NodeParameters defaults(RegisteredNode node) {
    return NodeParametersUtil.createSettings(node.factory().parametersClass());
  }

  private static NodeSettings onlyGroups(NodeSettings settings) {
    NodeSettings groups = new NodeSettings(settings.getKey());
    for (String key : settings.keySet()) {
      if (settings.getEntry(key) instanceof NodeSettings group
          && !group.containsKey("array-size")) {
        groups.addNodeSettings(onlyGroups(group));
      }
    }
    return groups;
  }

  private static int count(Element xml, String tag) {
    return xml.getElementsByTagNameNS("*", tag).getLength();
  }
}
