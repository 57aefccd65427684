package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.catalog.Operations;

/** Forecast Backtest. */
public final class BacktestNodeFactory extends OperationNodeFactory {
  public BacktestNodeFactory() {
    super(Operations.named("backtest"), BacktestParameters.class);
  }
}
