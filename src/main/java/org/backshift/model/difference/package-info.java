/** What the Differencer did to each series, and its stored form. */
@NullMarked
package org.backshift.model.difference;

import org.jspecify.annotations.NullMarked;
