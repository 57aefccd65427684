/** The Decomposition node. */
@NullMarked
package org.backshift.operation.decompose;

import org.jspecify.annotations.NullMarked;
