package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.difference.StationarityTest;

/** Stationarity Test. */
public final class StationarityTestNodeFactory extends OperationNodeFactory {
  public StationarityTestNodeFactory() {
    super(new StationarityTest(), StationarityTestParameters.class);
  }
}
