/** Auto Forecast. */
@NullMarked
package org.backshift.operation.auto;

import org.jspecify.annotations.NullMarked;
