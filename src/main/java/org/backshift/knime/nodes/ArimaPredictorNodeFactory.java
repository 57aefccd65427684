package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.predict.Predictor;

/** ARIMA Predictor. */
public final class ArimaPredictorNodeFactory extends OperationNodeFactory {
  public ArimaPredictorNodeFactory() {
    super(new Predictor(), ArimaPredictorParameters.class);
  }
}
