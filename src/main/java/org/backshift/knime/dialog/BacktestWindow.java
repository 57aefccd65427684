package org.backshift.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;

/** Which rows the models of a backtest learn from. */
public enum BacktestWindow {
  @Label(value = "Growing", description = "All rows up to each origin.")
  GROWING,
  @Label(value = "Sliding", description = "A fixed number of rows up to each origin.")
  SLIDING,
  @Label(value = "Hold-out", description = "All but the last horizon, with a single origin.")
  HOLD_OUT
}
