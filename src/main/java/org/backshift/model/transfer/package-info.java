/** Transfer function models. */
@NullMarked
package org.backshift.model.transfer;

import org.jspecify.annotations.NullMarked;
