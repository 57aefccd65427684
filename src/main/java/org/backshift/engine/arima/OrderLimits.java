package org.backshift.engine.arima;

import java.util.stream.Stream;
import org.backshift.engine.internal.Arguments;

/**
 * The orders that a search may try.
 *
 * @param total the most ARMA terms in a model of the full search
 */
public record OrderLimits(
    Range p, Range d, Range q, Range seasonalP, Range seasonalD, Range seasonalQ, int total) {
  /** Those of R's {@code auto.arima}. */
  public static final OrderLimits USUAL =
      new OrderLimits(
          Range.upTo(5),
          Range.upTo(2),
          Range.upTo(5),
          Range.upTo(2),
          Range.upTo(1),
          Range.upTo(2),
          5);

  public OrderLimits {
    Arguments.given("p", p);
    Arguments.given("d", d);
    Arguments.given("q", q);
    Arguments.given("seasonalP", seasonalP);
    Arguments.given("seasonalD", seasonalD);
    Arguments.given("seasonalQ", seasonalQ);
    Arguments.atLeast("total", total, 0);
  }

  public boolean isFixed() {
    return Stream.of(p, d, q, seasonalP, seasonalD, seasonalQ).allMatch(Range::isFixed);
  }

  /** The fewest seasonal terms and differences that a model within the limits has. */
  public int leastSeasonalTerms() {
    return seasonalP.least() + seasonalD.least() + seasonalQ.least();
  }

  /** The lowest orders. */
  public ArimaOrder least(int period) {
    return new ArimaOrder(
        p.least(),
        d.least(),
        q.least(),
        seasonalP.least(),
        seasonalD.least(),
        seasonalQ.least(),
        period);
  }

  /** The limits that a series can bear: three rows a term, three seasons a seasonal term. */
  OrderLimits forSeries(int observations, int period) {
    boolean seasonal = period > 1 && period <= ArimaOrder.MAX_PERIOD;
    int seasons = seasonal ? observations / 3 / period : 0;
    // Regular terms must stop short of the seasonal lag, or the two say the same.
    int ar = seasonalP.below(seasons).most() > 0 ? period - 1 : Integer.MAX_VALUE;
    int ma = seasonalQ.below(seasons).most() > 0 ? period - 1 : Integer.MAX_VALUE;
    return new OrderLimits(
        p.below(Math.min(ar, observations / 3)),
        d,
        q.below(Math.min(ma, observations / 3)),
        seasonalP.below(seasons),
        seasonal ? seasonalD : seasonalD.below(0),
        seasonalQ.below(seasons),
        total);
  }

  OrderLimits withoutMovingAverage() {
    return new OrderLimits(p, d, q.below(0), seasonalP, seasonalD, seasonalQ.below(0), total);
  }
}
