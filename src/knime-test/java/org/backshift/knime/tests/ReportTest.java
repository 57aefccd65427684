package org.backshift.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.RegisteredNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** KNIME's side of a report. The browser tests have the page's side. */
class ReportTest {
  static List<RegisteredNode> nodes() throws Exception {
    return RegisteredNode.all();
  }

  /** A report waits for each view that it admits, so even a page without data has to answer. */
  @ParameterizedTest
  @MethodSource("nodes")
  void admitsTheViewAndServesAPageThatAnswers(RegisteredNode registered) throws Exception {
    try (Flow flow = Flow.create()) {
      NativeNodeContainer node = flow.add(registered.factory()).container();
      NodeViewManager views = NodeViewManager.getInstance();

      assertThat(views.canBeUsedInReport(node)).isTrue();
      try (InputStream page =
          views.getPageResourceManager().getPage(NodeWrapper.of(node)).getInputStream()) {
        assertThat(new String(page.readAllBytes(), UTF_8)).contains("\"setReportingContent\"");
      }
    }
  }
}
