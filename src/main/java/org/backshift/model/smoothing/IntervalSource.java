package org.backshift.model.smoothing;

/** What the width of a smoother's intervals rests on: the engine's choices, or discounting. */
public enum IntervalSource {
  MODEL,
  OBSERVED,
  MAD,
  DISCOUNTED
}
