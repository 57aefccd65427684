/** Regressions with ARIMA errors. */
@NullMarked
package org.backshift.model.arima;

import org.jspecify.annotations.NullMarked;
