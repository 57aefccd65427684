package org.backshift.knime.port;

import java.io.IOException;
import org.backshift.model.difference.DifferencingFile;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.operation.difference.DifferencingView;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** The differencing model at a port. */
public final class DifferencingModelPortObject extends ModelPortObject {
  private final DifferencingModel model;

  DifferencingModelPortObject(DifferencingModel model) {
    this.model = model;
  }

  @Override
  public DifferencingModel model() {
    return model;
  }

  @Override
  public String getSummary() {
    return DifferencingView.summary(model);
  }

  /** What a table cell shows of it. */
  @Override
  public String toString() {
    return "Differencing model: " + getSummary();
  }

  @Override
  public PortObjectSpec getSpec() {
    return new DifferencingModelPortSpec(model.spec());
  }

  /** Stores the same {@code model.json} as the command line. */
  public static final class Serializer extends PortObjectSerializer<DifferencingModelPortObject> {
    static {
      HtmlView.registerForPort(
          DifferencingModelPortObject.class, "Model", port -> DifferencingView.of(port.model()));
    }

    @Override
    public void savePortObject(
        DifferencingModelPortObject port, PortObjectZipOutputStream zip, ExecutionMonitor progress)
        throws IOException {
      ZipEntries.writeModel(zip, port.model(), out -> DifferencingFile.write(port.model(), out));
    }

    @Override
    public DifferencingModelPortObject loadPortObject(
        PortObjectZipInputStream zip, PortObjectSpec spec, ExecutionMonitor progress)
        throws IOException {
      return new DifferencingModelPortObject(
          ZipEntries.readModel(zip, DifferencingModel.class, DifferencingFile::read));
    }
  }
}
