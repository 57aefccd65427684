package org.backshift.engine.auto.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.ShrunkSeason;

/**
 * A fixed season from little more than one period on: the posterior mean over models with no
 * season, a smooth one and a rough one, each of several strengths. One more row moves it only a
 * little.
 *
 * @hidden
 */
@Plumbing
public final class SeasonByEvidence {
  /** The work grows with the cube of the period. */
  public static final int LONGEST_PERIOD = 60;

  private static final List<LevelRegression.Level> LEVELS =
      List.of(
          new LevelRegression.Level(0.0005, 1),
          new LevelRegression.Level(0.04, 1),
          new LevelRegression.Level(0.7, 1),
          new LevelRegression.Level(15, 1),
          new LevelRegression.Level(0.7, 0.85),
          new LevelRegression.Level(8, 0.7));

  /**
   * The variance of a smooth season's first harmonic, and the power by which it falls with the
   * next.
   */
  private static final double[][] SMOOTH = {{0, 0}, {0.1, 3}, {0.8, 2}, {1, 4}, {8, 2}, {20, 4}};

  /** The variance of a rough season. All are over that of a change of the rest. */
  private static final double[] ROUGH = {0, 0.25, 2, 16, 200};

  /** The odds on no season, against any one of the others. */
  private static final double ODDS_ON_NONE = 16;

  /** The prior variance of the drift, on the same scale. */
  private static final double DRIFT = 0.3;

  /** A peak that stands so many standard deviations from its neighbours is not shrunk. */
  private static final double PEAK = 3.5;

  private static final double UNSHRUNK = 400;
  private static final int MOST_PERIODS = 8;

  private final double[] values;
  private final int period;
  private final List<double[]> shapes = new ArrayList<>();

  private SeasonByEvidence(double[] values, int period) {
    this.values = values;
    this.period = period;
    for (int j = 1; j < period; j++) {
      double[] wave = new double[period];
      double frequency = 2 * Math.PI * harmonic(j - 1) / period;
      boolean cosine = j % 2 == 1;
      Arrays.setAll(wave, t -> cosine ? Math.cos(frequency * t) : Math.sin(frequency * t));
      shapes.add(wave);
    }
  }

  private static int harmonic(int wave) {
    return wave / 2 + 1;
  }

  /**
   * The terms of a series' season from its first row, which sum to zero, and the chance that it has
   * one.
   *
   * @param peaks whether sharp peaks are taken at their word
   */
  public static ShrunkSeason of(double[] series, int period, boolean peaks) {
    int skipped = Math.max(0, series.length / period - MOST_PERIODS) * period;
    double[] values = Arrays.copyOfRange(series, skipped, series.length);
    if (period < 2
        || period > LONGEST_PERIOD
        || values.length < rowsNeeded(period)
        || Vectors.countObserved(values) < 6
        || !(Vectors.variance(values) > 0)) {
      return ShrunkSeason.NONE;
    }
    SeasonByEvidence season = new SeasonByEvidence(values, period);
    if (peaks) {
      season.addPeaks();
    }
    return season.average();
  }

  private void addPeaks() {
    int reach = Math.max(4, period / 5);
    double[] heights = new double[values.length];
    Arrays.setAll(
        heights,
        t ->
            values[t]
                - Vectors.median(
                    Arrays.copyOfRange(
                        values, Math.max(0, t - reach), Math.min(values.length, t + reach + 1))));
    double least = PEAK * 1.5 * Vectors.median(Arrays.stream(heights).map(Math::abs).toArray());
    for (int j = 0; j < period && period >= 12; j++) {
      DoubleSummaryStatistics slot =
          IntStream.iterate(j, t -> t < values.length, t -> t + period)
              .mapToDouble(t -> heights[t])
              .filter(Double::isFinite)
              .summaryStatistics();
      if (slot.getCount() > 0
          && Math.max(slot.getMin(), -slot.getMax()) > least * (slot.getCount() == 1 ? 1.7 : 1)) {
        double[] peak = Vectors.filled(period, -1.0 / period);
        peak[j] += 1;
        shapes.add(peak);
      }
    }
  }

  /** The log marginal likelihood of a series with or without a season, up to a constant. */
  public static double evidence(double[] series, int period) {
    SeasonByEvidence season = new SeasonByEvidence(series, period);
    season.addPeaks();
    return season.fits().stream()
        .mapToDouble(LevelRegression.Posterior::evidence)
        .max()
        .orElseThrow();
  }

  private List<LevelRegression.Posterior> fits() {
    List<double[]> columns = new ArrayList<>();
    for (double[] shape : shapes) {
      double[] column = new double[values.length];
      Arrays.setAll(column, t -> shape[t % period]);
      columns.add(column);
    }
    columns.add(IntStream.range(0, values.length).asDoubleStream().toArray());
    List<LevelRegression.Posterior> fits = new ArrayList<>();
    for (LevelRegression.Level level : LEVELS) {
      LevelRegression regression = new LevelRegression(values, columns, level);
      for (double[] smooth : SMOOTH) {
        for (double rough : ROUGH) {
          fits.add(regression.fit(prior(smooth, rough, level.wander())));
        }
      }
    }
    return fits;
  }

  private ShrunkSeason average() {
    List<LevelRegression.Posterior> fits = fits();
    double best =
        fits.stream().mapToDouble(LevelRegression.Posterior::evidence).max().orElseThrow();
    double[] pattern = new double[period];
    double none = 0;
    double total = 0;
    for (int i = 0; i < fits.size(); i++) {
      boolean isNone = i % (SMOOTH.length * ROUGH.length) == 0;
      double weight = Math.exp(fits.get(i).evidence() - best) * (isNone ? ODDS_ON_NONE : 1);
      for (int j = 0; j < shapes.size() && weight > 1e-9; j++) {
        Vectors.addScaled(pattern, weight * fits.get(i).coefficients()[j], shapes.get(j));
      }
      none += isNone ? weight : 0;
      total += weight;
    }
    Vectors.scale(pattern, 1 / total);
    return none < 0.99 * total ? new ShrunkSeason(pattern, 1 - none / total) : ShrunkSeason.NONE;
  }

  private double[] prior(double[] smooth, double rough, double wander) {
    double scale = 1 + wander;
    // A smooth season competes with how far the level wanders in a period.
    double waves = smooth[0] * (1 + wander * period / 12) / scale;
    double[] variances = new double[shapes.size() + 1];
    for (int j = 0; j < shapes.size() && waves + rough > 0; j++) {

      variances[j] =
          scale
              * (j >= period - 1
                  ? UNSHRUNK
                  : waves / Math.pow(harmonic(j), smooth[1]) + 2 * rough / period);
    }
    variances[shapes.size()] =
        scale * DRIFT * Math.min(1, 12.0 / period) * Math.min(1, 12.0 / period);
    return variances;
  }

  /** The fewest rows from which a season can be told. */
  public static int rowsNeeded(int period) {
    return period > LONGEST_PERIOD ? 2 * period + 1 : period + Math.max(2, period / 6);
  }

  /** Whether a series that is too short for a season swings as if it had one. */
  public static boolean mayHideSeason(double[] series) {
    double[] filled = Vectors.interpolated(series);
    if (filled.length < 4) {
      return true;
    }
    double[] changes = new Differencing(1, 0, 1).apply(filled);
    double noise = Vectors.median(Arrays.stream(changes).map(Math::abs).toArray());
    double swing = Math.sqrt(Vectors.variance(filled));
    return swing > 0.1 * Math.abs(Vectors.mean(filled))
        && (swing > 1.5 * noise || filled.length < 20);
  }
}
