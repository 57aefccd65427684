/** What the time of year and known causes explain, shrunk by the evidence. */
@NullMarked
package org.backshift.engine.auto.effects;

import org.jspecify.annotations.NullMarked;
