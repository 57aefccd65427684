/** The text of a cell as a typed value, and back. */
@NullMarked
package org.backshift.cli.csv.cell;

import org.jspecify.annotations.NullMarked;
