/** Forecast Reconciler. */
@NullMarked
package org.backshift.operation.reconcile;

import org.jspecify.annotations.NullMarked;
