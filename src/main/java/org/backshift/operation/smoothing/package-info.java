/** Holt-Winters. */
@NullMarked
package org.backshift.operation.smoothing;

import org.jspecify.annotations.NullMarked;
