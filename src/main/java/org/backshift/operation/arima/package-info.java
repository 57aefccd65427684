/** ARIMA Learner. */
@NullMarked
package org.backshift.operation.arima;

import org.jspecify.annotations.NullMarked;
