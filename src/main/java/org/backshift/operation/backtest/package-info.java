/** Forecast Backtest. */
@NullMarked
package org.backshift.operation.backtest;

import org.jspecify.annotations.NullMarked;
