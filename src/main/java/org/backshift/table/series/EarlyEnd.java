package org.backshift.table.series;

/**
 * That a series' values stop long before the table's do.
 *
 * @param last the label of its last time with a value
 * @param tableEnd that of the table's
 * @param isUsual whether most of the table's groups end early
 */
public record EarlyEnd(String last, String tableEnd, boolean isUsual) {}
