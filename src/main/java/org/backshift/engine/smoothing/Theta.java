package org.backshift.engine.smoothing;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.LeastSquares;

/**
 * The Theta method as Hyndman and Billah (2003) read it: simple smoothing with a drift that is a
 * share of the series' overall slope. The season is a classical one, shrunk by its noise.
 *
 * @hidden
 */
@Plumbing
public final class Theta {
  /**
   * The share of the slope.
   *
   * @hidden
   */
  @Plumbing
  public enum Drift {
    /** The original method's. */
    HALF,
    /** t² / (t² + 6), for t the slope over the standard error that the level's steps give it. */
    BY_EVIDENCE
  }

  private static final double EVIDENCE_FOR_HALF = 6;
  private static final double LEAST_ALPHA = 0.1;

  /** From so many rows on, they can show that the level moves more slowly still. */
  private static final int MANY_ROWS = 150;

  /**
   * Simple smoothing with a drift.
   *
   * @hidden
   */
  @Plumbing
  public static final EtsForm DRIFTING =
      new EtsForm(EtsForm.Errors.ADDITIVE, EtsForm.Trend.ADDITIVE, EtsForm.Season.NONE);

  private Theta() {}

  /**
   * Fits a series with at least three values. Untransformed positive values get seasonal factors.
   */
  public static SmoothingFit fit(
      double[] series, int period, Transform transform, Drift drift, Checkpoint checkpoint) {
    double[] values = transform.apply(series);
    boolean factors = transform.isNone() && Transform.LOG.firstRefused(values) < 0;
    return fit(
        series, ShrunkSeason.of(values, period, factors), factors, transform, drift, checkpoint);
  }

  /**
   * Fits with a given season, which starts at the first row.
   *
   * @hidden
   */
  @Plumbing
  public static SmoothingFit fit(
      double[] series,
      ShrunkSeason season,
      boolean factors,
      Transform transform,
      Drift drift,
      Checkpoint checkpoint) {
    double[] adjusted =
        Arrays.copyOfRange(
            Seasons.removed(transform.apply(series), season.pattern(), factors),
            Vectors.observedStart(series),
            Vectors.observedEnd(series));
    int n = Vectors.countObserved(adjusted);
    double slope =
        new LeastSquares(adjusted, LeastSquares.columns(Deterministic.TREND, adjusted.length))
            .coefficient(1);
    double share = 0.5;
    if (drift == Drift.BY_EVIDENCE) {
      SmoothingFit full = withDrift(adjusted, slope, checkpoint);
      double noise = full.statistics().mse() * Math.pow(alpha(full), 2) / n;
      share = slope == 0 ? 0 : slope * slope / (slope * slope + EVIDENCE_FOR_HALF * noise);
    }
    SmoothingFit level = withDrift(adjusted, share * slope, checkpoint);
    Start start =
        new Start(((Ets) level.smoother()).initial().level(), share * slope, new double[0]);
    return season.addedTo(
        new Ets(DRIFTING, new Constants(alpha(level), 0, 0, 1), start),
        3,
        series,
        transform,
        factors);
  }

  private static SmoothingFit withDrift(double[] series, double drift, Checkpoint checkpoint) {
    return Smoothing.AUTOMATIC
        .withForm(DRIFTING)
        .withConstants(new Constants(Double.NaN, 0, Double.NaN, Double.NaN))
        .withInitial(
            new Initial(Initial.Rule.OPTIMAL, 0, new Start(Double.NaN, drift, new double[0])))
        .fit(series, 1, checkpoint);
  }

  private static double alpha(SmoothingFit fit) {
    double least = LEAST_ALPHA * Math.min(1, (double) MANY_ROWS / fit.statistics().observations());
    return Math.max(least, ((Ets) fit.smoother()).constants().alpha());
  }
}
