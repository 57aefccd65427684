package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.diagnose.ResidualDiagnostics;

/** Residual Diagnostics. */
public final class ResidualDiagnosticsNodeFactory extends OperationNodeFactory {
  public ResidualDiagnosticsNodeFactory() {
    super(new ResidualDiagnostics(), ResidualDiagnosticsParameters.class);
  }
}
