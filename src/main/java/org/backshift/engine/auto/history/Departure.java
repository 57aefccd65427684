package org.backshift.engine.auto.history;

/**
 * Rows that leave the course of a series.
 *
 * @param size how far, on the scale that was searched
 * @param score the size in standard deviations
 * @param weight from 0 to 1, how sure it is that they are no ordinary noise
 */
record Departure(
    Course course, int from, int to, int rows, double size, double score, double weight) {
  /** What came of it. */
  enum Course {
    CAME_BACK,
    STAYED,
    /** The series ends too soon to tell. */
    OPEN
  }

  boolean isLikely() {
    return weight >= 0.5;
  }
}
