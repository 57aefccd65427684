package org.backshift.engine.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.DifferenceChoice;

/**
 * The ARIMA orders that a series' correlograms point to.
 *
 * @param further the differences that the series still needs; the rest is read after them
 * @param arma the orders without any differences
 */
public record OrderSuggestion(
    Differencing further,
    ArimaOrder arma,
    CutOffs regular,
    CutOffs seasonal,
    ExtendedAcf extended) {
  /** Fewer values than this support no suggestion. */
  public static final int LEAST_OBSERVATIONS = 16;

  /** The number of standard errors that the extended ACF is read at. */
  public static final double LIMIT = 1.96;

  /** The latest values of a long series tell the orders well enough. */
  private static final int MOST_ROWS = 5000;

  /** The 5% point of Dickey and Fuller's n (1 - ρ) with a constant. */
  private static final double UNIT_ROOT = 14.1;

  /** How close to 1 a root must be, in any length of series, to overrule KPSS. */
  private static final double NEAR_ONE = 0.1;

  /**
   * Reads a series.
   *
   * @param done the differences already taken, and the period
   * @return nothing if the series is too short
   */
  public static Optional<OrderSuggestion> of(
      double[] series, Differencing done, Checkpoint checkpoint) {
    Arguments.series("series", series);
    Arguments.given("done", done);
    Arguments.given("checkpoint", checkpoint);
    int period = done.period();
    int end = Vectors.observedEnd(series);
    int start = Math.max(0, end - Math.max(MOST_ROWS, 8 * period));
    double[] values = Standardised.scaled(Arrays.copyOfRange(series, start, end));
    if (Vectors.countObserved(values) < LEAST_OBSERVATIONS) {
      return Optional.empty();
    }
    boolean maySeason = period > 1 && period <= ArimaOrder.MAX_PERIOD && done.seasonal() == 0;
    int seasonal = maySeason ? DifferenceChoice.seasonal(values, period, 1) : 0;
    Differencing bySeason = new Differencing(0, seasonal, period);
    int most = Math.max(0, 2 - done.regular() - Math.min(1, done.seasonal() + seasonal));
    int byKpss = DifferenceChoice.regular(values, bySeason, DifferenceChoice.Test.KPSS, most);
    int byAdf = DifferenceChoice.regular(values, bySeason, DifferenceChoice.Test.ADF, most);
    // KPSS takes many a stationary AR for a wanderer, and Dickey-Fuller misses a unit root behind
    // an MA term. Unless both ask for a difference, the fitted model's own root decides.
    for (int d = Math.min(byKpss, byAdf); ; d++) {
      Differencing further = new Differencing(d, seasonal, period);
      double[] stationary = further.apply(values);
      int n = Vectors.countObserved(stationary);
      if (n < LEAST_OBSERVATIONS / 2) {
        return Optional.empty();
      }
      if (Constancy.isConstant(stationary, values)) {
        stationary = new double[n];
      }
      OrderReferee referee = new OrderReferee(stationary, period, checkpoint);
      OrderSuggestion suggestion = read(stationary, further, referee, checkpoint);
      double nearEnough = d < byKpss ? UNIT_ROOT / n : Math.min(NEAR_ONE, UNIT_ROOT / 2 / n);
      if (d == most || referee.distanceToUnitRoot(suggestion.arma) > nearEnough) {
        return Optional.of(suggestion);
      }
    }
  }

  private static OrderSuggestion read(
      double[] stationary, Differencing further, OrderReferee referee, Checkpoint checkpoint) {
    int period = further.period();
    int lags = Correlogram.defaultLags(Vectors.countObserved(stationary), period);
    Correlogram correlogram = new Correlogram(stationary, lags, checkpoint);
    CutOffs regular = CutOffs.regular(correlogram, period);
    CutOffs seasonal = CutOffs.seasonal(correlogram, period);
    ExtendedAcf extended = new ExtendedAcf(stationary, checkpoint);
    ArimaOrder arma = referee.choose(regular, seasonal, extended.corners(LIMIT), period);
    return new OrderSuggestion(further, arma, regular, seasonal, extended);
  }

  /** The whole model of the series as it was before the differences that were done. */
  public ArimaOrder model(Differencing done) {
    Arguments.given("done", done);
    ArimaOrder order = ArimaOrder.of(arma.p(), done.regular() + further.regular(), arma.q());
    int seasonalD = done.seasonal() + further.seasonal();
    return done.period() > ArimaOrder.MAX_PERIOD
        ? order
        : order.seasonal(arma.seasonalP(), seasonalD, arma.seasonalQ(), done.period());
  }
}
