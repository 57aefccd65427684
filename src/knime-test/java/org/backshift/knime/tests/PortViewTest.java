package org.backshift.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.DifferencerNodeFactory;
import org.backshift.knime.tests.kit.Command;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.TableSource;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.port.PortViewManager;

/** The desktop finds the model ports' views, and gets the current page. */
class PortViewTest {
  @Test
  void areKnownBeforeAnyNodeHasRun() throws Exception {
    Path list = Files.createTempFile("port-views", ".txt");

    Command.run(
            new ProcessBuilder(
                Command.JAVA,
                "@" + Project.WORK.resolve("java.args"),
                "-data",
                Files.createTempDirectory("workspace").toString(),
                "-application",
                "org.backshift.tests.portviews",
                list.toString()))
        .assertStatus(0);

    assertThat(Files.readAllLines(list))
        .contains("Forecast Model: Model", "Differencing Model: Model");
  }

  @Test
  void eachExecutionHasItsOwnAddress() throws Exception {
    try (Flow flow = Flow.create()) {
      Output table =
          flow.add(
                  new TableSource(
                      List.of("Sales"), 30, i -> List.of(new DoubleCell(50 + Math.sin(i * i)))))
              .out(0);

      assertMoves(flow.add(ArimaLearnerNodeFactory.class, table).out(0));
      assertMoves(flow.add(DifferencerNodeFactory.class, table).out(2));
    }
  }

  private static void assertMoves(Output port) throws Exception {
    Node node = port.node().set("transform", "NONE").execute();
    String first = address(port);
    assertThat(address(port)).as("while the node stays executed").isEqualTo(first);
    String plain = page(first);

    node.set("transform", "LOG").execute();

    assertThat(address(port)).isNotEqualTo(first);
    assertThat(page(address(port))).contains(port.view()).isNotEqualTo(plain);
  }

  private static String address(Output port) {
    return pages().getPagePath(NodePortWrapper.of(port.node().container(), port.port() + 1, 0));
  }

  private static String page(String address) throws Exception {
    try (InputStream in = pages().getPageResource(address).orElseThrow().getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static PageResourceManager<NodePortWrapper> pages() {
    return PortViewManager.getInstance().getPageResourceManager();
  }
}
