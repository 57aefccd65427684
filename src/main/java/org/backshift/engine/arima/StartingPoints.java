package org.backshift.engine.arima;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.math.LagPolynomials;

/** Where the search for the ARMA coefficients starts, besides the Hannan-Rissanen estimates. */
final class StartingPoints {
  private static final double AR_ROOT = 0.8;
  private static final double MA_ROOT = 0.9;

  private StartingPoints() {}

  /**
   * Starts near the other peaks that a mixed model's likelihood tends to have. With terms to spare,
   * those are where an AR and an MA root nearly cancel, close to 1 or to -1.
   *
   * @param first the peak that was found first, whose seasonal terms are kept
   */
  static List<double[]> others(ArimaOrder order, HannanRissanen guesses, double[] first) {
    boolean mixed = order.p() > 0 && order.q() > 0;
    if (mixed && order.p() + order.q() > 2) {
      ArimaOrder smaller =
          ArimaOrder.of(order.p() - 1, order.d(), order.q() - 1)
              .seasonal(order.seasonalP(), order.seasonalD(), order.seasonalQ(), order.period());
      double[] rest = guesses.estimate(smaller);
      List<double[]> starts = new ArrayList<>();
      for (int sign = 1; sign >= -1; sign -= 2) {
        double[] start = first.clone();
        Factor.AR.store(
            order,
            LagPolynomials.multiply(Factor.AR.slice(smaller, rest), new double[] {sign * AR_ROOT}),
            start);
        Factor.MA.store(
            order,
            LagPolynomials.multiply(Factor.MA.slice(smaller, rest), new double[] {sign * MA_ROOT}),
            start);
        starts.add(start);
      }
      return starts;
    }
    return mixed || (order.seasonalP() > 0 && order.seasonalQ() > 0)
        ? List.of(new double[order.armaCount()])
        : List.of();
  }
}
