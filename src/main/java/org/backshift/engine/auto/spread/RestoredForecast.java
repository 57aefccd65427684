package org.backshift.engine.auto.spread;

import org.backshift.engine.Forecast;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Outlook;

/**
 * A forecast of ordinary values brought back to the series: at its present level, zero at closed
 * times, and mixed with the other future of its {@link Outlook}.
 */
final class RestoredForecast implements Forecast {
  private static final int HALVINGS = 40;

  private final Forecast ordinary;
  private final History history;
  private final Outlook outlook;
  private final int origin;
  private final boolean counts;

  RestoredForecast(Forecast ordinary, History history, int origin, boolean counts) {
    this.ordinary = ordinary;
    this.history = history;
    this.origin = origin;
    this.counts = counts;
    outlook = history.outlook();
  }

  @Override
  public int horizon() {
    return ordinary.horizon();
  }

  private double restored(int step, double value) {
    return history.restored(origin + step, value);
  }

  @Override
  public double point(int step) {
    return history.point(origin + step, ordinary.point(step));
  }

  @Override
  public double standardError(int step) {
    double usual = restored(step, ordinary.point(step));
    double deviation =
        history.neverNegative()
            ? restored(step, ordinary.standardError(step))
            : ordinary.standardError(step);
    double point = point(step);
    double square =
        (1 - outlook.chance()) * (deviation * deviation + Math.pow(usual - point, 2))
            + outlook.chance()
                * (Math.pow(outlook.factor() * deviation, 2)
                    + Math.pow(outlook.other(usual) - point, 2));
    return history.isClosed(origin + step)
        ? 0
        : outlook.chance() == 0 ? deviation : Math.sqrt(square);
  }

  @Override
  public double quantile(int step, double probability) {
    double usual = restored(step, ordinary.quantile(step, probability));
    if (history.isClosed(origin + step)) {
      return 0;
    }
    double value =
        outlook.chance() == 0
            ? usual
            : outlook.chance() == 1 ? outlook.other(usual) : mixed(step, probability);
    return counts ? Math.rint(value) : value;
  }

  /** Splits the probability between the two futures so that their quantiles meet. */
  private double mixed(int step, double probability) {
    double chance = outlook.chance();
    double low = Math.max(0, (probability - (1 - chance)) / chance);
    double high = Math.min(1, probability / chance);
    for (int i = 0; i < HALVINGS; i++) {
      double share = (low + high) / 2;
      if (outlook.other(usual(step, share))
          < usual(step, (probability - chance * share) / (1 - chance))) {
        low = share;
      } else {
        high = share;
      }
    }
    // Where they cannot meet, one has all or none of its mass below, and the other's quantile
    // holds.
    double rest = (probability - chance * low) / (1 - chance);
    boolean otherIsSpent = low < 1e-6 || low > 1 - 1e-6;
    return otherIsSpent ? usual(step, rest) : outlook.other(usual(step, low));
  }

  private double usual(int step, double probability) {
    return restored(step, ordinary.quantile(step, Math.max(1e-6, Math.min(1 - 1e-6, probability))));
  }

  /** The limits hold the forecast, which as an expected amount may lie outside the quantiles. */
  @Override
  public double lower(int step, double level) {
    return Math.min(
        Forecast.super.lower(step, level), counts ? Math.floor(point(step)) : point(step));
  }

  @Override
  public double upper(int step, double level) {
    return Math.max(
        Forecast.super.upper(step, level), counts ? Math.ceil(point(step)) : point(step));
  }
}
