package org.backshift.operation.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.reconcile.MovedForecast;
import org.backshift.engine.reconcile.PastErrors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.Variance;
import org.backshift.model.shared.ShortPlanException;
import org.backshift.operation.shared.Standing;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** A part or a total with what its own model says, on the steps that all share. */
final class OwnForecast {
  /** An exact fit still has a weight, so that two of them can disagree. */
  private static final double LEAST_ERROR = 1e-6;

  private final FittedSeries series;
  private final Timeline timeline;
  private final boolean ended;
  private final int from;
  private final double[] amounts;
  private final double[] means;
  private final double[] deviations;
  private final double[] errors;
  private final double claimedError;
  private final double leastError;
  private final double variance;
  private final boolean bounded;

  /**
   * Forecasts it.
   *
   * @param links by how much each of the first rows was scaled for the learner
   * @param window for how many of the last steps to keep the one-step errors
   * @throws InputException if it has other steps, or cannot be forecast
   */
  OwnForecast(
      FittedSeries series,
      Timeline timeline,
      boolean ended,
      double[] links,
      int horizon,
      int window,
      Checkpoint checkpoint) {
    this.series = series;
    this.timeline = timeline;
    this.ended = ended;
    double[] values = series.history().values();
    IntUnaryOperator slots = timeline.slots(series.history());
    int start = Vectors.observedStart(values);
    from = slots.applyAsInt(start);
    means = new double[horizon];
    deviations = new double[horizon];
    AlignedForecast forecast = forecast(false, checkpoint);
    for (int step = 0; step < horizon; step++) {
      means[step] = forecast.mean(step);
      if (!Double.isFinite(means[step])) {
        throw new InputException(
            "Its model gives no forecast for "
                + timeline.axis().label((long) timeline.origin() + step)
                + ". Forecast fewer steps, or use another learner.");
      }
      deviations[step] = forecast.standardError(step);
    }
    claimedError =
        Arrays.stream(deviations).filter(deviation -> deviation != 0).findFirst().orElse(0);
    leastError = LEAST_ERROR * Vectors.maxAbs(means);
    bounded = Double.isFinite(forecast.upper(horizon - 1, 95));

    double[] fitted = series.filter(checkpoint).fitted();
    double[] lines = Vectors.interpolated(values);
    double least = isNeverNegative() ? 0 : Double.NEGATIVE_INFINITY;
    double[] filled = new double[timeline.origin() - from];
    errors = Vectors.missing(window);
    int end = series.origin();
    for (int row = start; row < end; row++) {
      int slot = slots.applyAsInt(row);
      double expected =
          Double.isFinite(fitted[row]) && !ended
              ? forecast.own().meanAbout(0, fitted[row])
              : fitted[row];
      filled[slot - from] =
          Double.isNaN(values[row]) && Double.isFinite(expected)
              ? Math.max(least, expected)
              : lines[row];
      if (slot >= timeline.origin() - window && Double.isFinite(expected)) {
        errors[slot - timeline.origin() + window] = values[row] - expected;
      }
    }
    for (int row = end; !ended && slots.applyAsInt(row) < timeline.origin(); row++) {
      double expected = MovedForecast.expected(forecast.own(), row - end);
      filled[slots.applyAsInt(row) - from] =
          Double.isFinite(expected) ? Math.max(least, expected) : values[end - 1];
    }
    // With few errors, the model's own word counts too.
    int count = Vectors.countObserved(errors);
    double floor =
        count >= PastErrors.FEWEST
            ? leastError
            : claimedError > 0 ? claimedError : Vectors.maxAbs(means);
    variance = Math.max(floor * floor, count == 0 ? 0 : PastErrors.meanSquare(errors));
    for (int row = 0; row < links.length; row++) {
      filled[row] /= links[row];
      int position = from + row - timeline.origin() + window;
      if (position >= 0) {
        errors[position] /= links[row];
      }
    }
    amounts = Arrays.equals(filled, values) ? values : filled;
  }

  /**
   * Made anew on each call, as it takes far more room than its means. The running totals of a late
   * series include the steps that it misses, which makes them a little wider.
   */
  AlignedForecast forecast(boolean cumulative, Checkpoint checkpoint) {
    int[] steps = new int[means.length];
    Arrays.fill(steps, -1);
    IntUnaryOperator slots = timeline.slots(series.history());
    int end = series.origin();
    int count = 0;
    while (!ended && slots.applyAsInt(end + count) < timeline.origin() + steps.length) {
      int step = slots.applyAsInt(end + count) - timeline.origin();
      if (step >= 0) {
        steps[step] = count;
      }
      count++;
    }
    if (count == 0) {
      return new AlignedForecast(new NormalForecast(new double[1], new double[1]), steps);
    }
    Forecaster model = series.forecaster();
    Forecast own;
    try {
      own = model.forecast(series.history(), count, Variance.MSE, checkpoint);
    } catch (ShortPlanException e) {
      int known = model.stepsWithRegressors(series.history()).orElse(0);
      throw Plans.advised(e, slots.applyAsInt(end + known) > timeline.origin());
    }
    if (!cumulative) {
      return new AlignedForecast(own, steps);
    }
    for (int step = 1; step < steps.length; step++) {
      steps[step] = Math.max(steps[step - 1], steps[step]);
    }
    return new AlignedForecast(
        model.totals(series.history(), own, Variance.MSE, checkpoint), steps);
  }

  FittedSeries series() {
    return series;
  }

  boolean hasEnded() {
    return ended;
  }

  /** The index of its first value. */
  int from() {
    return from;
  }

  /** The index after its last value. */
  int end() {
    return timeline.slots(series.history()).applyAsInt(series.origin() - 1) + 1;
  }

  /** What it adds to a total from its first value to the origin. Its model fills any gap. */
  double[] amounts() {
    return amounts;
  }

  /** Those amounts as a series, whose forecast starts at the common origin. */
  FittedSeries aligned() {
    Series own = series.history();
    return new FittedSeries(
        new Series(
            own.key(),
            own.valueName(),
            timeline.axis().shifted(from),
            timeline.period(),
            amounts,
            List.of()),
        series.source());
  }

  /** Its figures in the overview, given its reconciled forecast. */
  Standing standing(double[] points) {
    double[] fitted = new double[amounts.length];
    int shift = errors.length - amounts.length;
    Arrays.setAll(fitted, t -> t + shift < 0 ? Double.NaN : amounts[t] - errors[t + shift]);
    return new Standing(aligned().history(), fitted, points.length, step -> points[step]);
  }

  double[] means() {
    return means;
  }

  boolean isShut(int step) {
    return means[step] == 0 && deviations[step] == 0;
  }

  /** What its model says of a step's error. */
  double variance(int step) {
    return Math.pow(Math.max(leastError, deviations[step]), 2);
  }

  boolean isNeverNegative() {
    return Arrays.stream(series.history().values()).noneMatch(value -> value < 0);
  }

  boolean hasLimits() {
    return bounded;
  }

  /** The last one-step errors, with NaN where there is none. */
  double[] errors() {
    return errors;
  }

  /** The variance of a one-step error. */
  double variance() {
    return variance;
  }

  /** By how much its limits stretch, given the size of its past errors once reconciled. */
  double stretch(double replayed) {
    // The past errors are of the parts that there were, and the model speaks of today's.
    double size = Math.sqrt(variance);
    return MovedForecast.stretch(
        replayed * size / Math.sqrt(PastErrors.meanSquare(errors)), size, claimedError);
  }
}
