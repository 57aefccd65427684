package org.backshift.knime.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in a workflow. Ports count from 0, without the flow variable port. */
public record Node(Flow flow, NativeNodeContainer container) {
  /** A change to a node's stored settings. */
  public interface Edit {
    void apply(StoredSettings settings) throws InvalidSettingsException;
  }

  public Output out(int port) {
    return new Output(this, port);
  }

  /** The flow variable port that every node has. */
  public Output variables() {
    return out(-1);
  }

  public List<Output> outputs() {
    return IntStream.range(0, container.getNrOutPorts() - 1).mapToObj(this::out).toList();
  }

  public Node connect(int port, Output source) {
    manager()
        .addConnection(
            source.node().container.getID(), source.port() + 1, container.getID(), port + 1);
    return this;
  }

  /** Makes this node wait for another, through their flow variable ports. */
  public Node after(Node earlier) {
    manager().addConnection(earlier.container.getID(), 0, container.getID(), 0);
    return this;
  }

  /** See {@link StoredSettings#set}. */
  public Node set(String key, String text) throws InvalidSettingsException {
    return edit(settings -> settings.set(key, text));
  }

  /** Has a flow variable replace a setting. */
  public Node control(String key, String variable) throws InvalidSettingsException {
    return edit(settings -> settings.control(key, variable));
  }

  public Node edit(Edit edit) throws InvalidSettingsException {
    NodeSettings settings = settings();
    edit.apply(new StoredSettings(settings));
    manager().loadNodeSettings(container.getID(), settings);
    return this;
  }

  /** Everything that KNIME stores for the node; the dialog's part is under {@code model}. */
  public NodeSettings settings() {
    if (!container.getNodeSettings().containsKey("model")) {
      manager().saveNodeSettingsToDefault(container.getID());
    }
    return container.getNodeSettings();
  }

  /** Runs the workflow up to here, and fails unless this node succeeds. */
  public Node execute() throws InterruptedException {
    assertThat(tryToExecute())
        .as(() -> flow.nodes().stream().map(Node::toString).collect(Collectors.joining("\n")))
        .isTrue();
    return this;
  }

  public boolean tryToExecute() throws InterruptedException {
    manager().executeUpToHere(container.getID());
    manager().waitWhileInExecution(0, TimeUnit.SECONDS);
    return isExecuted();
  }

  public boolean isExecuted() {
    return container.getNodeContainerState().isExecuted();
  }

  public Node reset() {
    manager().resetAndConfigureNode(container.getID());
    return this;
  }

  /** Sets where the node's icon stands in the editor. */
  public Node moveTo(int x, int y) {
    container.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    return this;
  }

  /** Adds an optional port as the node's menu does, which replaces the node. */
  public Node withPort(String group, PortType type) {
    ModifiableNodeCreationConfiguration ports =
        container.getNode().getCopyOfCreationConfig().orElseThrow();
    ports.getPortConfig().orElseThrow().getExtendablePorts().get(group).addPort(type);
    manager().replaceNode(container.getID(), ports);
    return flow.node(container.getID());
  }

  /** Copies and pastes it, without its connections. */
  public Node copy() {
    WorkflowCopyContent content =
        WorkflowCopyContent.builder().setNodeIDs(container.getID()).build();
    return flow.node(manager().copyFromAndPasteHere(manager(), content).getNodeIDs()[0]);
  }

  /** The warning or error on the node; empty if there is none. */
  public String message() {
    return container.getNodeMessage().getMessage();
  }

  /** What KNIME would show as the node's view. */
  public String view() throws IOException {
    return ViewPage.content(
        NodeViewManager.getInstance().getPageResourceManager().getPage(NodeWrapper.of(container)));
  }

  /** The JSON-RPC answer that the view's page gets from its node. */
  public String ask(String method, String text) {
    return NodeViewManager.getInstance()
        .getDataServiceManager()
        .callRpcDataService(NodeWrapper.of(container), RpcDataService.jsonRpcRequest(method, text));
  }

  private WorkflowManager manager() {
    return flow.manager();
  }

  @Override
  public String toString() {
    return container.getNameWithID() + " " + container.getNodeContainerState() + " " + message();
  }
}
