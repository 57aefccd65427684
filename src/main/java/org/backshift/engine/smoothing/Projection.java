package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.SimulatedForecast;

/** Forecasts from the end of a series, on the scale that the smoother works on. */
final class Projection {
  private static final int PATHS = 4000;

  /** Each path has its own seasonal terms, so a very long period gets fewer paths. */
  private static final int MOST_SEASONAL_TERMS = 8_000_000;

  private static final long SEED = 19_570_101;

  /** With fewer errors than this at a horizon, the model says how the width grows. */
  private static final int LEAST_ERRORS = 8;

  /** Older origins would add time and no precision. */
  private static final int MOST_ORIGINS = 5000;

  private final Smoother smoother;
  private final double[] series;
  private final Checkpoint checkpoint;
  private final State state;
  private final double[] points;

  /** The series starts at the smoother's first row. */
  Projection(Smoother smoother, double[] series, int horizon, Checkpoint checkpoint) {
    this.smoother = smoother;
    this.series = series;
    this.checkpoint = checkpoint;
    state = smoother.start();
    for (double value : series) {
      state.update(value);
    }
    points = new double[horizon];
    Arrays.setAll(points, step -> state.ahead(step + 1));
  }

  Forecast byModel(double variance) {
    return smoother
        .variances(state, points.length, variance)
        .<Forecast>map(variances -> new NormalForecast(points, variances))
        .orElseGet(() -> simulated(Math.sqrt(variance)));
  }

  private Forecast simulated(double deviation) {
    Random random = new Random(SEED);
    int period = smoother instanceof Ets ets ? ets.period() : 1;
    State[] paths = new State[Math.min(PATHS, MOST_SEASONAL_TERMS / period / 2 * 2)];
    Arrays.setAll(paths, i -> state.copy());
    double[] outcomes = new double[paths.length];
    return new SimulatedForecast(
        points,
        step -> {
          checkpoint.check();
          double shock = 0;
          for (int i = 0; i < paths.length; i++) {
            // Each path has a mirror image, which steadies the centre.
            shock = i % 2 == 0 ? random.nextGaussian() * deviation : -shock;
            outcomes[i] = paths[i].ahead(1) + shock * paths[i].errorScale();
            paths[i].update(outcomes[i]);
          }
          return outcomes;
        });
  }

  Forecast byDeviation(double meanAbsoluteDeviation, double variance) {
    Forecast model = byModel(variance);
    double[] variances = new double[points.length];
    Arrays.setAll(
        variances, step -> Math.pow(1.25 * meanAbsoluteDeviation * growth(model, 0, step), 2));
    return new NormalForecast(points, variances);
  }

  /** The model's first step, widening as the errors of a fixed polynomial's estimates do. */
  Forecast byDiscounting(double variance) {
    Forecast model = byModel(variance);
    IntToDoubleFunction ratio = smoother instanceof Brown brown ? brown::errorRatio : steps -> 1;
    double[] variances = new double[points.length];
    Arrays.setAll(
        variances,
        step ->
            Math.pow(model.standardError(0), 2)
                * ratio.applyAsDouble(step + 1)
                / ratio.applyAsDouble(1));
    return new NormalForecast(points, variances);
  }

  /** The mean squared error at each horizon, never below that of the horizon before. */
  Forecast byObservedErrors(double variance) {
    double[] variances = new double[points.length];
    int[] counts = new int[points.length];
    State past = smoother.start();
    for (int t = 0; t < series.length; t++) {
      int reach =
          series.length - t <= MOST_ORIGINS ? Math.min(points.length, series.length - t) : 0;
      for (int step = 0; step < reach; step++) {
        double error = series[t + step] - past.ahead(step + 1);
        variances[step] += Double.isNaN(error) ? 0 : error * error;
        counts[step] += Double.isNaN(error) ? 0 : 1;
      }
      past.update(series[t]);
      checkpoint.check();
    }
    Forecast model = byModel(variance);
    if (points.length == 0 || counts[0] < LEAST_ERRORS) {
      return model;
    }
    variances[0] /= counts[0];
    for (int step = 1; step < points.length; step++) {
      variances[step] =
          counts[step] < LEAST_ERRORS
              ? variances[step - 1] * Math.pow(growth(model, step - 1, step), 2)
              : Math.max(variances[step - 1], variances[step] / counts[step]);
    }
    return new NormalForecast(points, variances);
  }

  private static double growth(Forecast model, int from, int to) {
    return model.standardError(from) > 0 ? model.standardError(to) / model.standardError(from) : 1;
  }
}
