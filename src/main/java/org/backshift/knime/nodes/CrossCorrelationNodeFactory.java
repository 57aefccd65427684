package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.transfer.CrossCorrelation;

/** Cross-Correlation. */
public final class CrossCorrelationNodeFactory extends OperationNodeFactory {
  public CrossCorrelationNodeFactory() {
    super(new CrossCorrelation(), CrossCorrelationParameters.class);
  }
}
