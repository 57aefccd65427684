/** What the commands and the CSV reader both use. */
@NullMarked
package org.backshift.cli.shared;

import org.jspecify.annotations.NullMarked;
