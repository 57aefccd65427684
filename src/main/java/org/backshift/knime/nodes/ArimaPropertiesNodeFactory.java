package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.theory.ArimaProperties;

/** ARIMA Properties. */
public final class ArimaPropertiesNodeFactory extends OperationNodeFactory {
  public ArimaPropertiesNodeFactory() {
    super(new ArimaProperties(), ArimaPropertiesParameters.class);
  }
}
