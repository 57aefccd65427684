/** A series as the sum of a trend, seasons and a remainder. */
@NullMarked
package org.backshift.engine.decompose;

import org.jspecify.annotations.NullMarked;
