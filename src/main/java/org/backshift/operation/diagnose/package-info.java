/** Residual Diagnostics. */
@NullMarked
package org.backshift.operation.diagnose;

import org.jspecify.annotations.NullMarked;
