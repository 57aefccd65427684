package org.backshift.engine.arima;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/** Picks the cheapest filter for a series. All exact ones give the same likelihood. */
final class Whiteners {
  private static final int MOST_CONDITIONAL_GAPS = 300;

  /** Each gap's dummy takes three arrays as long as the series; this bounds their memory. */
  private static final int MOST_DUMMY_CELLS = 10_000_000;

  private Whiteners() {}

  /** The filter for the exact likelihood of series that are missing wherever the pattern is. */
  static Whitener exact(
      Arma arma, Differencing differencing, double[] pattern, Checkpoint checkpoint) {
    int rows = pattern.length;
    int gaps = rows - Vectors.countObserved(pattern);
    if (gaps == 0) {
      return complete(arma, differencing, rows, checkpoint);
    }
    int span = Math.min(rows, differencing.span());
    int early = span - Vectors.countObserved(Arrays.copyOf(pattern, span));

    double byKalman = kalmanCost(arma, differencing, rows);
    double byDummies = dummyCost(rows, gaps, arma.memory());
    double byShifts =
        GapFilter.suits(arma, rows - span)
            ? dummyCost(rows, early, 25) + shiftCost(rows, gaps - early, arma.memory())
            : Double.POSITIVE_INFINITY;
    if (byKalman <= Math.min(byDummies, byShifts)) {
      return new KalmanFilter(arma, differencing, pattern, checkpoint);
    }
    if (byDummies <= byShifts) {
      return new GapRegression(
          complete(arma, differencing, rows, checkpoint), differencing, pattern, rows, checkpoint);
    }
    Whitener filter = new GapFilter(arma, differencing, pattern, checkpoint);
    return early == 0 ? filter : new GapRegression(filter, differencing, pattern, span, checkpoint);
  }

  // The costs of one likelihood, in about nanoseconds, as measured.

  private static double kalmanCost(Arma arma, Differencing differencing, int rows) {
    return rows * (25 + 1.2 * Math.pow(KalmanFilter.stateSize(arma, differencing), 2));
  }

  private static double dummyCost(int rows, int gaps, double memory) {
    return (long) gaps * rows > MOST_DUMMY_CELLS
        ? Double.POSITIVE_INFINITY
        : rows * (gaps + 1.0) * (6 + (gaps + memory) / 3);
  }

  private static double shiftCost(int rows, double gaps, double memory) {
    return rows * memory / 3
        + Math.pow(gaps, 3) / 15
        + Math.pow(memory, 3) / 3
        + 15 * Math.pow(gaps + memory, 2);
  }

  private static Whitener complete(
      Arma arma, Differencing differencing, int rows, Checkpoint checkpoint) {
    return FactoredFilter.isExact(arma.order)
        ? new FactoredFilter(arma, differencing, rows)
        : new ChandrasekharFilter(arma, differencing, rows, checkpoint);
  }

  /** The filter for conditional least squares, which estimates any gaps with the rest. */
  static Whitener conditional(
      Arma arma, Differencing differencing, double[] pattern, Checkpoint checkpoint) {
    int gaps = pattern.length - Vectors.countObserved(pattern);
    int most = Math.min(MOST_CONDITIONAL_GAPS, MOST_DUMMY_CELLS / Math.max(1, pattern.length));
    if (gaps > most) {
      throw new FitException(
          "This estimator takes up to "
              + most
              + " missing values here, and the series has "
              + gaps
              + ". Use maximum likelihood, which takes any number.");
    }
    Whitener filter = new ConditionalFilter(arma, differencing, pattern.length);
    return gaps == 0
        ? filter
        : new GapRegression(filter, differencing, pattern, pattern.length, checkpoint);
  }
}
