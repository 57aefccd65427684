package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.auto.AutoForecastLearner;

/** Auto Forecast. */
public final class AutoForecastNodeFactory extends OperationNodeFactory {
  public AutoForecastNodeFactory() {
    super(new AutoForecastLearner(), AutoForecastParameters.class);
  }
}
