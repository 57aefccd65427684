/** The Regression Learner. */
@NullMarked
package org.backshift.operation.regression;

import org.jspecify.annotations.NullMarked;
