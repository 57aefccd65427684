/** The contract of a model family, and the fitted series of a table with their history. */
@NullMarked
package org.backshift.model;

import org.jspecify.annotations.NullMarked;
