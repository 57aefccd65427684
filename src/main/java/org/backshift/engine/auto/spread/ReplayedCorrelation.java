package org.backshift.engine.auto.spread;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.StepCorrelation;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.Tuning;
import org.backshift.engine.auto.blend.Replay;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * How a combination's errors hang together. Most members let the level wander, so on a steady
 * series their ψ weights make totals far too uncertain. Totals are therefore replayed: their errors
 * over the sum of their steps' errors show how much cancels.
 *
 * @hidden
 */
@Plumbing
public final class ReplayedCorrelation implements StepCorrelation {
  /**
   * The members have seen the rows that are replayed, so errors cancel too well there. A total of k
   * steps is widened by k to this power. docs/methods/totals.md says how it was set. Stored models'
   * totals rest on this and the next, so another value needs a new version in {@link Tuning}.
   */
  private static final double HINDSIGHT = 0.03;

  /** The share of what independent steps would give, below which a replay is not believed. */
  private static final double LEAST = 0.9;

  private final StepCorrelation members;
  private final double trust;
  private final Calibration.Curve calibration;
  private final int longest;

  /** The share of its steps' errors that each total kept; missing with too few origins. */
  private final double[] kept;

  /**
   * Replays the combination.
   *
   * @param psi the members' weights, for as many steps as are wanted
   * @param calibration by how much the table found totals too narrow
   */
  public ReplayedCorrelation(
      double[] psi,
      List<Part> parts,
      History history,
      double[] series,
      Calibration.Curve calibration,
      Tuning.Track tuning,
      Checkpoint checkpoint) {
    this.calibration = calibration;
    members = StepCorrelation.ofWeights(psi, 1);
    // A few sales say too little, and Croston's weights are small as it is.
    trust = 1 - history.sporadic();
    longest = tuning.longestHorizon();
    kept = Vectors.missing(Math.min(psi.length, longest));
    if (trust > 0) {
      replay(parts, history, series, tuning, checkpoint);
    }
  }

  /** Errors are measured and weighted as in the {@link TrackRecord}. */
  private void replay(
      List<Part> parts,
      History history,
      double[] series,
      Tuning.Track tuning,
      Checkpoint checkpoint) {
    double[] values = history.ordinary(series);
    double[] genuine = history.genuine(series);
    Replay replay = new Replay(parts, values, tuning.origins(), kept.length, checkpoint);
    double floor =
        tuning.floor() * Vectors.mean(Arrays.copyOfRange(values, replay.from, values.length));
    double[] singles = new double[kept.length];
    double[] totals = new double[kept.length];
    double[] weights = new double[kept.length];
    double[] lengths = new double[kept.length];
    int[] counts = new int[kept.length];
    for (int origin = replay.from; origin < values.length; origin++) {
      double weight =
          Math.exp(-tuning.fading() * (values.length - origin) / (values.length - replay.from));
      double[] forecasts = replay.combined(origin);
      double sum = 0;
      int length = 0;
      for (int step = 0; step < forecasts.length; step++) {
        double unit = history.neverNegative() ? Math.max(0, forecasts[step]) + floor : 1;
        double error = (genuine[origin + step] - forecasts[step]) / unit;
        if (Double.isFinite(error)) {
          sum += error;
          length++;
          lengths[step] += weight * length;
          singles[step] += weight * error * error;
          totals[step] += weight * sum * sum;
          weights[step] += weight;
          counts[step]++;
        }
      }
    }
    double together = 0;
    for (int step = 0; step < kept.length && counts[step] > step; step++) {
      together += Math.sqrt(singles[step] / weights[step]);
      // Closed times and gaps leave a total with fewer errors than steps.
      double filled = lengths[step] / weights[step] / (step + 1);
      kept[step] = Math.sqrt(totals[step] / weights[step]) / (filled * together);
    }
  }

  /** The members' sources, which know nothing of the replay. */
  @Override
  public void forEach(Reader reader) {
    members.forEach(reader);
  }

  /** Beyond the replay, the members' deviations keep their last correction. */
  @Override
  public double[] totalDeviations(double[] deviations) {
    double[] modelled = members.totalDeviations(deviations);
    double[] totals = new double[deviations.length];
    double together = 0;
    double apart = 0;
    double correction = 1;
    for (int step = 0; step < totals.length; step++) {
      // A replay is noisy, and a further step must not make a total more certain.
      totals[step] = step == 0 ? 0 : totals[step - 1];
      if (deviations[step] == 0) {
        continue;
      }
      together += deviations[step];
      apart = Math.hypot(apart, deviations[step]);
      if (step < kept.length && kept[step] > 0 && modelled[step] > 0) {
        correction = kept[step] * together / modelled[step];
      }
      double factor =
          correction * Math.pow(Math.min(step + 1, longest), HINDSIGHT) * calibration.at(step);
      double replayed = modelled[step] * Math.pow(factor, trust);
      double least = Math.max(totals[step], Math.min(modelled[step], LEAST * apart));
      totals[step] = Math.min(together, Math.max(replayed, least));
    }
    return totals;
  }
}
