package org.backshift.knime.port;

import java.io.IOException;
import org.backshift.model.difference.DifferencingFile;
import org.backshift.model.difference.DifferencingSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The columns that a differencing model was, or will be, made from. */
public final class DifferencingModelPortSpec extends ModelPortSpec {
  private static final String ENTRY = "spec.json";

  private final DifferencingSpec spec;

  DifferencingModelPortSpec(DifferencingSpec spec) {
    this.spec = spec;
  }

  @Override
  DifferencingSpec spec() {
    return spec;
  }

  /** Stores the spec as JSON. */
  public static final class Serializer extends PortObjectSpecSerializer<DifferencingModelPortSpec> {
    @Override
    public void savePortObjectSpec(
        DifferencingModelPortSpec port, PortObjectSpecZipOutputStream zip) throws IOException {
      ZipEntries.write(zip, ENTRY, out -> DifferencingFile.writeSpec(port.spec(), out));
    }

    @Override
    public DifferencingModelPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream zip)
        throws IOException {
      return new DifferencingModelPortSpec(ZipEntries.read(zip, ENTRY, DifferencingFile::readSpec));
    }
  }
}
