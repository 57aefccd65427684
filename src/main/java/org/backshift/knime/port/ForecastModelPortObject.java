package org.backshift.knime.port;

import java.io.IOException;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.backshift.operation.catalog.Operations;
import org.backshift.operation.shared.ModelView;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** The forecast model at a port. */
public final class ForecastModelPortObject extends ModelPortObject {
  private final ForecastModel model;

  ForecastModelPortObject(ForecastModel model) {
    this.model = model;
  }

  @Override
  public ForecastModel model() {
    return model;
  }

  @Override
  public String getSummary() {
    return ModelView.summary(model);
  }

  /** What a table cell shows of it. */
  @Override
  public String toString() {
    return "Forecast model: " + getSummary();
  }

  @Override
  public PortObjectSpec getSpec() {
    return new ForecastModelPortSpec(model.spec());
  }

  /** Stores the same {@code model.json} as the command line. */
  public static final class Serializer extends PortObjectSerializer<ForecastModelPortObject> {
    static {
      HtmlView.registerForPort(
          ForecastModelPortObject.class, "Model", port -> ModelView.of(port.model()));
    }

    @Override
    public void savePortObject(
        ForecastModelPortObject port, PortObjectZipOutputStream zip, ExecutionMonitor progress)
        throws IOException {
      ZipEntries.writeModel(zip, port.model(), out -> ModelFile.write(port.model(), out));
    }

    @Override
    public ForecastModelPortObject loadPortObject(
        PortObjectZipInputStream zip, PortObjectSpec spec, ExecutionMonitor progress)
        throws IOException {
      return new ForecastModelPortObject(
          ZipEntries.readModel(
              zip,
              ForecastModel.class,
              (in, name) -> ModelFile.read(in, name, Operations.families(Operations.all()))));
    }
  }
}
