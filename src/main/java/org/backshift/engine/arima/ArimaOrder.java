package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.FitException;
import org.backshift.engine.math.Differencing;

/** The orders of ARIMA(p,d,q)(P,D,Q)[period]. Without a seasonal part the period is 1. */
public record ArimaOrder(
    int p, int d, int q, int seasonalP, int seasonalD, int seasonalQ, int period) {
  /** The largest p or q. */
  public static final int MAX_REGULAR = 60;

  /** The largest P or Q. */
  public static final int MAX_SEASONAL = 8;

  /** The largest d or D. */
  public static final int MAX_DIFFERENCES = 3;

  /** The longest period of a seasonal part; the filters' work grows with it. */
  public static final int MAX_PERIOD = 1440;

  /** The longest lag of a whole model. With gaps, the filter's memory grows with its square. */
  public static final int MAX_LAG = 4500;

  /**
   * Checks the orders.
   *
   * @throws FitException if one is negative or too large, or a seasonal part has no usable period
   */
  public ArimaOrder {
    requireWithin("p", p, MAX_REGULAR);
    requireWithin("d", d, MAX_DIFFERENCES);
    requireWithin("q", q, MAX_REGULAR);
    requireWithin("P", seasonalP, MAX_SEASONAL);
    requireWithin("D", seasonalD, MAX_DIFFERENCES);
    requireWithin("Q", seasonalQ, MAX_SEASONAL);
    if (seasonalP + seasonalD + seasonalQ == 0) {
      period = 1;
    } else if (period < 2) {
      throw new FitException(
          "Seasonal orders need a period of 2 or more, and this series has none. Set the season length,"
              + " such as 12 for monthly data, or set the seasonal orders to 0.");
    } else if (period > MAX_PERIOD) {
      throw new FitException(
          "Seasonal orders allow a period of up to "
              + MAX_PERIOD
              + ", not "
              + period
              + ". Describe a longer season with Fourier terms.");
    }
  }

  /** ARIMA(p,d,q) without a season. */
  public static ArimaOrder of(int p, int d, int q) {
    return new ArimaOrder(p, d, q, 0, 0, 0, 1);
  }

  /** These regular orders with the seasonal part (P,D,Q)[period]. */
  public ArimaOrder seasonal(int ar, int differences, int ma, int seasonLength) {
    return new ArimaOrder(p, d, q, ar, differences, ma, seasonLength);
  }

  /**
   * Checks that a model of these orders can be fitted and forecast.
   *
   * @throws FitException if it reaches back further than {@link #MAX_LAG}
   */
  public void requireComputable() {
    int lag = Math.max(p + d + (seasonalP + seasonalD) * period, q + seasonalQ * period);
    if (lag > MAX_LAG) {
      throw new FitException(
          this
              + " reaches back "
              + lag
              + " rows, and at most "
              + MAX_LAG
              + " are allowed. Lower the seasonal orders, or describe the season with Fourier terms.");
    }
  }

  public Differencing differencing() {
    return new Differencing(d, seasonalD, period);
  }

  /** p + q + P + Q. */
  public int armaCount() {
    return p + q + seasonalP + seasonalQ;
  }

  /** The names ar1, ..., ma1, ..., sar1, ..., sma1, ..., in the order of coefficient arrays. */
  public List<String> armaTerms() {
    List<String> terms = new ArrayList<>();
    for (Factor factor : Factor.ALL) {
      for (int j = 1; j <= factor.degree(this); j++) {
        terms.add(factor.prefix() + j);
      }
    }
    return terms;
  }

  /** The name of the constant term: a mean without differencing, a drift with it. */
  public String constantTerm() {
    return d + seasonalD == 0 ? "mean" : "drift";
  }

  /** Differencing twice removes a mean and a drift alike. */
  public boolean allowsConstant() {
    return d + seasonalD <= 1;
  }

  @Override
  public String toString() {
    String regular = "ARIMA(" + p + "," + d + "," + q + ")";
    return period == 1
        ? regular
        : regular + "(" + seasonalP + "," + seasonalD + "," + seasonalQ + ")[" + period + "]";
  }

  private static void requireWithin(String name, int order, int limit) {
    if (order < 0 || order > limit) {
      throw new FitException(
          "The order " + name + " cannot be " + order + ". Give 0 to " + limit + ".");
    }
  }
}
