/** ACF/PACF. */
@NullMarked
package org.backshift.operation.identify;

import org.jspecify.annotations.NullMarked;
