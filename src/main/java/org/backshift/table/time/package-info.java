/** Time axes, steps and the ways to spell a time. */
@NullMarked
package org.backshift.table.time;

import org.jspecify.annotations.NullMarked;
