package org.backshift.engine.theory;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.State;

/**
 * Random futures of smoothers.
 *
 * @hidden
 */
@Plumbing
public final class SmoothingPaths {
  /** The size of the error that probes a smoother, against that of its forecast. */
  private static final double PROBE = 1e-3;

  private SmoothingPaths() {}

  /**
   * With the model's intervals, each drawn value updates the smoother as an observed one would.
   * Other intervals, and a moving average, keep their widths and take the smoother's ψ weights.
   */
  public static Paths future(
      SmoothingFit fit,
      double[] series,
      int horizon,
      double variance,
      Intervals intervals,
      Checkpoint checkpoint) {
    if (intervals != Intervals.MODEL || fit.smoother() instanceof MovingAverage) {
      return around(
          fit,
          series,
          (plain, values) -> plain.forecast(values, horizon, variance, intervals, checkpoint));
    }
    State end = stateAfter(fit, series);
    double deviation = Math.sqrt(variance);
    Paths paths =
        shocks -> {
          State state = end.copy();
          double[] path = new double[horizon];
          for (int step = 0; step < horizon; step++) {
            path[step] = state.ahead(1) + shocks.next() * deviation * state.errorScale();
            state.update(path[step]);
          }
          return path;
        };
    return paths.backTransformed(fit.transform());
  }

  /**
   * Paths with the widths of a forecast, which is made without the transform, and the ψ weights.
   */
  public static Paths around(
      SmoothingFit fit, double[] series, BiFunction<SmoothingFit, double[], Forecast> forecasting) {
    Forecast forecast =
        forecasting.apply(
            new SmoothingFit(
                fit.method(), fit.smoother(), fit.start(), Transform.NONE, fit.statistics()),
            fit.transform().apply(series));
    return Dependence.of(psiWeights(fit, series, forecast.horizon()))
        .around(forecast)
        .backTransformed(fit.transform());
  }

  /** What the next error adds to each step. With seasonal factors, both are in proportion. */
  public static double[] psiWeights(SmoothingFit fit, double[] series, int count) {
    double[] psi = Vectors.filled(count, 1);
    if (fit.smoother() instanceof MovingAverage average) {
      Arrays.fill(psi, 1, count, 2.0 / (average.window() + 1));
      return psi;
    }
    State calm = stateAfter(fit, series);
    State shocked = calm.copy();
    double next = calm.ahead(1);
    double size = Math.max(Math.abs(next), Math.sqrt(fit.statistics().mse()) * calm.errorScale());
    double error = size > 0 ? PROBE * size : 1;
    boolean factors = fit.smoother() instanceof Ets ets && ets.form().hasSeasonalFactors();
    calm.update(next);
    shocked.update(next + error);
    for (int step = 1; step < count; step++) {
      double proportion = factors && calm.ahead(step) > 0 ? next / calm.ahead(step) : 1;
      psi[step] = proportion * (shocked.ahead(step) - calm.ahead(step)) / error;
    }
    return psi;
  }

  private static State stateAfter(SmoothingFit fit, double[] series) {
    State state = fit.smoother().start();
    Arrays.stream(series).skip(fit.start()).map(fit.transform()::apply).forEach(state::update);
    return state;
  }
}
