package org.backshift.engine.auto.spread;

import org.backshift.engine.internal.Plumbing;
import java.util.Map;
/**
 * One series forecast from an earlier origin by a combination that had not seen the later values.
 *
 * @param unit the series' usual change, in which errors of different series are added up
 * @param reach the distance from each forecast to its 80% limit on the side of the outcome
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Rehearsal(
    double[] actual, double[] points, double[] reach, double unit, boolean sporadic, Map<String, Double> weights, Map<String, double[]> families) {}
