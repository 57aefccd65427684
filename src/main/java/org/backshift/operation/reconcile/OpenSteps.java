package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.StepCorrelation;
import org.backshift.model.FittedSeries;
import org.backshift.model.Variance;

/**
 * Takes the steps that overrides have closed out of a series' own forecast. Such a step is 0 for
 * certain, so the running total there is that of the step before.
 */
final class OpenSteps {
  /** For each step the last open one up to it, or -1. */
  private final int[] last;

  OpenSteps(int horizon, IntPredicate closed) {
    last = new int[horizon];
    int open = -1;
    for (int step = 0; step < horizon; step++) {
      open = closed.test(step) ? open : step;
      last[step] = open;
    }
  }

  private boolean isOpen(int step) {
    return last[step] == step;
  }

  private IntStream all() {
    return IntStream.range(0, last.length);
  }

  AlignedForecast steps(AlignedForecast steps) {
    return new AlignedForecast(
        steps.own(), all().map(step -> isOpen(step) ? steps.steps()[step] : -1).toArray());
  }

  double[] steps(double[] errors) {
    return all().mapToDouble(step -> isOpen(step) ? errors[step] : 0).toArray();
  }

  AlignedForecast totals(AlignedForecast totals) {
    return new AlignedForecast(
        totals.own(),
        Arrays.stream(last).map(step -> step < 0 ? -1 : totals.steps()[step]).toArray());
  }

  double[] totals(double[] errors) {
    return Arrays.stream(last).mapToDouble(step -> step < 0 ? 0 : errors[step]).toArray();
  }

  /**
   * How much of each running total's standard error is left without the closed steps, by the
   * correlation of the series' own model.
   */
  double[] shares(
      FittedSeries series, AlignedForecast steps, AlignedForecast totals, Checkpoint checkpoint) {
    double[] shares = new double[last.length];
    Arrays.fill(shares, 1);
    int[] own = steps.steps();
    int[] closed =
        all().filter(step -> !isOpen(step) && own[step] >= 0).map(step -> own[step]).toArray();
    if (closed.length == 0) {
      return shares;
    }
    double[] deviations = new double[steps.own().horizon()];
    Arrays.setAll(deviations, steps.own()::standardError);
    StepCorrelation correlation =
        series
            .forecaster()
            .correlation(series.history(), deviations.length, Variance.MSE, checkpoint);
    double[] whole = correlation.totalDeviations(deviations);
    Arrays.stream(closed).forEach(step -> deviations[step] = 0);
    double[] left = correlation.totalDeviations(deviations);
    int first = all().filter(this::isOpen).findFirst().orElse(-1);
    int reached = -1;
    for (int step = 0; step < last.length; step++) {
      reached = isOpen(step) ? Math.max(reached, own[step]) : reached;
      // A total of one step is that step, whatever allowance the model makes for its sums.
      double share =
          reached < 0
              ? 0
              : last[step] == first
                  ? steps.standardError(first) / totals.standardError(first)
                  : left[reached] / whole[reached];
      shares[step] = Double.isFinite(share) ? share : 1;
    }
    return shares;
  }
}
