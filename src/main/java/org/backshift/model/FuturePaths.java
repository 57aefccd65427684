package org.backshift.model;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Regressor;
import org.backshift.engine.auto.CombinationPaths;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Structural;
import org.backshift.engine.theory.ArimaPaths;
import org.backshift.engine.theory.Paths;
import org.backshift.engine.theory.SmoothingPaths;
import org.backshift.model.arima.ArimaForecaster;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.model.transfer.TransferForecaster;
import org.backshift.model.transfer.TransferPaths;
import org.backshift.table.InputException;

/** The joint distribution of a fitted series' future, for every kind of model. */
public final class FuturePaths {
  private FuturePaths() {}

  /** Paths from the last observed value. The series must be one that can be forecast this far. */
  public static Paths of(
      FittedSeries series, int horizon, Variance variance, Checkpoint checkpoint) {
    Forecaster forecaster = series.forecaster();
    double[] values = Arrays.copyOf(series.history().values(), series.origin());
    double used = variance.of(forecaster.statistics());
    if (forecaster instanceof ArimaForecaster arima) {
      List<Regressor> regressors =
          arima.terms().regressors(series.history(), values.length + horizon);
      return ArimaPaths.future(arima.model(), values, regressors, horizon, used, checkpoint);
    }
    if (forecaster instanceof SmoothingForecaster smoothing) {
      SmoothingFit fit = smoothing.fit();
      double own = fit.smoother() instanceof Structural ? fit.statistics().sigma2() : used;
      return SmoothingPaths.future(fit, values, horizon, own, smoothing.intervals(), checkpoint);
    }
    if (forecaster instanceof CombinedForecaster combined) {
      return CombinationPaths.future(combined.combination(), values, horizon, checkpoint);
    }
    if (forecaster instanceof TransferForecaster transfer) {
      return TransferPaths.of(transfer, series.history(), horizon, variance, checkpoint);
    }
    throw new InputException(
        forecaster.name() + " cannot be simulated. Give the model of another learner.");
  }
}
