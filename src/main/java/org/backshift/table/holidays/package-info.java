/** The holidays of countries and regions, from Jollyday. Only learning uses this package. */
@NullMarked
package org.backshift.table.holidays;

import org.jspecify.annotations.NullMarked;
