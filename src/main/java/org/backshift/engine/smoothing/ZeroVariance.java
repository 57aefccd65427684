package org.backshift.engine.smoothing;

/** The variance of the local linear trend model that is held at 0. */
public enum ZeroVariance {
  NONE,
  /** Only the slope takes steps, which gives a smooth trend. */
  LEVEL,
  /** The slope is fixed: a random walk with drift, under noise. */
  TREND,
  /** The level is the observed value. */
  NOISE
}
