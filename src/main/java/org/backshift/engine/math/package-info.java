/** Differencing and gap filling, and the numerical building blocks of the other packages. */
@NullMarked
package org.backshift.engine.math;

import org.jspecify.annotations.NullMarked;
