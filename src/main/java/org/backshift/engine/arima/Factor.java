package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.internal.Plumbing;

/**
 * The four polynomials of a seasonal ARMA model, in the order that coefficient arrays list them.
 */
public enum Factor {
  AR("ar", "AR"),
  MA("ma", "MA"),
  SEASONAL_AR("sar", "seasonal AR"),
  SEASONAL_MA("sma", "seasonal MA");

  public static final List<Factor> ALL = List.of(values());

  private final String prefix;
  private final String title;

  Factor(String prefix, String title) {
    this.prefix = prefix;
    this.title = title;
  }

  /** What its terms' names start with. */
  public String prefix() {
    return prefix;
  }

  public String title() {
    return title;
  }

  public boolean isAutoregressive() {
    return this == AR || this == SEASONAL_AR;
  }

  /**
   * The lag of its first term.
   *
   * @hidden
   */
  @Plumbing
  public int stride(ArimaOrder order) {
    return this == AR || this == MA ? 1 : order.period();
  }

  /**
   * How many coefficients it has under these orders.
   *
   * @hidden
   */
  @Plumbing
  public int degree(ArimaOrder order) {
    return switch (this) {
      case AR -> order.p();
      case MA -> order.q();
      case SEASONAL_AR -> order.seasonalP();
      case SEASONAL_MA -> order.seasonalQ();
    };
  }

  /**
   * Where its terms start in a coefficient array.
   *
   * @hidden
   */
  @Plumbing
  public int offset(ArimaOrder order) {
    return switch (this) {
      case AR -> 0;
      case MA -> order.p();
      case SEASONAL_AR -> order.p() + order.q();
      case SEASONAL_MA -> order.p() + order.q() + order.seasonalP();
    };
  }

  /**
   * A copy of its terms.
   *
   * @hidden
   */
  @Plumbing
  public double[] slice(ArimaOrder order, double[] coefficients) {
    return Arrays.copyOfRange(coefficients, offset(order), offset(order) + degree(order));
  }

  void store(ArimaOrder order, double[] terms, double[] coefficients) {
    System.arraycopy(terms, 0, coefficients, offset(order), terms.length);
  }
}
