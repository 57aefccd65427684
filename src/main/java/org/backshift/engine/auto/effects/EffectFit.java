package org.backshift.engine.auto.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Seasons;
import org.backshift.engine.smoothing.ShrunkSeason;

/**
 * Shrunken effects of causes on a series. Each group's prior variance is that of the greatest
 * evidence (MacKay, 1992), so a group that explains nothing vanishes. A cause that stands far out
 * of its group, as Christmas does among the dates, gets a variance of its own.
 *
 * @hidden
 */
@Plumbing
public final class EffectFit {
  private static final List<LevelRegression.Level> LEVELS =
      List.of(
          new LevelRegression.Level(0.03, 1),
          new LevelRegression.Level(0.0015, 1),
          new LevelRegression.Level(0.5, 1),
          new LevelRegression.Level(10, 1),
          new LevelRegression.Level(0.7, 0.9));

  /** A group has to earn this many coefficients more than it has, which keeps a useless one out. */
  private static final double SCEPTICISM = 0.5;

  /** The squared number of standard deviations from which a cause stands out. */
  private static final double STANDS_OUT = 11;

  /** From this share of zeros on, they are a part of demand and logs cannot be taken. */
  private static final double MANY_ZEROS = 0.05;

  /** Residuals count for at most so many standard deviations. */
  private static final double CLIP = 3;

  private static final Belief MORE_OR_LESS = new Belief(0, 0.25);

  /** For the table, a series is fitted with priors so many times as wide as its own. */
  private static final double OPEN_MINDED = 10;

  private static final int ROUNDS = 3;
  private static final int WINDOW = 21;

  private final double[] series;
  private final boolean sparse;
  private final double[] observed;
  private final List<Cause> causes;
  private final double[] means;
  private final double[] variances;
  private final Belief[] estimates;
  private final Map<String, Double> groups = new HashMap<>();
  private final Map<String, Integer> shapes = new HashMap<>();
  private final LevelRegression chosen;
  private double[] coefficients;
  private double[] residuals;

  /**
   * Fits a series with several values.
   *
   * @param relative whether the effects are logs of factors, for a series without negative values
   * @param thorough whether to try several kinds of level
   */
  public EffectFit(
      double[] series,
      boolean relative,
      List<Cause> given,
      boolean thorough,
      Checkpoint checkpoint) {
    this.series = series;
    causes = new ArrayList<>(given);
    addSharedShapes(given);
    sparse =
        relative
            && Arrays.stream(series).filter(value -> value == 0).count()
                > MANY_ZEROS * Vectors.countObserved(series);
    observed =
        !relative || sparse
            ? series
            : Arrays.stream(series)
                .map(value -> value > 0 ? Math.log(value) : Double.NaN)
                .toArray();
    means = new double[causes.size()];
    variances = new double[means.length];
    estimates = new Belief[means.length];
    Arrays.fill(estimates, Belief.NONE);
    Arrays.setAll(variances, j -> 2 * causes.get(j).breadth());
    coefficients = new double[means.length];
    residuals = new double[series.length];
    double[] values = sparse ? working() : observed;
    Design design = new Design(values, causes.stream().map(Cause::column).toList());
    LevelRegression regression = new LevelRegression(values, design, LEVELS.get(0));
    values = learn(regression, 1, checkpoint);
    double best = regression.fit(means, variances).evidence;
    for (LevelRegression.Level level :
        thorough ? LEVELS.subList(1, LEVELS.size()) : List.<LevelRegression.Level>of()) {
      checkpoint.check();
      LevelRegression rival = new LevelRegression(values, design, level);
      double[] scaled = variances.clone();
      Vectors.scale(scaled, (1 + level.wander()) / (1 + LEVELS.get(0).wander()));
      double evidence = rival.fit(means, scaled).evidence;
      if (evidence > best) {
        best = evidence;
        regression = rival;
      }
    }
    // Groups that the first kind of level had explained away get their chance again.
    Arrays.setAll(
        variances, j -> Math.max(variances[j], thorough ? 0.1 * causes.get(j).breadth() : 0));
    learn(regression, thorough ? ROUNDS : 1, checkpoint);
    chosen = regression;
  }

