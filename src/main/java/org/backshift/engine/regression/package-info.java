/** Linear regression by least squares: the fit, the choice of terms and the forecasts. */
@NullMarked
package org.backshift.engine.regression;

import org.jspecify.annotations.NullMarked;
