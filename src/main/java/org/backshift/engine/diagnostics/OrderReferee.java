package org.backshift.engine.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Criterion;
import org.backshift.engine.FitException;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.arima.Screening;
import org.backshift.engine.math.LagPolynomials;

/**
 * Settles between the few readings that correlograms allow, by the BIC of a fit of each. Sample
 * correlations alone often leave an AR, an MA and a mixed reading equally plausible.
 */
final class OrderReferee {
  /** The fits of longer seasons cost too much for a suggestion. */
  private static final int LONGEST_FITTED_PERIOD = 60;

  private static final int MOST_SEASONAL = 2;
  private static final int MOST_LENGTHENED = 3;

  /** A fit's BIC, infinite if it failed, and its regular AR factor. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(double bic, double[] ar) {}

  private final Screening screening;
  private final Map<ArimaOrder, Trial> trials = new HashMap<>();

  OrderReferee(double[] stationary, int period, Checkpoint checkpoint) {
    screening = new Screening(Standardised.centred(stationary), period, Criterion.BIC, checkpoint);
  }

  ArimaOrder choose(CutOffs regular, CutOffs seasonal, List<ArimaOrder> corners, int period) {
    List<ArimaOrder> readings = new ArrayList<>(corners);
    readings.add(ArimaOrder.of(regular.pacf(), 0, 0));
    if (!regular.tailsOff(regular.acf())) {
      readings.add(ArimaOrder.of(0, 0, regular.acf()));
    }
    if (regular.acf() > 0 && regular.pacf() > 0) {
      readings.add(ArimaOrder.of(1, 0, 1));
    }
    ArimaOrder best = best(readings);
    int ar = Math.min(MOST_SEASONAL, seasonal.pacf());
    int ma = Math.min(MOST_SEASONAL, seasonal.acf());
    if (period > LONGEST_FITTED_PERIOD && period <= ArimaOrder.MAX_PERIOD) {
      boolean autoregressive = seasonal.pacf() < seasonal.acf();
      return refined(best).seasonal(autoregressive ? ar : 0, 0, autoregressive ? 0 : ma, period);
    }
    if (period <= LONGEST_FITTED_PERIOD && seasonal.examined() > 0) {
      // Long regular terms can mimic a seasonal one, so the simplest products are always tried.
      List<ArimaOrder> seasons = new ArrayList<>(List.of(best));
      for (ArimaOrder simple :
          List.of(best, ArimaOrder.of(1, 0, 0), ArimaOrder.of(0, 0, 1), ArimaOrder.of(1, 0, 1))) {
        seasons.add(simple.seasonal(1, 0, 0, period));
        seasons.add(simple.seasonal(0, 0, 1, period));
      }
      ArimaOrder leader = best(seasons);
      seasons.add(leader.seasonal(ar, 0, 0, period));
      seasons.add(leader.seasonal(0, 0, ma, period));
      seasons.add(leader.seasonal(Math.min(1, ar), 0, Math.min(1, ma), period));
      ArimaOrder season = best(seasons);
      readings.add(season);
      best = best(readings.stream().map(r -> withRegular(season, r.p(), r.q())).toList());
    }
    return refined(best);
  }

  /** Moves the cut-offs by one lag for as long as that pays: a weak last term is easily misread. */
  private ArimaOrder refined(ArimaOrder order) {
    int p = Math.max(0, order.p() - 1);
    int q = Math.max(0, order.q() - 1);
    ArimaOrder best =
        best(
            List.of(
                order,
                withRegular(order, p, order.q()),
                withRegular(order, order.p(), q),
                withRegular(order, p, q),
                withRegular(order, longer(order.p()), order.q()),
                withRegular(order, order.p(), longer(order.q()))));
    return best.equals(order) ? order : refined(best);
  }

  private static int longer(int degree) {
    return degree == 0 || degree >= MOST_LENGTHENED ? degree : degree + 1;
  }

  /** The distance from 1 to the nearest inverse root of the regular AR factor. */
  double distanceToUnitRoot(ArimaOrder order) {
    return LagPolynomials.inverseRoots(trial(withRegular(order, order.p(), order.q())).ar).stream()
        .mapToDouble(root -> root.subtract(1).abs())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static ArimaOrder withRegular(ArimaOrder order, int p, int q) {
    ArimaOrder regular = ArimaOrder.of(p, 0, q);
    return order.period() > LONGEST_FITTED_PERIOD
        ? regular
        : regular.seasonal(order.seasonalP(), 0, order.seasonalQ(), order.period());
  }

  private ArimaOrder best(List<ArimaOrder> orders) {
    return Collections.min(
        orders,
        Comparator.<ArimaOrder>comparingDouble(order -> trial(order).bic)
            .thenComparingInt(ArimaOrder::armaCount));
  }

  private Trial trial(ArimaOrder order) {
    return trials.computeIfAbsent(order, this::fit);
  }

  private Trial fit(ArimaOrder order) {
    try {
      Screening.Result fit = screening.fit(Arima.of(order).withConstant(false), 0, any -> true);
      return new Trial(fit.statistics().bic(), Factor.AR.slice(order, fit.coefficients()));
    } catch (FitException e) {
      // A reading that the series cannot support loses to any that it can.
      return new Trial(Double.POSITIVE_INFINITY, new double[0]);
    }
  }
}
