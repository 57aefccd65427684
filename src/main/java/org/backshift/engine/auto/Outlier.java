package org.backshift.engine.auto;

/**
 * A value that was set aside, and what the members see in its place.
 *
 * @param replacement {@code NaN} if they see a gap
 */
public record Outlier(int row, double value, double replacement) {}
