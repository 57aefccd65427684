package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.transfer.TransferLearner;

/** Transfer Function Learner. */
public final class TransferLearnerNodeFactory extends OperationNodeFactory {
  public TransferLearnerNodeFactory() {
    super(new TransferLearner(), TransferLearnerParameters.class);
  }
}
