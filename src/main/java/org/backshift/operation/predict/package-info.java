/** ARIMA Predictor, which forecasts from a model of any family. */
@NullMarked
package org.backshift.operation.predict;

import org.jspecify.annotations.NullMarked;
