/** Exponential smoothing and its relatives. */
@NullMarked
package org.backshift.model.smoothing;

import org.jspecify.annotations.NullMarked;
