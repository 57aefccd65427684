/** What every package of the engine uses, and its users do not. It depends on none of them. */
@NullMarked
package org.backshift.engine.internal;

import org.jspecify.annotations.NullMarked;
