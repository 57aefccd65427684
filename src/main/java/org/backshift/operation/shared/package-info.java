/** What several features use: common settings, the run over all series, and the usual tables. */
@NullMarked
package org.backshift.operation.shared;

import org.jspecify.annotations.NullMarked;
