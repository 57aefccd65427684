/** ARIMA Properties and ARIMA Simulator. */
@NullMarked
package org.backshift.operation.theory;

import org.jspecify.annotations.NullMarked;
