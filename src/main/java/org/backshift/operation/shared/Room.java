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
 * Refuses a table whose results cannot fit, before anything is learnt. Only this run's needs count:
 * what else is in the heap may be a cache that gives way.
 *
 * @param heap the bytes that one series' results take in the heap, apart from its values
 * @param disk those that they take in the temporary folder, once the heap's share is used up
 */
public record Room(long heap, long disk) {
  /** A model that is held as objects, with its row of the summary. */
  public static final Room PLAIN_MODEL = new Room(1000, 0);

  private static final int SAMPLE = 50;

  /** Fewer series are soon learnt, or soon fail. */
  private static final int FEWEST_SERIES = 1000;

  /** What the program and a view take. */
  private static final long BASE = 20 << 20;

  /**
   * The share of the heap that results can fill. The collector and what is not spilled need the
   * rest.
   */
  private static final double USABLE = 0.8;

  private static final double GIGABYTE = 1L << 30;

  /** The set, if there is room to learn it. */
  public SeriesSet checked(SeriesSet set) {
    if (set.size() >= FEWEST_SERIES) {
      require(set, Runtime.getRuntime().maxMemory(), freeDisk());
    }
    return set;
  }

  void require(SeriesSet set, long memory, long freeDisk) {
    double needed =
        (BASE + set.bytes() + set.size() * (heap + Double.BYTES * usualCells(set))) / USABLE;
    if (needed > memory) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The results for %s need about %.2f GB of memory, and Java may use %.2f GB. Allow"
                  + " more, as with -Xmx%dg in knime.ini or JAVA_OPTS, or split the table by group.",
              Numbers.count(set.size(), "series"),
              needed / GIGABYTE,
              memory / GIGABYTE,
              (long) Math.ceil(1.25 * needed / GIGABYTE)));
    }
    if (set.size() * disk - Spill.heapShare() > freeDisk) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The results for %s need about %.2f GB in the temporary folder %s, which has %.2f GB"
                  + " free. %s",
              Numbers.count(set.size(), "series"),
              set.size() * disk / GIGABYTE,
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

  private static long freeDisk() {
    try {
      return Files.getFileStore(Spill.folder()).getUsableSpace();
    } catch (IOException absent) {
      return 0;
    }
  }
}
