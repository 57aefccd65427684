package org.backshift.engine.smoothing;

/** Follows a run of forecast errors, to show when they lean to one side. */
final class TrackingSignal {
  private final double constant;
  private double smoothedError;
  private double deviation;
  private double total;

  TrackingSignal(double constant, double initialDeviation) {
    this.constant = constant;
    deviation = initialDeviation;
  }

  void add(double error) {
    smoothedError += constant * (error - smoothedError);
    deviation += constant * (Math.abs(error) - deviation);
    total += error;
  }

  /** The smoothed mean absolute deviation. */
  double deviation() {
    return deviation;
  }

  /** Trigg's signal, the smoothed error over the deviation, from -1 to 1. */
  double smoothed() {
    // Rounding can take the ratio a hair beyond.
    return deviation > 0 ? Math.max(-1, Math.min(1, smoothedError / deviation)) : 0;
  }

  /** Brown's signal, the sum of the errors over the deviation. */
  double cumulative() {
    return deviation > 0 ? total / deviation : 0;
  }

  TrackingSignal copy() {
    TrackingSignal copy = new TrackingSignal(constant, deviation);
    copy.smoothedError = smoothedError;
    copy.total = total;
    return copy;
  }
}
