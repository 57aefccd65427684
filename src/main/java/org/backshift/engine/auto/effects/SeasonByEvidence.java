package org.backshift.engine.auto.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.backshift.engine.Transform;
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
  private static final double[][] SMOOTH = {{0, 0}, {0.08, 4}, {0.8, 2}, {1, 4}, {8, 2}, {20, 4}};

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
  private static final int COARSE = 2;

  /** A model this far behind in log evidence has no weight to speak of. */
  private static final double HOPELESS = 6;

  /** Places in the lists of levels, smooth seasons and rough ones. */
  private record Model(int level, int smooth, int rough) {
    /** The smooth seasons alternate between two powers, so the second next is near too. */
    List<Model> neighbours() {
      List<Model> near = new ArrayList<>();
      for (int s = Math.max(0, smooth - 2); s < Math.min(SMOOTH.length, smooth + 3); s++) {
        near.add(new Model(level, s, rough));
      }
      near.add(new Model(level, smooth, Math.max(0, rough - 1)));
      near.add(new Model(level, smooth, Math.min(ROUGH.length - 1, rough + 1)));
      return near;
    }
  }

  private final double[] values;
  private final int period;
  private double oddsOnSmooth = 1;
  private final List<double[]> shapes = new ArrayList<>();
  private final List<double[]> coefficients = new ArrayList<>();
  private final List<Double> evidence = new ArrayList<>();
  private final BitSet seasonless = new BitSet();

  private SeasonByEvidence(double[] values, int period) {
    this.values = values;
    this.period = period;
    double[] cosines = new double[period];
    double[] sines = new double[period];
    Arrays.setAll(cosines, t -> Math.cos(2 * Math.PI * t / period));
    Arrays.setAll(sines, t -> Math.sin(2 * Math.PI * t / period));
    for (int j = 1; j < period; j++) {
      double[] wave = new double[period];
      double[] turn = j % 2 == 1 ? cosines : sines;
      for (int t = 0; t < period; t++) {
        wave[t] = turn[harmonic(j - 1) * t % period];
      }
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
   * @param borrowed on the scale of the series
   */
  public static ShrunkSeason of(double[] series, int period, boolean peaks, Borrowed borrowed) {
    double[] values = latest(series, period);
    boolean own = values.length >= rowsNeeded(period) && Vectors.countObserved(values) >= 6;
    if (period < 2
        || period > LONGEST_PERIOD
        || (!own && borrowed.shared().length == 0)
        || Vectors.variance(values) == 0) {
      return ShrunkSeason.NONE;
    }
    if (Vectors.countObserved(values) < 4) {
      // So few values cannot speak for or against it.
      double chance = borrowed.odds() / (1 + borrowed.odds());
      return new ShrunkSeason(
          Arrays.stream(borrowed.shared()).map(term -> chance * term).toArray(), chance);
    }
    SeasonByEvidence season = new SeasonByEvidence(values, period);
    // Lumpy demand cannot show a rough season over many steps, so its prior goes to the smooth
    // ones.
    season.oddsOnSmooth = peaks || period < 12 ? 1 : ROUGH.length;
    if (peaks && own) {
      season.addPeaks();
    }
    season.fit(own, borrowed, 1);
    return season.average();
  }

  private static double[] latest(double[] series, int period) {
    return Arrays.copyOfRange(
        series, Math.max(0, series.length / period - MOST_PERIODS) * period, series.length);
  }

  /**
   * The season of a series that is never negative, hardly shrunk, as logs of factors; may be empty.
   */
  public static double[] sketch(double[] series, int period) {
    double[] values = latest(series, period);
    if (period < 2
        || period > LONGEST_PERIOD
        || Vectors.countObserved(values) < rowsNeeded(period)
        || !(Vectors.variance(values) > 0)) {
      return new double[0];
    }
    boolean positive = Transform.LOG.firstRefused(values) < 0;
    SeasonByEvidence season =
        new SeasonByEvidence(positive ? Transform.LOG.apply(values) : values, period);
    double[] variances =
        season.prior(new double[] {8, 2}, 30, LEVELS.get(1).wander(), season.shapes.size());
    season.add(
        new LevelRegression(season.values, season.design(), LEVELS.get(1))
            .fit(new double[variances.length], variances),
        1);
    double[] pattern = season.average().pattern();
    double mean = Vectors.mean(values);
    double[] logs =
        positive
            ? pattern
            : Arrays.stream(pattern)
                .map(term -> Math.log(Math.max(0.1, 1 + term / mean)))
                .toArray();
    double centre = Vectors.mean(logs);
    return Arrays.stream(logs).map(log -> log - centre).toArray();
  }

  private void addPeaks() {
    int reach = Math.max(4, period / 5);
    double[] heights = new double[values.length];
    Arrays.setAll(
        heights,
        t ->
            values[t]
                - Vectors.median(
                    values, Math.max(0, t - reach), Math.min(values.length, t + reach + 1)));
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
    season.fit(true, Borrowed.NONE, COARSE);
    return Collections.max(season.evidence);
  }

  /** The shapes over all rows, and last the drift. */
  private Design design() {
    List<double[]> columns = new ArrayList<>();
    for (double[] shape : shapes) {
      double[] column = new double[values.length];
      for (int t = 0; t < column.length; t += period) {
        System.arraycopy(shape, 0, column, t, Math.min(period, column.length - t));
      }
      columns.add(column);
    }
    double[] time = new double[values.length];
    Arrays.setAll(time, t -> t);
    columns.add(time);
    return new Design(values, columns);
  }

  /**
   * Tries the models from a few of each level outwards, as far as they have any weight.
   *
   * @param stride above 1 to try only some
   */
  private void fit(boolean own, Borrowed borrowed, int stride) {
    shapes.add(borrowed.shared().length == period ? borrowed.shared() : new double[period]);
    shapes.add(borrowed.similar().length == period ? borrowed.similar() : new double[period]);
    Design design = design();
    LevelRegression[] regressions = new LevelRegression[LEVELS.size()];
    Map<Model, Double> tried = new HashMap<>();
    PriorityQueue<Model> open =
        new PriorityQueue<>(Comparator.comparingDouble(model -> -tried.getOrDefault(model, 0.0)));
    List<Model> next = new ArrayList<>();
    for (int l = 0; l < LEVELS.size(); l += stride) {
      regressions[l] = new LevelRegression(values, design, LEVELS.get(l));
      next.addAll(
          List.of(new Model(l, 0, 0), new Model(l, 0, own ? 2 : 0), new Model(l, own ? 2 : 0, 0)));
    }
    double leader = Double.NEGATIVE_INFINITY;
    while (!next.isEmpty()) {
      for (Model model : next) {
        if (!tried.containsKey(model) && (stride == 1 || model.smooth * model.rough == 0)) {
          double score = fit(model, regressions[model.level], borrowed);
          tried.put(model, score);
          open.add(model);
          leader = Math.max(leader, score);
        }
      }
      Model best = open.poll();
      next =
          own && best != null && tried.getOrDefault(best, 0.0) > leader - HOPELESS
              ? best.neighbours()
              : List.of();
    }
  }

  /** Fits a model alone and with what is borrowed, and gives the greater evidence. */
  private double fit(Model model, LevelRegression regression, Borrowed borrowed) {
    int shared = shapes.size() - 2;
    double[] variances =
        prior(SMOOTH[model.smooth], ROUGH[model.rough], LEVELS.get(model.level).wander(), shared);
    boolean none = model.smooth + model.rough == 0;
    double odds = none ? ODDS_ON_NONE : model.rough == 0 ? oddsOnSmooth : 1;
    double[] means = new double[variances.length];
    LevelRegression.Posterior alone = regression.fit(means, variances);
    seasonless.set(evidence.size(), none);
    double best = add(alone, odds);
    if (!borrowed.isEmpty() && alone.noise > 0) {
      means[shared] = 1;
      variances[shared] = borrowed.variety() / alone.noise;
      variances[shared + 1] = 1 / alone.noise;
      best = Math.max(best, add(regression.fit(means, variances), odds * borrowed.odds()));
    }
    return best;
  }

  private double add(LevelRegression.Posterior fit, double odds) {
    coefficients.add(fit.coefficients);
    evidence.add(fit.evidence + Math.log(odds));
    return fit.evidence + Math.log(odds);
  }

  private ShrunkSeason average() {
    double best = Collections.max(evidence);
    double[] mean = new double[shapes.size()];
    double none = 0;
    double total = 0;
    for (int i = 0; i < evidence.size(); i++) {
      double weight = Math.exp(evidence.get(i) - best);
      Vectors.addScaled(mean, weight, coefficients.get(i));
      none += seasonless.get(i) ? weight : 0;
      total += weight;
    }
    double[] pattern = new double[period];
    for (int j = 0; j < mean.length; j++) {
      Vectors.addScaled(pattern, mean[j] / total, shapes.get(j));
    }
    return none < 0.99 * total ? new ShrunkSeason(pattern, 1 - none / total) : ShrunkSeason.NONE;
  }

  /** The variances of the series' own shapes, of which there are so many, and of the drift. */
  private double[] prior(double[] smooth, double rough, double wander, int own) {
    double scale = 1 + wander;
    // A smooth season competes with how far the level wanders in a period.
    double waves = smooth[0] * (1 + wander * period / 12) / scale;
    double[] variances = new double[shapes.size() + 1];
    for (int j = 0; j < own && waves + rough > 0; j++) {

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
        && (swing > 1.5 * noise
            || (filled.length < 20 && swing > 0.25 * Math.abs(Vectors.mean(filled))));
  }
}
