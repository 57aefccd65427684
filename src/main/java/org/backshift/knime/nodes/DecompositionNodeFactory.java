package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.decompose.Decomposition;

/** Decomposition. */
public final class DecompositionNodeFactory extends OperationNodeFactory {
  public DecompositionNodeFactory() {
    super(new Decomposition(), DecompositionParameters.class);
  }
}
