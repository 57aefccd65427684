package org.backshift.knime;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.backshift.knime.dialog.Guesses;
import org.backshift.knime.dialog.Messages;
import org.backshift.knime.dialog.RawValues;
import org.backshift.knime.port.ForecastModelPortObject;
import org.backshift.knime.port.ImagePort;
import org.backshift.knime.port.KeptRows;
import org.backshift.knime.port.ModelInputs;
import org.backshift.knime.port.Ports;
import org.backshift.model.ForecastModel;
import org.backshift.operation.Operation;
import org.backshift.operation.Result;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Redrawn;
import org.backshift.table.AmendedTable;
import org.backshift.table.InputException;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.view.SeriesSource;
import org.backshift.view.View;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** The model of every node: hands KNIME's calls to an operation. */
public final class OperationNodeModel extends NodeModel
    implements Guesses.Source, PortObjectHolder {
  private static final String VIEW_FILE = "view.json";

  /** The part of the progress bar that the operation fills. Writing tables fills the rest. */
  private static final double OPERATION_SHARE = 0.85;

  private static final int IMAGE = -1;

  private final Operation operation;
  private final Class<? extends NodeParameters> parametersClass;
  private final boolean keepsRows;

  /** For each of the node's output ports, the operation's output that it gives, or the image. */
  private final int[] sources;

  private final List<HiLiteHandler> selections;
  private NodeParameters parameters;
  private volatile @Nullable String viewJson;

  /**
   * The last run's results, for the series that the page lacks. They give way if memory is short.
   */
  private volatile SoftReference<@Nullable SeriesSource> lastRun = new SoftReference<>(null);

  /** The output model, if those series can be drawn from it too. KNIME saves it only once. */
  private volatile PortObject[] held = new PortObject[0];

  OperationNodeModel(
      Operation operation,
      Class<? extends NodeParameters> parametersClass,
      boolean keepsRows,
      PortsConfiguration ports) {
    super(ports.getInputPorts(), ports.getOutputPorts());
    this.operation = operation;
    this.parametersClass = parametersClass;
    this.keepsRows = keepsRows;
    this.sources = sources(operation, ports);
    this.selections = Stream.of(ports.getOutputPorts()).map(port -> new HiLiteHandler()).toList();
    this.parameters = NodeParametersUtil.createSettings(parametersClass);
  }

  private static int[] sources(Operation operation, PortsConfiguration ports) {
    List<String> groups = operation.outputs().stream().map(OperationNodeFactory::groupOf).toList();
    int[] sources = new int[ports.getOutputPorts().length];
    ports
        .getOutputPortLocation()
        .forEach(
            (group, places) -> {
              for (int place : places) {
                sources[place] =
                    group.equals(OperationNodeFactory.IMAGE_GROUP) ? IMAGE : groups.indexOf(group);
              }
            });
    return sources;
  }

  /** The view's data; empty unless the node is executed. */
  Optional<String> viewJson() {
    return Optional.ofNullable(viewJson);
  }

  /** Every series of the view; empty if the page has them all, or they are no longer at hand. */
  Optional<SeriesSource> seriesSource() {
    SeriesSource source = lastRun.get();
    PortObject[] models = held;
    if (source == null && models.length > 0 && operation instanceof Redrawn redrawn) {
      source = redrawn.source(settings(parameters), (ForecastModel) Ports.data(models).get(0));
    }
    return Optional.ofNullable(source);
  }

  @Override
  public PortObject[] getInternalPortObjects() {
    return held;
  }

  @Override
  public void setInternalPortObjects(PortObject[] objects) {
    held = objects;
  }

  @Override
  public List<String> guessedColumns(String settingKey, @Nullable PortObjectSpec[] inputs) {
    NodeMonitor monitor = new NodeMonitor(new ExecutionMonitor(), getLogger());
    try {
      ModelInputs.check(operation.inputs(), inputs);
      List<PortSpec> specs = Ports.specs(inputs);
      if (specs.size() >= operation.inputs().stream().filter(port -> !port.optional()).count()) {
        operation.configure(settings(parameters), specs, monitor);
      }
    } catch (InputException shownOnTheNode) {
      // What was guessed before the refusal still holds.
    }
    return monitor.guesses(settingKey);
  }

  @Override
  protected PortObjectSpec[] configure(@Nullable PortObjectSpec[] inputs)
      throws InvalidSettingsException {
    NodeMonitor monitor = new NodeMonitor(new ExecutionMonitor(), getLogger());
    try {
      Settings settings = settings(parameters);
      ModelInputs.check(operation.inputs(), inputs);
      List<PortSpec> specsIn = Ports.specs(inputs);
      settings.warnOfUnused(specsIn, true, monitor);
      List<PortSpec> outputs = operation.configure(settings, specsIn, monitor);
      operation.announcedVariables(settings).forEach(this::pushVariable);
      setWarningMessage(monitor.warning());
      PortObjectSpec[] specs =
          Arrays.stream(sources)
              .mapToObj(i -> i == IMAGE ? ImagePort.spec() : Ports.toKnime(outputs.get(i)))
              .toArray(PortObjectSpec[]::new);
      if (keepsRows) {
        specs[0] = KeptRows.spec((Schema) outputs.get(0), inputs);
      }
      return specs;
    } catch (InputException e) {
      throw refusal(e);
    }
  }

  @Override
  protected PortObject[] execute(@Nullable PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException {
    NodeMonitor monitor = new NodeMonitor(context.createSubProgress(OPERATION_SHARE), getLogger());
    try {
      Settings settings = settings(parameters);
      StandIns.withdraw(operation.announcedVariables(settings).keySet());
      List<PortData> data = Ports.data(inputs);
      settings.warnOfUnused(data.stream().map(PortData::spec).toList(), true, monitor);
      Result result = operation.execute(settings, data, monitor);
      PortObject[] outputs = write(result, context);
      View view = result.view().get();
      viewJson = view.toJson();
      lastRun = new SoftReference<>(view.source());
      held =
          Arrays.stream(outputs)
              .filter(output -> view.source() != null && output instanceof ForecastModelPortObject)
              .toArray(PortObject[]::new);
      monitor.finish();
      result.variables().forEach(this::pushVariable);
      setWarningMessage(monitor.warning());
      return outputs;
    } catch (InputException e) {
      throw new InputException(monitor.reword(String.valueOf(e.getMessage())), e);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
  }

  private PortObject[] write(Result result, ExecutionContext context)
      throws CanceledExecutionException {
    PortObject[] objects = new PortObject[sources.length];
    for (int i = 0; i < objects.length; i++) {
      ExecutionMonitor share = context.createSubProgress((1 - OPERATION_SHARE) / objects.length);
      if (sources[i] == IMAGE) {
        objects[i] = ImagePort.of(result.image().orElseThrow().get());
        continue;
      }
      PortData output = result.outputs().get(sources[i]);
      objects[i] =
          keepsRows && i == 0
              ? KeptRows.write((AmendedTable) output, context, share)
              : Ports.toKnime(output, context, new NodeMonitor(share, getLogger()));
    }
    return objects;
  }

  private static InvalidSettingsException refusal(InputException e) {
    return new InvalidSettingsException(Messages.forDialog(String.valueOf(e.getMessage())), e);
  }

  private Settings settings(NodeParameters from) {
    return Settings.read(operation, RawValues.of(from));
  }

  private void pushVariable(String name, Object value) {
    if (value instanceof Integer whole) {
      pushFlowVariableInt(name, whole);
    } else if (value instanceof Double number) {
      pushFlowVariableDouble(name, number);
    } else {
      pushFlowVariableString(name, (String) value);
    }
  }

  /** Row IDs are counted anew in most outputs, so that equal ones do not mean the same row. */
  @Override
  protected HiLiteHandler getOutHiLiteHandler(int output) {
    return keepsRows && output == 0 ? super.getOutHiLiteHandler(output) : selections.get(output);
  }

  @Override
  protected void reset() {
    viewJson = null;
    lastRun.clear();
    held = new PortObject[0];
    selections.forEach(HiLiteHandler::fireClearHiLiteEvent);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) {
    NodeParametersUtil.saveSettings(parametersClass, parameters, stored);
  }

  /** KNIME calls this when a dialog is applied and whenever a flow variable replaces a setting. */
  @Override
  protected void validateSettings(NodeSettingsRO stored) throws InvalidSettingsException {
    try {
      settings(NodeParametersUtil.loadSettings(stored, parametersClass));
    } catch (InputException e) {
      throw refusal(e);
    }
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO stored) throws InvalidSettingsException {
    parameters = NodeParametersUtil.loadSettings(stored, parametersClass);
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor progress) throws IOException {
    String json = viewJson;
    if (json != null) {
      Files.writeString(folder.toPath().resolve(VIEW_FILE), json);
    }
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor progress) throws IOException {
    Path file = folder.toPath().resolve(VIEW_FILE);
    viewJson = Files.exists(file) ? Files.readString(file) : null;
  }
}
