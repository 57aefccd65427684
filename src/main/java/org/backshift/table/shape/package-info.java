/** Reads tables as people keep them: times split or across the columns, and numbers as text. */
@NullMarked
package org.backshift.table.shape;

import org.jspecify.annotations.NullMarked;
