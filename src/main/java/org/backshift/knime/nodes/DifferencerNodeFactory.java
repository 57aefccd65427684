package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.difference.Differencer;

/** Differencer. */
public final class DifferencerNodeFactory extends OperationNodeFactory {
  public DifferencerNodeFactory() {
    super(new Differencer(), DifferencerParameters.class);
  }

  @Override
  protected boolean keepsRows() {
    return true;
  }
}
