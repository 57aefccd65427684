package org.backshift.engine.auto.members;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.auto.ArimaMember;
import org.backshift.engine.auto.Member;
import org.backshift.engine.auto.SmoothingMember;
import org.backshift.engine.math.Ramp;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.engine.smoothing.Start;

/**
 * What a planner would write down without any model. They fit nothing, so nothing leads them
 * astray.
 */
final class PlainMembers {
  /** The smoothing constants of the last few rows, and of the last few dozen. */
  static final double RECENT = 0.3;

  static final double LONG_RUN = 0.05;

  /** From this period on, the last few rows are a small part of a season. */
  static final int LONG_PERIOD = 26;

  private PlainMembers() {}

  /** A smoothed level, with the season as far as there is evidence of one. */
  static Member level(double[] series, double alpha, FixedSeason season, Transform transform) {
    double[] adjusted =
        Seasons.removed(transform.apply(series), season.shape().pattern(), season.factors);
    Ets level =
        new Ets(
            EtsForm.SIMPLE,
            new Constants(alpha, 0, 0, 1),
            new Start(
                Vectors.mean(
                    Arrays.copyOf(
                        adjusted,
                        Math.min(
                            adjusted.length, Vectors.observedStart(adjusted) + (int) (1 / alpha)))),
                0,
                new double[0]));
    return new SmoothingMember(season.shape().addedTo(level, 1, series, transform, season.factors));
  }

  /** The last period, moved by as much as the last few rows differ from the period before. */
  static Member lastSeason(
      double[] series, int period, Transform transform, Checkpoint checkpoint) {
    ArimaOrder order = ArimaOrder.of(0, 1, 1).seasonal(0, 1, 0, period);
    ArimaFit fit =
        Arima.of(order)
            .withTransform(transform)
            .withHeld(
                Map.of(
                    order.armaTerms().get(0), 1 - (period >= LONG_PERIOD ? 2 * LONG_RUN : RECENT)))
            .fit(series, List.of(), checkpoint);
    return new ArimaMember(fit, new double[0]);
  }

  /** Near 1 without a trend, and near 0 where the changes over a period keep to one side. */
  static double levelness(double[] series, int period) {
    double[] changes =
        IntStream.range(period, series.length)
            .mapToDouble(t -> series[t] - series[t - period])
            .toArray();
    double square =
        Math.pow(Vectors.mean(changes), 2)
            / Vectors.variance(changes)
            * Vectors.countObserved(changes)
            / period;
    return Double.isFinite(square) ? Ramp.of(-square, -12, -2) : 1;
  }
}
