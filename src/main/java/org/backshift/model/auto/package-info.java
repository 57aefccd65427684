/** Auto Forecast's combinations. */
@NullMarked
package org.backshift.model.auto;

import org.jspecify.annotations.NullMarked;
