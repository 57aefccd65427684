/** How far each member is trusted, and their weighted mean. */
@NullMarked
package org.backshift.engine.auto.blend;

import org.jspecify.annotations.NullMarked;
