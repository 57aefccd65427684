package org.backshift.table.time;

/**
 * What to do when several rows of one series have the same time. {@link #SUM} and {@link #MEAN}
 * leave out missing cells, average numeric extras, and need other extras to agree.
 */
public enum Duplicates {
  /** Refuses the series, naming the earliest such time. */
  FAIL,
  SUM,
  MEAN,
  /** Takes the row that comes first in the table. */
  FIRST,
  /** Takes the row that comes last in the table. */
  LAST
}
