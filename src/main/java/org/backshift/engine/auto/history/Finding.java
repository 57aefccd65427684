package org.backshift.engine.auto.history;

import org.backshift.engine.internal.Plumbing;

/**
 * Something that a planner would point to in a history.
 *
 * @param from its first row
 * @param to the row after its last
 * @param size for a series that is never negative the factor by which it departs from the ordinary,
 *     and otherwise the difference
 * @hidden
 */
@Plumbing
public record Finding(Kind kind, int from, int to, double size, Concern concern) {
  /**
   * What was found.
   *
   * @hidden
   */
  @Plumbing
  public enum Kind {
    /** Zeros before the first sale. */
    LAUNCH,
    /** The rise from a launch to a level. */
    RAMP,
    /** All rows since a launch, too few or still too steep to show a level. */
    YOUNG,
    /** A stray negative value. */
    RETURN,
    /** Zeros where sales were to be expected. */
    STOCK_OUT,
    /** A one-off or an episode, after which the series came back. */
    PASSED,
    /** A peak or dip at a time of the season that no other period shows. It is kept. */
    SEEN_ONCE,
    /** The first rows of a new level. */
    SHIFT,
    /** Unusual values up to the end. */
    LATEST,
    /** Zeros up to the end. */
    STOPPED
  }

  /**
   * How much it matters.
   *
   * @hidden
   */
  @Plumbing
  public enum Concern {
    SLIGHT,
    /** It misleads a model that is fitted to it. */
    CLEAR,
    /** The forecast rests on a reading that the user should check. */
    URGENT
  }

  /** Whether it runs to the end of the series, so that it may last or pass. */
  public boolean isOpen() {
    return kind == Kind.LATEST || kind == Kind.STOPPED;
  }

  /** Whether its values are taken for no ordinary demand. */
  public boolean isSetAside() {
    return kind != Kind.YOUNG && kind != Kind.SEEN_ONCE && kind != Kind.SHIFT;
  }
}
