package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.HoltWintersNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.backshift.operation.Port;
import org.backshift.operation.shared.ForecastImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;

/** The image port that a user can add to a forecasting node. */
class ImagePortTest {
  private static final String TO_TABLE = "org.knime.base.node.image.ImageToTableNodeFactory";
  private static final String GROUP = "South <b>&co";

  static List<RegisteredNode> nodes() throws Exception {
    return RegisteredNode.all().stream()
        .filter(node -> ForecastImage.isOfferedBy(node.factory().operation()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void isAddedLastFeedsKnimesNodesAndIsSaved(RegisteredNode registered) throws Exception {
    int ports =
        (int)
            registered.factory().operation().outputs().stream()
                .filter(port -> !port.optional())
                .count();
    Path folder;
    try (Flow flow = readingTwoGroups()) {
      Node plain = forecaster(flow, registered).set("imageSeries", GROUP);
      assertThat(plain.execute().outputs()).hasSize(ports);

      Node node = plain.withPort("Image", ImagePortObject.TYPE);
      Node toTable = flow.add(TO_TABLE, node.out(ports)).execute();

      assertThat(node.outputs()).hasSize(ports + 1);
      assertThat(toTable.out(0).table().size()).isOne();
      assertShowsTheGroup(node.out(ports));
      flow.save();
      folder = flow.folder();
    }
    try (Flow flow = Flow.open(folder)) {
      Node node = flow.nodes(registered.factory().getClass()).get(0);
      assertShowsTheGroup(node.out(ports));
      assertThat(node.set("imageSeries", "West").execute().message())
          .contains("There is no series 'West'");
    }
  }

  @Test
  void keepsItsPlaceBeforeAnOptionalTable() throws Exception {
    try (Flow flow = readingTwoGroups()) {
      Node node =
          flow.add(HoltWintersNodeFactory.class, flow.nodes().get(0).out(0))
              .set("group", "Sex")
              .set("method", "BROWN_LINEAR")
              .set("imageSeries", GROUP)
              .withPort("Error curve", BufferedDataTable.TYPE)
              .withPort("Image", ImagePortObject.TYPE)
              .execute();
      assertShowsTheGroup(node.out(5));
      assertThat(node.out(6).cells("SSE")).hasSize(100);
    }
  }

  private static void assertShowsTheGroup(Output image) {
    assertThat(((ImagePortObject) image.content()).toDataCell())
        .asString()
        .contains("South &lt;b&gt;&amp;", "Forecast of Deaths", "95% interval", "2024")
        .doesNotContain("<b>");
  }

  /** A saved CSV Reader, as KNIME's versions differ in how a new one is set up. */
  private static Flow readingTwoGroups() throws Exception {
    StringBuilder csv = new StringBuilder("Sex,Month,Deaths\n");
    for (int i = 0; i < 72; i++) {
      LocalDate month = LocalDate.of(2020, 1, 1).plusMonths(i % 36);
      csv.append((i < 36 ? "North" : GROUP) + "," + month + "," + (100 + i + i * i % 11) + "\n");
    }
    Path folder = Project.copyOfWorkflow("model-file");
    Files.writeString(folder.resolve("data/deaths.csv"), csv);
    Flow flow = Flow.open(folder);
    for (Node node : flow.nodes()) {
      if (node.container().getID().getIndex() != 1) {
        flow.manager().removeNode(node.container().getID());
      }
    }
    return flow;
  }

  private static Node forecaster(Flow flow, RegisteredNode node) throws Exception {
    Output table = flow.nodes().get(0).out(0);
    if (node.factory().operation().inputs().get(0).kind() == Port.Kind.TABLE) {
      return flow.add(node.factory(), table).set("group", "Sex");
    }
    Node learner = flow.add(ArimaLearnerNodeFactory.class, table).set("group", "Sex");
    return flow.add(node.factory(), learner.out(0));
  }
}
