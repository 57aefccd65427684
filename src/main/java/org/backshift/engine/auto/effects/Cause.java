package org.backshift.engine.auto.effects;

import org.backshift.engine.internal.Plumbing;

/**
 * A column that may explain a series.
 *
 * @param group causes of one group are expected to have effects of one size
 * @param breadth its prior variance against the others of its group
 * @param pooled what the other series of the table say of its coefficient
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Cause(double[] column, String group, double breadth, Belief pooled) {}
