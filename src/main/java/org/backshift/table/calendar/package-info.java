/** Holidays and events as dates, and the columns that they give the rows of a series. */
@NullMarked
package org.backshift.table.calendar;

import org.jspecify.annotations.NullMarked;
