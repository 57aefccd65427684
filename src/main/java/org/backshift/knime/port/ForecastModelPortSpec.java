package org.backshift.knime.port;

import java.io.IOException;
import org.backshift.model.ModelSpec;
import org.backshift.model.store.ModelFile;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The columns that a forecast model was, or will be, learned on. */
public final class ForecastModelPortSpec extends ModelPortSpec {
  private static final String ENTRY = "spec.json";

  private final ModelSpec spec;

  ForecastModelPortSpec(ModelSpec spec) {
    this.spec = spec;
  }

  @Override
  ModelSpec spec() {
    return spec;
  }

  /** Stores the spec as JSON. */
  public static final class Serializer extends PortObjectSpecSerializer<ForecastModelPortSpec> {
    @Override
    public void savePortObjectSpec(ForecastModelPortSpec port, PortObjectSpecZipOutputStream zip)
        throws IOException {
      ZipEntries.write(zip, ENTRY, out -> ModelFile.writeSpec(port.spec(), out));
    }

    @Override
    public ForecastModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream zip)
        throws IOException {
      return new ForecastModelPortSpec(ZipEntries.read(zip, ENTRY, ModelFile::readSpec));
    }
  }
}
