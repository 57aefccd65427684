package org.backshift.engine.auto.history;

import org.backshift.engine.internal.Plumbing;

/**
 * What to make of values that do not look like the rest of a series.
 *
 * @hidden
 */
@Plumbing
public enum Unusual {
  /** Sets them aside, and follows the latest once they have lasted. */
  AUTO,
  /** The same, but the latest will pass, however long they have lasted. */
  PASSING,
  /** The same, but the latest are the new level, however few they are. */
  LASTING,
  /** Takes every value as it is. */
  KEEP
}
