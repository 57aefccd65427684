package org.backshift.engine.auto.spread;

import java.util.Map;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Ramp;

/**
 * One series forecast from an earlier origin by a combination that had not seen the later values.
 *
 * @param unit the series' usual change, in which errors of different series are added up
 * @param kept the share of its rows that the combination had
 * @param reach the distance from each forecast to its 80% limit on the side of the outcome
 * @param grown see {@link Calibration#grown}
 * @param totalMisses the error of each running total, in distances to its 80% limit
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Rehearsal(
    double[] actual,
    double[] points,
    double[] reach,
    double[] grown,
    double[] totalMisses,
    double unit,
    double kept,
    Map<String, Double> weights,
    Map<String, double[]> families) {
  /** A much shorter history behaves differently, and so teaches less. */
  double weight() {
    return Ramp.of(kept, 0.6, 0.85);
  }
}
