/** Turns rows into series. */
@NullMarked
package org.backshift.table.series;

import org.jspecify.annotations.NullMarked;
