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

    double r = arma.memory();
    double states = KalmanFilter.stateSize(arma, differencing);
    boolean many = gaps * (gaps + 2 * r) > states * states || (long) gaps * rows > MOST_DUMMY_CELLS;
    // The costs of one likelihood, in about nanoseconds, as measured.
    double otherwise =
        many
            ? rows * (25 + states * (15 + 0.3 * states))
            : rows * (gaps + 1.0) * (6 + (gaps + r) / 3);
    if (!GapFilter.suits(arma, rows - span)
        || (long) early * rows > MOST_DUMMY_CELLS
        || shiftCost(rows, early, gaps - early, r) > otherwise) {
      return many
          ? new KalmanFilter(arma, differencing, pattern, checkpoint)
          : new GapRegression(
              complete(arma, differencing, rows, checkpoint),
              differencing,
              pattern,
              rows,
              checkpoint);
    }
    Whitener filter = new GapFilter(arma, differencing, pattern, checkpoint);
    return early == 0 ? filter : new GapRegression(filter, differencing, pattern, span, checkpoint);
  }

  private static double shiftCost(int rows, double early, double late, double r) {
    double eachColumn = rows * (14 + early / 3) + 1.5 * r * r + late * (2 * r + late / 2);
    double matrices =
        late * late * late / 15
            + r * r * r / 2
            + 15 * (late + r) * (late + r)
            + 0.6 * late * r * (r + late / 2);
    return rows * r / 3 + (early + 1) * eachColumn + matrices;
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
