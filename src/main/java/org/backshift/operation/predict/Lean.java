package org.backshift.operation.predict;

import java.util.Arrays;
import org.backshift.engine.math.Vectors;

/**
 * Tells whether a model's latest one-step errors keep to one side. It needs nothing but the errors,
 * so it also works if the rows come one a night.
 *
 * <p>Each run of 4 to 36 errors up to the row is measured in the root mean square of the errors
 * before it, and capped, so that no single outlier decides. The score is the largest sum over the
 * root of its length, which for an unbiased model is about normal for each length.
 */
final class Lean {
  /** An unbiased model passes this on about one row in 150. */
  static final double LIMIT = 3.2;

  /** The same for the mean error of one forecast. */
  private static final double MEAN_LIMIT = 2.5;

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

  /**
   * A score on the same scale for the errors of a single forecast up to a step. A model that adapts
   * soon stops erring one step ahead, though the forecast that was planned on stays wrong. These
   * errors go together, so their mean is judged as if it were one error.
   *
   * @param misses in standard errors; NaN where there is none
   */
  static double ofOneForecast(double[] misses, int step) {
    double[] run =
        Arrays.stream(misses, Math.max(0, step + 1 - LONGEST), step + 1)
            .filter(miss -> !Double.isNaN(miss))
            .map(miss -> Math.max(-2 * CAP, Math.min(2 * CAP, miss)))
            .toArray();
    double mean = Vectors.mean(run);
    long onItsSide = Arrays.stream(run).filter(miss -> miss * mean > 0).count();
    return run.length >= SHORTEST && onItsSide >= ONE_SIDED * run.length
        ? mean * LIMIT / MEAN_LIMIT
        : 0;
  }
}