  /**
   * The table knows a group's shape better than its size here: series differ, and groups that
   * overlap were each credited with the whole. So the series may have more or less of each.
   */
  private void addSharedShapes(List<Cause> given) {
    Map<String, List<Cause>> shared =
        given.stream()
            .filter(cause -> cause.pooled().mean() != 0)
            .collect(Collectors.groupingBy(Cause::group, TreeMap::new, Collectors.toList()));
    shared.forEach(
        (group, some) -> {
          if (some.size() > 1) {
            double[] shape = new double[series.length];
            some.forEach(cause -> Vectors.addScaled(shape, cause.pooled().mean(), cause.column()));
            shapes.put(group, causes.size());
            causes.add(new Cause(shape, group, 1, MORE_OR_LESS));
          }
        });
  }

  /** Gives the values that the last round left to explain. */
  private double[] learn(LevelRegression regression, int rounds, Checkpoint checkpoint) {
    double[] values = observed;
    for (int round = 0; round < rounds; round++) {
      checkpoint.check();
      for (int i = 0; i < 2; i++) {
        LevelRegression.Posterior fit = regression.fit(means, variances);
        if (fit.noise > 0) {
          coefficients = fit.coefficients;
          revisePriors(fit);
        }
      }
      values = sparse ? working() : clipped();
      regression.explain(values);
    }
    coefficients = regression.fit(means, variances).coefficients;
    return values;
  }

  private void revisePriors(LevelRegression.Posterior fit) {
    double[] determined = fit.determined();
    Map<String, double[]> sums = new HashMap<>();
    boolean[] apart = new boolean[means.length];
    for (int j = 0; j < means.length; j++) {
      Cause cause = causes.get(j);
      if (determined[j] > 1e-4 && determined[j] < 1) {
        // What the data alone say, given the other coefficients' priors.
        estimates[j] =
            new Belief(
                means[j] + (coefficients[j] - means[j]) / determined[j],
                fit.noise * variances[j] * (1 / determined[j] - 1));
      }
      Belief prior = prior(cause, fit.noise);
      apart[j] =
          Math.pow(estimates[j].mean() - prior.mean(), 2)
              > STANDS_OUT * (prior.variance() + estimates[j].variance());
      double[] sum = sums.computeIfAbsent(cause.group(), unused -> new double[] {0, SCEPTICISM});
      if (!apart[j] && !cause.pooled().isKnown()) {
        sum[0] += coefficients[j] * coefficients[j] / cause.breadth();
        sum[1] += determined[j];
      }
    }
    sums.forEach((group, sum) -> groups.put(group, sum[0] / sum[1]));
    for (int j = 0; j < means.length; j++) {
      Belief prior = prior(causes.get(j), fit.noise);
      means[j] = prior.mean();
      variances[j] =
          Math.min(
              1e9,
              (apart[j] ? Math.pow(estimates[j].mean() - prior.mean(), 2) : prior.variance())
                  / fit.noise);
    }
  }

  private Belief prior(Cause cause, double noise) {
    return cause.pooled().isKnown()
        ? cause.pooled()
        : new Belief(0, cause.breadth() * groups.getOrDefault(cause.group(), 0.1 * noise));
  }

  private double[] effects() {
    double[] sum = new double[series.length];
    for (int j = 0; j < coefficients.length; j++) {
      if (coefficients[j] != 0) {
        Vectors.addScaled(sum, coefficients[j], causes.get(j).column());
      }
    }
    return sum;
  }

  /** The values with their wildest departures from the neighbours cut back. */
  private double[] clipped() {
    double[] rest = observed.clone();
    Vectors.addScaled(rest, -1, effects());
    double[] level = Vectors.missing(rest.length);
    for (int t = 0; t < rest.length; t += WINDOW / 7) {
      level[t] =
          Vectors.median(
              rest, Math.max(0, t - WINDOW / 2), Math.min(rest.length, t + WINDOW / 2 + 1));
    }
    residuals = rest;
    Vectors.addScaled(residuals, -1, Vectors.interpolated(level));
    double limit = CLIP * 1.5 * Vectors.median(Arrays.stream(residuals).map(Math::abs).toArray());
    double[] values = observed.clone();
    for (int t = 0; t < values.length && limit > 0; t++) {
      values[t] -= residuals[t] - Math.max(-limit, Math.min(limit, residuals[t]));
    }
    return values;
  }

