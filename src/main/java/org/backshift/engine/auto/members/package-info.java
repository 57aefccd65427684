/** The methods that forecast the ordinary demand. */
@NullMarked
package org.backshift.engine.auto.members;

import org.jspecify.annotations.NullMarked;
