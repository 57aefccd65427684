/** Differencer, its inverse, and Stationarity Test. */
@NullMarked
package org.backshift.operation.difference;

import org.jspecify.annotations.NullMarked;
