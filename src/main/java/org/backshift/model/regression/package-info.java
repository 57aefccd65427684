/** The regression family: an equation fitted by least squares. */
@NullMarked
package org.backshift.model.regression;

import org.jspecify.annotations.NullMarked;
