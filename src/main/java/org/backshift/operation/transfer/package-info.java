/** Cross-Correlation and Transfer Function Learner. */
@NullMarked
package org.backshift.operation.transfer;

import org.jspecify.annotations.NullMarked;
