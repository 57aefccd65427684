package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.arima.ArimaLearner;

/** ARIMA Learner. */
public final class ArimaLearnerNodeFactory extends OperationNodeFactory {
  public ArimaLearnerNodeFactory() {
    super(new ArimaLearner(), ArimaLearnerParameters.class);
  }
}
