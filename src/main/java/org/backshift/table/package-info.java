/** The table interface that both hosts implement, and their side of a run. */
@NullMarked
package org.backshift.table;

import org.jspecify.annotations.NullMarked;
