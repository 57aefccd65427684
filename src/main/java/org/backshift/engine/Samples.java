package org.backshift.engine;

import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The checks that every fit makes of its data.
 *
 * @hidden
 */
@Plumbing
public final class Samples {
  /**
   * The most rows times columns of one regression, which bounds its memory.
   *
   * @hidden
   */
  @Plumbing public static final int MOST_CELLS = 20_000_000;

  /** Squares of larger values overflow, and those of their reciprocals vanish. */
  private static final double LARGEST = 1e140;

  private Samples() {}

  /**
   * A transformed copy of a series.
   *
   * @throws FitException if the transform cannot take a value, or the result is of extreme size
   */
  public static double[] transformed(double[] series, Transform transform) {
    int refused = transform.firstRefused(series);
    if (refused >= 0) {
      throw new FitException(
          "Value "
              + (refused + 1)
              + " is "
              + series[refused]
              + ", and the transform needs positive values. Fit without a transform.");
    }
    double[] values = transform.apply(series);
    requireOrdinarySize(values, "The series");
    return values;
  }

  /**
   * Checks the size of a regression before its columns are made.
   *
   * @param what the columns, such as "lags"
   * @throws FitException if it passes {@link #MOST_CELLS}
   */
  public static void requireRoom(int rows, int columns, String what) {
    if ((long) rows * columns > MOST_CELLS) {
      throw new FitException(
          "A series of "
              + rows
              + " rows allows up to "
              + MOST_CELLS / rows
              + " "
              + what
              + ", not "
              + columns
              + ". Use fewer, or only the latest rows.");
    }
  }

  public static void requireOrdinarySize(double[] values, String what) {
    double size = Vectors.maxAbs(values);
    if (size > LARGEST || (size > 0 && size < 1 / LARGEST)) {
      throw new FitException(
          what + " reaches " + size + ", which is too extreme to compute with. Change its unit.");
    }
  }
}
