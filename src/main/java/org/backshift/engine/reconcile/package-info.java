/** Forecasts of parts and of their totals, made to add up. */
@NullMarked
package org.backshift.engine.reconcile;

import org.jspecify.annotations.NullMarked;
