package org.backshift.engine.auto.history;

import java.util.Arrays;
import org.backshift.engine.math.Vectors;

/** How much a series without its season ordinarily moves: a wandering level, a drift, and noise. */
final class Noise {
  /** The level is never taken for fixed. */
  private static final double LEAST_WANDER = 0.01;

  private static final int LONGER_LAG = 4;

  /** The fewest changes from which a part of the series gets a spread of its own. */
  private static final int PART = 24;

  final double drift;

  /** The variance of the level's step. */
  final double wander;

  private final double variance;
  private final double[] factors;

  /**
   * Measures the noise.
   *
   * @param least its smallest standard deviation
   */
  Noise(double[] values, int period, double least) {
    double[] changes = Robust.changes(values, 1);
    if (Vectors.countObserved(changes) < Vectors.countObserved(values) / 2) {
      changes = Vectors.resized(Robust.changes(Robust.observed(values), 1), values.length);
    }
    double step = Robust.spread(changes);

    // The variance of a change over k rows is 2 variance + k wander.
    double longer = Robust.spread(calmChanges(changes, step));
    double growth = (longer * longer - step * step) / (LONGER_LAG - 1);
    wander =
        Math.max(LEAST_WANDER * step * step, growth > 0 ? Math.min(growth, 1.5 * step * step) : 0);
    variance = Math.max(least * least, Math.max(0.05 * step * step, (step * step - wander) / 2));
    drift = drift(values, Vectors.median(changes), step, wander);
    factors = Vectors.filled(values.length, 1);
    if (step > 0) {
      allowForRoughTimes(changes, step);
      allowForRoughSlots(values, period, step);
    }
  }

  /** The changes over several rows in which there is no jump. */
  private static double[] calmChanges(double[] changes, double step) {
    double centre = Vectors.median(changes);
    double[] sums = Vectors.missing(changes.length);
    for (int t = LONGER_LAG; t < changes.length; t++) {
      sums[t] = 0;
      for (int s = t - LONGER_LAG + 1; s <= t; s++) {
        sums[t] += Math.abs(changes[s] - centre) <= 3 * step ? changes[s] : Double.NaN;
      }
    }
    return sums;
  }

  /** The mean step without the jumps, shrunk by its own noise. */
  private static double drift(double[] values, double centre, double step, double wander) {
    double sum = 0;
    double rows = 0;
    int last = Vectors.observedStart(values);
    for (int t = last + 1; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        double change = values[t] - values[last];
        if (Math.abs(change - centre) <= 3.5 * step) {
          sum += change;
          rows += t - last;
        }
        last = t;
      }
    }
    return sum == 0
        ? 0
        : sum
            / rows
            / (1 + 5 * Math.pow(step / sum, 2) + rows * Math.pow(Math.sqrt(wander) / sum, 2));
  }

  private void allowForRoughTimes(double[] changes, double step) {
    int n = changes.length;
    for (int from = 0; from < n && n >= 3 * PART; from += PART) {
      int start = Math.max(0, Math.min(n - 2 * PART, from - PART / 2));
      double ratio = Robust.spread(Arrays.copyOfRange(changes, start, start + 2 * PART)) / step;
      Arrays.fill(factors, from, Math.min(n, from + PART), ratio > 1 ? ratio : 1);
    }
  }

  /** Such as a quiet Saturday, which varies by a larger share than the working days. */
  private void allowForRoughSlots(double[] values, int period, double step) {
    for (int j = 0; j < period && period > 1 && values.length / period >= PART / 3; j++) {
      double[] departures = Vectors.missing(values.length / period + 1);
      for (int t = j == 0 ? period : j; t < values.length - 1; t += period) {
        departures[t / period] =
            values[t] - Vectors.mean(new double[] {values[t - 1], values[t + 1]});
      }
      double ratio = Robust.spread(departures) / step;
      for (int t = j; t < values.length && ratio > 1; t += period) {
        factors[t] = Math.max(factors[t], ratio);
      }
    }
  }

  /** The variance of the noise at a row. */
  double variance(int t) {
    return variance * factors[t] * factors[t];
  }

  double wander(int t) {
    return wander * factors[t] * factors[t];
  }
}
