/** The list of all operations, from which the hosts also learn the model families. */
@NullMarked
package org.backshift.operation.catalog;

import org.jspecify.annotations.NullMarked;
