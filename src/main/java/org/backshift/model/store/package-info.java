/** The stored form of models, whatever their family. */
@NullMarked
package org.backshift.model.store;

import org.jspecify.annotations.NullMarked;
