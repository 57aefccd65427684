/**
 * Numerics on {@code double[]}: fit, forecast and test. A missing value is {@code NaN}. Nothing
 * here knows of tables, dates, files or threads. Start at {@link
 * org.backshift.engine.method.ForecastMethod}.
 *
 * <p>An argument that is null or out of range gives an {@link IllegalArgumentException}. A series
 * that does not suit a model gives a {@link org.backshift.engine.FitException}.
 */
@NullMarked
package org.backshift.engine;

import org.jspecify.annotations.NullMarked;
