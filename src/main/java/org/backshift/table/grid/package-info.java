/** Puts the times of one group onto evenly spaced steps. */
@NullMarked
package org.backshift.table.grid;

import org.jspecify.annotations.NullMarked;
