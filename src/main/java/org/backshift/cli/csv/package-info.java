/** Reads and writes CSV files. */
@NullMarked
package org.backshift.cli.csv;

import org.jspecify.annotations.NullMarked;
