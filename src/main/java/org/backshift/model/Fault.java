package org.backshift.model;

/**
 * Something wrong with a model's residuals.
 *
 * @param positive whether all values of the series are above zero, so that it could take a log
 */
public record Fault(Kind kind, boolean positive) {
  /** The faults that call for different remedies. */
  public enum Kind {
    BIAS,
    /** Most of a season is left. */
    STRONG_SEASON,
    /** Some correlation is left at whole seasons. */
    SEASON,
    /** The residuals wander. */
    TREND,
    /** Correlation at a long lag that is no whole season. */
    CYCLE,
    /** Correlation at short lags, whose PACF cuts off first. */
    SHORT_AR,
    /** Correlation at short lags, whose ACF cuts off first. */
    SHORT_MA,
    NOT_NORMAL,
    CHANGING_SPREAD,
    OUTLIER
  }
}