  /**
   * The working response of a quasi-likelihood with a log link, log μ + (y - μ) / μ, less the
   * level.
   */
  private double[] working() {
    double[] effects = effects();
    double[] factors = Arrays.stream(effects).map(Math::exp).toArray();
    double floor = 0.2 * Vectors.mean(series) / Vectors.mean(factors);
    double[] values = new double[series.length];
    double amount = 0;
    double exposure = 0;
    int reach = 2 * WINDOW;
    for (int t = -reach; t < series.length; t++) {
      for (int side : new int[] {1, -1}) {
        int s = side > 0 ? t + reach : t - reach - 1;
        if (s >= 0 && s < series.length && !Double.isNaN(series[s])) {
          amount += side * series[s];
          exposure += side * factors[s];
        }
      }
      if (t >= 0) {
        double level = Math.max(floor, amount / exposure);
        residuals[t] = Math.min(2 * CLIP, series[t] / (level * factors[t]) - 1);
        values[t] = effects[t] + residuals[t];
      }
    }
    return values;
  }

  public double coefficient(int cause) {
    Integer shape = shapes.get(causes.get(cause).group());
    return coefficients[cause]
        + (shape == null ? 0 : coefficients[shape] * causes.get(cause).pooled().mean());
  }

  /**
   * What this series alone says of the coefficients. They are estimated together, so causes that
   * always coincide, such as the holidays of one week, share their effect.
   */
  public List<Belief> estimates() {
    double[] wide = new double[variances.length];
    Arrays.setAll(wide, j -> Math.max(2 * causes.get(j).breadth(), OPEN_MINDED * variances[j]));
    return List.of(chosen.fit(new double[wide.length], wide).estimates(wide));
  }

  /** What is left of each value beside the effects and its neighbours' level. */
  public double[] residuals() {
    return residuals.clone();
  }

  /**
   * Causes that stand for the members' season and drift, so that no other cause is credited with
   * them.
   */
  public static List<Cause> season(int[] slots, int period) {
    List<Cause> causes = new ArrayList<>();
    causes.add(
        new Cause(
            Arrays.stream(slots)
                .mapToDouble(slot -> (slot - slots[0]) / (double) slots.length)
                .toArray(),
            "own drift",
            4,
            Belief.NONE));
    for (int j = 0; j < period && period > 1 && period <= SeasonByEvidence.LONGEST_PERIOD; j++) {
      int own = j;
      causes.add(
          new Cause(
              repeated(slots, period, slot -> slot == own ? 1 : 0), "own season", 1, Belief.NONE));
      int harmonic = j / 2 + 1;
      if (period >= 12 && harmonic <= period / 8 + 1) {
        double[] wave =
            repeated(
                slots,
                period,
                slot ->
                    Math.sin(2 * Math.PI * (harmonic * slot / (double) period + own % 2 / 4.0)));
        causes.add(new Cause(wave, "own waves", Math.pow(harmonic, -2), Belief.NONE));
      }
    }
    return causes;
  }

  private static double[] repeated(int[] slots, int period, IntToDoubleFunction ofSlot) {
    double[] once = new double[period];
    Arrays.setAll(once, ofSlot);
    double[] column = new double[slots.length];
    for (int t = 0; t < column.length; t++) {
      column[t] = once[slots[t] % period];
    }
    return column;
  }

  /** A season that is too long for causes of its own is taken out beforehand. */
  public static double[] withoutLongSeason(double[] series, int period, boolean relative) {
    boolean factors = relative && Transform.LOG.firstRefused(series) < 0;
    return period <= SeasonByEvidence.LONGEST_PERIOD || factors != relative
        ? series
        : Seasons.removed(series, ShrunkSeason.of(series, period, factors).pattern(), factors);
  }
}
