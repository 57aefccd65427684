package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.theory.ArimaSimulator;

/** ARIMA Simulator. */
public final class ArimaSimulatorNodeFactory extends OperationNodeFactory {
  public ArimaSimulatorNodeFactory() {
    super(new ArimaSimulator(), ArimaSimulatorParameters.class);
  }
}
