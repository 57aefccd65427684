package org.backshift.operation.predict;

import java.util.Arrays;
import org.backshift.engine.math.Vectors;

/**
 * Tells whether a model's latest one-step errors keep to one side. It needs nothing but the errors,
 * so it gives the same answer whether the rows came at once or one a night.
 *
 * <p>Each run of 4 to 36 errors up to the row is measured in the root mean square of the errors
 * before it, and capped, so that no single outlier decides. The score is the largest sum over the
 * root of its length, which for an unbiased model is about normal for each length.
 */
final class Lean {
  /** An unbiased model passes this on about one row in 150. */
  static final double LIMIT = 3.2;

  private static final int SHORTEST = 4;
  private static final int LONGEST = 36;
  private static final int FEWEST_BEFORE = 8;
  private static final double CAP = 2;

  /** So many of a run's errors must lie on its side. */
  private static final double ONE_SIDED = 0.75;

  private final double[] errors;

  /** The sum of the squares of the first so many errors. */
  private final double[] squares;

  /** How many errors there are up to each row. */
  private final int[] counts;

  /** Takes the errors, observed less forecast, with NaN where a row has none. */
  Lean(double[] innovations) {
    double[] present = Arrays.stream(innovations).filter(Double::isFinite).toArray();
    double unit = Math.max(Vectors.maxAbs(present), Double.MIN_NORMAL);
    errors = Arrays.stream(present).map(error -> error / unit).toArray();
    squares = new double[errors.length + 1];
    for (int i = 0; i < errors.length; i++) {
      squares[i + 1] = squares[i] + errors[i] * errors[i];
    }
    counts = new int[innovations.length];
    for (int t = 0, count = 0; t < counts.length; t++) {
      count += Double.isFinite(innovations[t]) ? 1 : 0;
      counts[t] = count;
    }
  }

  /** The score at a row: above 0 if the forecasts were too low. */
  double at(int row) {
    int end = counts[row];
    double score = 0;
    for (int length = SHORTEST; length <= Math.min(LONGEST, end - FEWEST_BEFORE); length++) {
      int before = end - length;
      double scale = Math.max(Math.sqrt(squares[before] / before), Double.MIN_NORMAL);
      double sum = 0;
      int above = 0;
      int below = 0;
      for (int i = before; i < end; i++) {
        sum += Math.max(-CAP, Math.min(CAP, errors[i] / scale));
        above += errors[i] > 0 ? 1 : 0;
        below += errors[i] < 0 ? 1 : 0;
      }
      double own = sum / Math.sqrt(length);
      if ((sum > 0 ? above : below) >= ONE_SIDED * length && Math.abs(own) > Math.abs(score)) {
        score = own;
      }
    }
    return score;
  }
}
