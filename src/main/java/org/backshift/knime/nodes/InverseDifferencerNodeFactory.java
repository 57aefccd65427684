package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.difference.InverseDifferencer;

/** Differencer (Inverse). */
public final class InverseDifferencerNodeFactory extends OperationNodeFactory {
  public InverseDifferencerNodeFactory() {
    super(new InverseDifferencer(), InverseDifferencerParameters.class);
  }

  @Override
  protected boolean keepsRows() {
    return true;
  }
}
