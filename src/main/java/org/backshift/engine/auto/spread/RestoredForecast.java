package org.backshift.engine.auto.spread;

import java.util.function.DoubleUnaryOperator;
import org.backshift.engine.EnclosedForecast;
import org.backshift.engine.Forecast;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Outlook;

/**
 * A forecast of ordinary values brought back to the series: at its present level, zero at closed
 * times, and mixed with the other future of its {@link Outlook}.
 */
final class RestoredForecast implements EnclosedForecast {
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
    double square = outlook.meanSquare(usual, deviation, point(step));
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
            : outlook.chance() == 1
                ? outlook.other(usual)
                : mixed(
                    outlook, share -> restored(step, ordinary.quantile(step, share)), probability);
    return counts ? Math.rint(value) : value;
  }

  /** Splits the probability between the two futures so that their quantiles meet. */
  static double mixed(Outlook outlook, DoubleUnaryOperator quantiles, double probability) {
    DoubleUnaryOperator usual =
        share -> quantiles.applyAsDouble(Math.max(1e-6, Math.min(1 - 1e-6, share)));
    double chance = outlook.chance();
    double low = Math.max(0, (probability - (1 - chance)) / chance);
    double high = Math.min(1, probability / chance);
    for (int i = 0; i < HALVINGS; i++) {
      double share = (low + high) / 2;
      if (outlook.other(usual.applyAsDouble(share))
          < usual.applyAsDouble((probability - chance * share) / (1 - chance))) {
        low = share;
      } else {
        high = share;
      }
    }
    // Where they cannot meet, one has all or none of its mass below, and the other's quantile
    // holds.
    double rest = (probability - chance * low) / (1 - chance);
    boolean otherIsSpent = low < 1e-6 || low > 1 - 1e-6;
    return otherIsSpent ? usual.applyAsDouble(rest) : outlook.other(usual.applyAsDouble(low));
  }

  @Override
  public boolean givesCounts(int step) {
    return counts;
  }
}
