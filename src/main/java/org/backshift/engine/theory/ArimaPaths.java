package org.backshift.engine.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Recurrence;
import org.backshift.engine.math.Vectors;

/**
 * Random series from ARIMA models.
 *
 * @hidden
 */
@Plumbing
public final class ArimaPaths {
  /** The filter has settled once a variance is this near to that of an endless past. */
  private static final double SETTLED = 1e-6;

  /** The most rows filtered, over all passes, to find the exact effects of the first shocks. */
  private static final int MOST_ROWS_FILTERED = 4_000_000;

  private ArimaPaths() {}

  /**
   * New series, whose differences have the stationary distribution from the first value on.
   *
   * @param start with differencing, the level just before the first value
   * @throws org.backshift.engine.FitException if the AR part is not stationary
   */
  public static Paths fresh(ArimaProcess process, int length, double start) {
    Autoregression ar = new Autoregression(process.ar());
    Recurrence ma = new Recurrence(process.ma());
    Recurrence integration = new Recurrence(process.differencing().polynomial());
    double deviation = Math.sqrt(process.variance());
    double constant = process.constant();
    int q = ma.degree();
    return shocks -> {
      double[] inner = ar.draw(length + q, shocks);
      double[] path = new double[length];
      Arrays.setAll(path, t -> deviation * (inner[t + q] - ma.next(inner, t + q)));
      integration.accumulate(path, 0);
      boolean drifts = integration.degree() > 0;
      Arrays.setAll(path, t -> path[t] + (drifts ? start + constant * (t + 1) : constant));
      return path;
    };
  }

  /** The future of a series, with the coefficients taken as known. */
  public static Paths future(
      ArimaModel model,
      double[] series,
      List<Regressor> regressors,
      int horizon,
      double variance,
      Checkpoint checkpoint) {
    double[] values = model.transform().apply(series);
    Forecast forecast =
        new ArimaModel(model.order(), model.arma(), model.regression(), Transform.NONE)
            .forecast(values, regressors, horizon, variance, checkpoint);
    Vectors.addScaled(values, -1, model.regressionLine(regressors, values.length));
    return dependence(model, values, horizon, checkpoint)
        .around(forecast)
        .backTransformed(model.transform());
  }

  /** The errors of the forecasts from a series, which depend only on where it has values. */
  public static Paths errors(
      ArimaModel model, double[] series, int horizon, double variance, Checkpoint checkpoint) {
    return future(bare(model), zeros(series), List.of(), horizon, variance, checkpoint);
  }

  /** How the errors of the forecasts from a series hang together, on the model's scale. */
  public static StepCorrelation correlation(
      ArimaModel model, double[] series, int horizon, double variance, Checkpoint checkpoint) {
    return dependence(model, series, horizon, checkpoint).correlation(variance);
  }

  private static ArimaModel bare(ArimaModel model) {
    return new ArimaModel(model.order(), model.arma(), Map.of(), Transform.NONE);
  }

  /** Zeros with the same gaps. */
  private static double[] zeros(double[] series) {
    return Arrays.stream(series).map(value -> 0 * value).toArray();
  }

  /**
   * After a short history, a recent gap or with an MA root near 1, the past errors are themselves
   * uncertain, and a shock's effects differ from ψ. The filter is linear, so they are its forecasts
   * from zeros with the same gaps, followed by a 1.
   */
  private static Dependence dependence(
      ArimaModel model, double[] errors, int horizon, Checkpoint checkpoint) {
    ArimaModel bare = bare(model);
    double[] psi = bare.psiWeights(horizon);
    double[] zeros = zeros(errors);
    Forecast ahead = bare.forecast(zeros, List.of(), horizon, 1, checkpoint);
    List<double[]> first = new ArrayList<>();
    int most = Math.min(horizon, 1 + MOST_ROWS_FILTERED / (zeros.length + horizon));
    while (first.size() < most && !hasSettled(ahead, psi)) {
      double deviation = ahead.standardError(0);
      double[] probe = Arrays.copyOf(zeros, zeros.length + first.size() + 1);
      probe[probe.length - 1] = 1;
      double[] effects = Vectors.filled(ahead.horizon(), deviation);
      if (effects.length > 1) {
        ahead = bare.forecast(probe, List.of(), effects.length - 1, 1, checkpoint);
      }
      for (int step = 1; step < effects.length; step++) {
        effects[step] *= ahead.point(step - 1);
      }
      first.add(effects);
    }
    return new Dependence(first, psi);
  }

  private static boolean hasSettled(Forecast forecast, double[] psi) {
    double endless = 0;
    for (int step = 0; step < forecast.horizon(); step++) {
      endless += psi[step] * psi[step];
      if (Math.pow(forecast.standardError(step), 2) > endless * (1 + SETTLED)) {
        return false;
      }
    }
    return true;
  }
}
