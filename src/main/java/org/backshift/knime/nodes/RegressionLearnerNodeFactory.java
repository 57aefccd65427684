package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.regression.RegressionLearner;

/** Regression Learner. */
public final class RegressionLearnerNodeFactory extends OperationNodeFactory {
  public RegressionLearnerNodeFactory() {
    super(new RegressionLearner(), RegressionLearnerParameters.class);
  }
}
