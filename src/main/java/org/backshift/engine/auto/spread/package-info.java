/** How wrong a blend will be. */
@NullMarked
package org.backshift.engine.auto.spread;

import org.jspecify.annotations.NullMarked;
