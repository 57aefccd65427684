/**
 * One way to fit and forecast, for every family of models. Start at {@link
 * org.backshift.engine.method.ForecastMethod}.
 */
@NullMarked
package org.backshift.engine.method;

import org.jspecify.annotations.NullMarked;
