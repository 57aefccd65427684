/** Which values of a series show ordinary demand. */
@NullMarked
package org.backshift.engine.auto.history;

import org.jspecify.annotations.NullMarked;
