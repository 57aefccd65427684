package org.backshift.operation.diagnose;

import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.CutOffs;
import org.backshift.model.Forecaster;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.model.transfer.TransferForecaster;
import org.jspecify.annotations.Nullable;

/** What to try against each fault, in terms of the node that made the model. */
enum Remedies {
  /** Residuals from a table, whose model is unknown. */
  TABLE(
      "Try a constant, a drift or a trend.",
      "Try a seasonal difference or a seasonal component.",
      "Try the ARIMA Learner with seasonal orders, and any regressors of this model.",
      "Try a further difference or a trend.",
      "Try the ARIMA Learner, with any regressors of this model.",
      "explain it with a regressor"),
  ARIMA(
      "Try a constant, a drift or a trend.",
      "Try a seasonal difference or a seasonal component.",
      "Try a further seasonal MA or AR term.",
      "Try a further difference or a trend.",
      "try automatic ARIMA orders.",
      "explain it with a regressor"),
  TRANSFER(
      "Try a constant, or a step where the level changed.",
      "Try a seasonal difference in the noise.",
      "Try a further seasonal MA or AR term in the noise.",
      "Try a further difference in the noise.",
      "try automatic orders for the noise.",
      "add a pulse at that time"),
  SMOOTHING(
      "Try Holt-Winters with a trend, or leave the trend automatic.",
      "Try Holt-Winters with a season, or with the other kind of season.",
      "Try Holt-Winters with an automatic season and constants, or the ARIMA Learner.",
      "Try Holt-Winters with a trend and automatic constants.",
      "Smoothing has no term for this. Compare it with the ARIMA Learner or Auto Forecast in a Forecast Backtest.",
      "make it missing"),
  /** Auto Forecast has no orders to change, only its data, period and transform. */
  AUTOMATIC(
      "If the series has changed course, forecast from the recent history only.",
      "Check the period, and supply at least three full seasons.",
      "Check the period, or compare it with the ARIMA Learner in a Forecast Backtest.",
      "If the series has changed course, forecast from the recent history only.",
      "Check that the period is right, or compare it with the ARIMA Learner in a Forecast Backtest.",
      "make it missing");

  private static final double STRONG_SEASON = 0.6;
  private static final double NEAR_UNIT_ROOT = 0.8;
  private static final int LONGEST_SHORT_LAG = 3;

  final String bias;

  /** Completes "Check the value, or ...". */
  final String outlier;

  private final String strongSeason;
  private final String season;
  private final String trend;

  /** For the kinds that have orders, this completes "...; otherwise ". */
  private final String other;

  Remedies(
      String bias, String strongSeason, String season, String trend, String other, String outlier) {
    this.bias = bias;
    this.strongSeason = strongSeason;
    this.season = season;
    this.trend = trend;
    this.other = other;
    this.outlier = outlier;
  }

  static Remedies of(@Nullable Forecaster model) {
    if (model == null) {
      return TABLE;
    }
    if (model instanceof ArimaForecaster) {
      return ARIMA;
    }
    if (model instanceof TransferForecaster) {
      return TRANSFER;
    }
    return model instanceof SmoothingForecaster ? SMOOTHING : AUTOMATIC;
  }

  /** Against autocorrelation that is strongest at this lag. */
  String autocorrelation(Correlogram correlogram, int lag, int period) {
    double size = correlogram.acf(lag);
    if (period > 1 && lag % period == 0) {
      return size > STRONG_SEASON ? strongSeason : season;
    }
    if (lag == 1 && size > NEAR_UNIT_ROOT) {
      return trend;
    }
    if (this != ARIMA && this != TRANSFER) {
      return other;
    }
    if (lag > LONGEST_SHORT_LAG) {
      return "If a cycle of "
          + lag
          + " steps makes sense, set it as the period; otherwise "
          + other;
    }
    CutOffs cuts = CutOffs.regular(correlogram, period);
    return "Try a further "
        + (cuts.pacf() < cuts.acf() ? "AR" : "MA")
        + (this == ARIMA
            ? " term, or automatic ARIMA orders."
            : " term in the noise, or automatic orders for it.");
  }
}
