package org.backshift.operation.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.backshift.model.shared.Numbers;
import org.backshift.table.InputException;
import org.backshift.table.Spill;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesSet;

/**
 * Refuses a table whose results cannot fit, before anything is learnt. The estimates err low, so
 * that no run is refused that would have got through.
 *
 * @param heap the bytes that one series' results take in the heap, apart from its values
 * @param disk those that they take in the temporary folder
 */
public record Room(long heap, long disk) {
  /** A model that is held as objects, with its row of the summary. */
  public static final Room PLAIN_MODEL = new Room(1000, 0);

  private static final int SAMPLE = 50;

  /** Anything smaller is not worth the look. */
  private static final int FEWEST_SERIES = 1000;

  private static final double GIGABYTE = 1L << 30;

  public SeriesSet checked(SeriesSet set) {
    if (set.size() < FEWEST_SERIES) {
      return set;
    }
    long needed = set.size() * (heap + Double.BYTES * usualCells(set));
    if (needed > freeHeap()) {
      // What seems to be in use may be garbage.
      System.gc();
    }
    require(set.size(), needed, freeHeap(), Runtime.getRuntime().maxMemory(), freeDisk());
    return set;
  }

  void require(int count, long needed, long free, long most, long freeDisk) {
    if (needed > free) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The results for %s do not fit into the %.1f GB of memory that Java may use. Allow"
                  + " %d GB with -Xmx, in knime.ini or JAVA_OPTS, or split the table by group.",
              Numbers.count(count, "series"),
              most / GIGABYTE,
              (long) Math.ceil(1.5 * (most - free + needed) / GIGABYTE)));
    }
    if (count * disk - 8 * Spill.heapShare() > freeDisk) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The results for %s need at least %.1f GB in the temporary folder %s, which has %.1f GB. %s",
              Numbers.count(count, "series"),
              count * disk / GIGABYTE,
              Spill.folder(),
              freeDisk / GIGABYTE,
              Spill.REMEDY));
    }
  }

  /** Steps and not rows count, as rows may be summed up or leave gaps. */
  private static long usualCells(SeriesSet set) {
    long cells = 0;
    for (int i = 0; i < SAMPLE; i++) {
      try {
        Series series = set.series((int) ((long) i * set.size() / SAMPLE));
        cells += series.values().length * (1L + series.extras().size());
      } catch (InputException reportedWithItsSeries) {
        // A series that fails holds nothing.
      }
    }
    return cells / SAMPLE;
  }

  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static long freeDisk() {
    try {
      return Files.getFileStore(Spill.folder()).getUsableSpace();
    } catch (IOException absent) {
      return 0;
    }
  }
}
