package org.backshift.knime;

import java.util.Optional;
import org.backshift.knime.port.HtmlView;
import org.backshift.knime.port.ImagePort;
import org.backshift.knime.port.Ports;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.shared.ForecastImage;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.parameters.NodeParameters;

/**
 * Makes a node of an operation and a parameters class. KNIME reads the node's description from the
 * XML file that is named after the subclass.
 */
public abstract class OperationNodeFactory extends ConfigurableNodeFactory<OperationNodeModel>
    implements NodeDialogFactory, NodeViewFactory<OperationNodeModel> {
  private final Operation operation;
  private final Class<? extends NodeParameters> parametersClass;

  protected OperationNodeFactory(
      Operation operation, Class<? extends NodeParameters> parametersClass) {
    this.operation = operation;
    this.parametersClass = parametersClass;
  }

  public final Operation operation() {
    return operation;
  }

  public final Class<? extends NodeParameters> parametersClass() {
    return parametersClass;
  }

  /** Whether the first output is an {@link org.backshift.table.AmendedTable} of the input. */
  protected boolean keepsRows() {
    return false;
  }

  /** One group per port, so that users can add to a repeatable input without moving the others. */
  @Override
  protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    PortsConfigurationBuilder builder = new PortsConfigurationBuilder();
    for (Port input : operation.inputs()) {
      PortType type = Ports.typeOf(input);
      if (input.repeatable()) {
        builder.addExtendableInputPortGroup("in-" + input.name(), new PortType[] {type}, type);
      } else {
        builder.addFixedInputPortGroup("in-" + input.name(), type);
      }
    }
    for (Port output : operation.outputs()) {
      builder.addFixedOutputPortGroup("out-" + output.name(), Ports.typeOf(output));
    }
    if (ForecastImage.isOfferedBy(operation)) {
      // KNIME's menu shows this name, and saved workflows store it.
      builder.addOptionalOutputPortGroup("Image", ImagePort.type());
    }
    return Optional.of(builder);
  }

  @Override
  protected final OperationNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return new OperationNodeModel(
        operation, parametersClass, keepsRows(), configuration.getPortConfig().orElseThrow());
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, parametersClass);
  }

  @Override
  public final NodeView createNodeView(OperationNodeModel model) {
    return HtmlView.ofNode(model::viewJson);
  }

  // The rest concerns Swing dialogs and views. KNIME deprecates these methods but requires them.

  @Override
  @SuppressWarnings("removal")
  protected final boolean hasDialog() {
    return true;
  }

  /** The "Configure flow variables" dialog. */
  @Override
  @SuppressWarnings("removal")
  protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
    return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
  }

  @Override
  protected final int getNrNodeViews() {
    return 0;
  }

  @Override
  @SuppressWarnings("removal")
  public final org.knime.core.node.NodeView<OperationNodeModel> createNodeView(
      int index, OperationNodeModel model) {
    throw new IndexOutOfBoundsException("There is no Swing view " + index);
  }
}
