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
  static final String IMAGE_GROUP = "Image";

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
    operation.outputs().stream()
        .filter(output -> !output.optional())
        .forEach(output -> builder.addFixedOutputPortGroup(groupOf(output), Ports.typeOf(output)));
    if (ForecastImage.isOfferedBy(operation)) {
      builder.addOptionalOutputPortGroup(IMAGE_GROUP, ImagePort.type());
    }
    // After the image, which keeps its place in saved workflows.
    operation.outputs().stream()
        .filter(Port::optional)
        .forEach(
            output ->
                builder.addOptionalOutputPortGroup(
                    groupOf(output), Ports.typeOf(Port.table(output.name()))));
    return Optional.of(builder);
  }

  /** Saved workflows store these names, and KNIME's menu shows those of the optional ports. */
  static String groupOf(Port output) {
    String name = output.name();
    return output.optional()
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ')
        : "out-" + name;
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
    return HtmlView.ofNode(model::viewJson, model::seriesSource);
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
