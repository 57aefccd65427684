package org.backshift.table.grid;

import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.time.TimeAxis;
import org.backshift.table.time.Times;
import org.jspecify.annotations.Nullable;

/** How many empty steps a series may have, so that a stray date cannot blow it up. */
final class GapLimits {
  private static final int EMPTY_PER_ROW = 20;
  private static final int EMPTY_ALWAYS_ALLOWED = 100;
  private static final int MOST_EMPTY = 1_000_000;

  /** New rows may be few and still follow a long pause. */
  static final int EMPTY_AFTER_MODEL = 10_000;

  /** So few rows are strays if a gap this long, and longer than all the rest, cuts them off. */
  private static final int STRAY_ROWS = 2;

  private static final int STRAY_GAP = 50;

  private GapLimits() {}

  /** Why times at these offsets from the first do not make a series, or {@code null} if they do. */
  static @Nullable String problem(Times times, long[] offsets, String step) {
    int count = offsets.length;
    long span = offsets[count - 1];
    long empty = span - (count - 1);
    if (empty == 0) {
      return null;
    }
    int after = endOfWidestGap(offsets);
    long gap = offsets[after] - offsets[after - 1];
    String column = "column '" + times.column().name() + "'";
    if (Math.min(after, count - after) <= STRAY_ROWS && gap > STRAY_GAP && gap > span - gap) {
      int stray = after < count - after ? after - 1 : after;
      return "The time "
          + times.label(stray)
          + " in "
          + column
          + " lies "
          + gap
          + " steps of "
          + step
          + " away from the rest of the series. Correct or remove that row.";
    }
    if (empty > allowed(count, EMPTY_ALWAYS_ALLOWED)) {
      return "The "
          + count
          + " times in "
          + column
          + " leave "
          + empty
          + " steps of "
          + step
          + " empty; the longest gap is from "
          + times.label(after - 1)
          + " to "
          + times.label(after)
          + ". Correct these times, or give a longer "
          + SettingNames.STEP
          + " with "
          + SettingNames.AGGREGATE
          + ".";
    }
    return null;
  }

  /** Refuses rows that are too far from each other or from the end of a model's history. */
  static void requireNear(TimeAxis known, long nextIndex, Times times, long[] indexes) {
    int last = indexes.length - 1;
    // As doubles, because whole-number times can be further apart than a long can count.
    double before = (double) nextIndex - (double) indexes[0];
    double beyond = (double) indexes[last] - (double) nextIndex;
    if (beyond + Math.max(0, before) - last > (double) allowed(indexes.length, EMPTY_AFTER_MODEL)) {
      throw new InputException(
          "The time "
              + times.label(beyond > before ? last : 0)
              + " in column '"
              + times.column().name()
              + "' is too far from the model's times, which continue with "
              + known.label(nextIndex)
              + ". Correct or remove that row.");
    }
  }

  private static long allowed(int rows, int base) {
    return Math.min(MOST_EMPTY, base + (long) EMPTY_PER_ROW * rows);
  }

  private static int endOfWidestGap(long[] offsets) {
    int widest = 1;
    for (int i = 2; i < offsets.length; i++) {
      if (offsets[i] - offsets[i - 1] > offsets[widest] - offsets[widest - 1]) {
        widest = i;
      }
    }
    return widest;
  }
}
