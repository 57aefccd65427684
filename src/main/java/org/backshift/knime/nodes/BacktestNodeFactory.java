package org.backshift.knime.nodes;

import org.backshift.knime.OperationNodeFactory;
import org.backshift.operation.backtest.Backtest;

/** Forecast Backtest. */
public final class BacktestNodeFactory extends OperationNodeFactory {
  public BacktestNodeFactory() {
    super(new Backtest(), BacktestParameters.class);
  }
}
