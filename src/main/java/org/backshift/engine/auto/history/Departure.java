package org.backshift.engine.auto.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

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

  /** Whether most of the rows set aside share their time of the season with another. */
  static boolean mostlyRecur(List<Departure> found, int period) {
    int[] counts = new int[2 * period];
    for (Departure one : found) {
      for (int t = one.from();
          t < one.to() && one.isLikely() && one.course() != Departure.Course.STAYED;
          t++) {
        counts[t % period + (one.size() > 0 ? period : 0)]++;
      }
    }
    return Arrays.stream(counts).filter(count -> count > 1).sum()
        > 0.6 * Arrays.stream(counts).sum();
  }

  /** The size that short departures to one side reach in more than so many rows, or 0. */
  static double frequentSize(List<Departure> departures, double patience, double often, int sign) {
    List<Departure> brief = new ArrayList<>(departures);
    brief.removeIf(one -> one.rows() > patience || sign * one.size() <= 0);
    brief.sort(Comparator.comparingDouble(one -> -sign * one.size()));
    int rows = 0;
    for (Departure one : brief) {
      rows += one.rows();
      if (rows > often) {
        return sign * one.size();
      }
    }
    return 0;
  }

  /** Hours stay away for so many rows that a slight error in the drift feigns a change of level. */
  boolean isUnseen(double[] values, Rhythm rhythm) {
    int reach = (int) rhythm.patience();
    return rhythm.isWithinDays()
        && course != Course.CAME_BACK
        && rows >= reach
        && (Robust.median(values, from, from + reach) - Robust.median(values, from - reach, from))
                / size
            < 0.4;
  }
}
