/** What a model implies: its weights, correlations and roots. */
@NullMarked
package org.backshift.engine.theory;

import org.jspecify.annotations.NullMarked;
