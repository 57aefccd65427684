package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.math.SumOfSquares;
import org.backshift.engine.math.Vectors;

/**
 * The likelihood of one Holt-Winters form as a sum of squares over its free constants and initial
 * values. Relative errors are multiplied by the geometric mean of the forecasts.
 *
 * <p>The recursion of {@link Ets} is repeated here on local variables, as it runs thousands of
 * times for each series.
 */
final class EtsLikelihood implements SumOfSquares {
  static final int ALPHA = 0;
  static final int BETA = 1;
  static final int GAMMA = 2;
  static final int PHI = 3;
  private static final int LEVEL = 4;
  private static final int TREND = 5;
  private static final int SEASONS = 6;

  /** The bounds of R's ets: a trend damped less than this is hard to tell from none. */
  private static final double[] LEAST = {1e-4, 1e-4, 1e-4, 0.8};

  private static final double[] MOST = {0.9999, 0.9999, 0.9999, 0.98};

  private final EtsForm form;
  private final double[] series;
  private final double[] forecasts;
  private final int observations;
  private final int period;
  private final double centre;
  private final Checkpoint checkpoint;

  /** The constants, level, trend and seasons at the origin of the search. */
  private final double[] origin;

  private final double[] values;
  private final double[] units;
  private final int[] free;
  private final boolean seasonsFree;
  private final double[] seasons;
  private final double[] checkedConstants = Vectors.missing(LEVEL);
  private boolean stable;

  /**
   * Sets up the function.
   *
   * @param start the initial values by their rule, or a first guess of them
   * @param data which start and end with an observation
   * @param roughness the length of the vector of their changes
   */
  EtsLikelihood(
      EtsForm form,
      Constants given,
      Initial initial,
      Start start,
      double[] data,
      double roughness,
      Checkpoint checkpoint) {
    this.form = form;
    period = Math.max(1, start.seasons().length);
    this.checkpoint = checkpoint;
    observations = Vectors.countObserved(data);
    // An additive model ignores the level, and taking it out keeps the digits of what varies.
    centre = form.isMultiplicative() ? 0 : data[0];
    series = data;
    forecasts = new double[data.length];
    origin = new double[SEASONS + period];
    origin[ALPHA] = given.alpha();
    origin[BETA] = form.hasTrend() ? given.beta() : 0;
    origin[GAMMA] = form.hasSeason() ? given.gamma() : 0;
    origin[PHI] = form.isDamped() ? given.phi() : 1;
    origin[LEVEL] = start.level() - centre;
    origin[TREND] = start.trend();
    System.arraycopy(start.seasons(), 0, origin, SEASONS, start.seasons().length);

    boolean optimal = initial.rule() == Initial.Rule.OPTIMAL;
    seasonsFree = optimal && form.hasSeason() && initial.given().seasons().length == 0;
    IntPredicate isFree =
        i ->
            switch (i) {
              case ALPHA, BETA, GAMMA, PHI -> Double.isNaN(origin[i]);
              case LEVEL -> optimal && Double.isNaN(initial.given().level());
              case TREND -> optimal && form.hasTrend() && Double.isNaN(initial.given().trend());
              default -> seasonsFree;
            };
    free = IntStream.range(0, origin.length - 1).filter(isFree).toArray();
    values = origin.clone();
    seasons = new double[period];
    units = units(roughness / 2);
  }

  /** Steps of 1 in every coordinate should matter about equally. */
  private double[] units(double size) {
    double[] scales = Vectors.filled(origin.length, size);
    if (form.hasSeasonalFactors()) {
      Arrays.fill(scales, size / Vectors.mean(series));
    }
    Arrays.fill(scales, 0, LEVEL, 1);
    scales[LEVEL] = 2 * size;
    scales[TREND] = size / 2;
    return scales;
  }

  /** How many coordinates there are. A shorter point leaves the seasons where they were put. */
  int size(boolean withSeasons) {
    return free.length - (seasonsFree && !withSeasons ? period - 1 : 0);
  }

  boolean hasFreeSeasons() {
    return seasonsFree;
  }

  /** The point with a model's terms, where they are free. Its seasons become the origin. */
  double[] point(Ets model, boolean withSeasons) {
    Start start = model.initial();
    if (seasonsFree) {
      System.arraycopy(start.seasons(), 0, origin, SEASONS, period);
    }
    double[] constants = model.constants().toArray();
    double[] point = new double[size(withSeasons)];
    for (int i = 0; i < point.length && free[i] < SEASONS; i++) {
      int term = free[i];
      if (term < LEVEL) {
        point[i] = constants[term];
      } else if (units[term] > 0) {
        point[i] =
            ((term == LEVEL ? start.level() - centre : start.trend()) - origin[term]) / units[term];
      }
    }
    return point;
  }

  /** The one-step forecasts of the last evaluation. */
  double[] forecasts() {
    return forecasts;
  }

  Ets model(double[] point) {
    decode(point);
    return model();
  }

  private Ets model() {
    return new Ets(
        form,
        new Constants(values[ALPHA], values[BETA], values[GAMMA], values[PHI]),
        new Start(
            values[LEVEL] + centre,
            values[TREND],
            Arrays.copyOfRange(values, SEASONS, form.hasSeason() ? values.length : SEASONS)));
  }

  @Override
  public int length() {
    return series.length;
  }

  @Override
  public double least(int coordinate) {
    return free[coordinate] < LEVEL ? LEAST[free[coordinate]] : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double most(int coordinate) {
    return free[coordinate] < LEVEL ? MOST[free[coordinate]] : Double.POSITIVE_INFINITY;
  }

  private void decode(double[] point) {
    int last = values.length - 1;
    System.arraycopy(origin, SEASONS, values, SEASONS, period);
    for (int i = 0; i < point.length; i++) {
      int term = free[i];
      values[term] = term < LEVEL ? point[i] : origin[term] + units[term] * point[i];
      // The last seasonal term keeps their sum as it is.
      values[last] -= term >= SEASONS ? units[term] * point[i] : 0;
    }
  }

  @Override
  public boolean residuals(double[] point, double[] residuals) {
    return residualsNearby(point, residuals) && isStable();
  }

  @Override
  public boolean residualsNearby(double[] point, double[] residuals) {
    checkpoint.check();
    decode(point);
    System.arraycopy(values, SEASONS, seasons, 0, period);
    return run(residuals);
  }

  /** Constants that were all given are the user's own affair. */
  private boolean isStable() {
    if (!form.hasTrend() || !form.hasSeason() || free.length == 0 || free[0] >= PHI) {
      return true;
    }
    if (!Arrays.equals(values, 0, LEVEL, checkedConstants, 0, LEVEL)) {
      System.arraycopy(values, 0, checkedConstants, 0, LEVEL);
      stable = model().isStable(series.length);
    }
    return stable;
  }

  /**
   * The level and trend are kept as of the coming row, which shortens the chain from row to row.
   */
  private boolean run(double[] residuals) {
    double alpha = values[ALPHA];
    double gamma = values[GAMMA];
    double phi = values[PHI];
    double trendGain = phi * alpha * values[BETA];
    double levelGain = alpha + trendGain;
    double seasonGain = gamma * (1 - alpha);
    double trend = phi * values[TREND];
    double level = values[LEVEL] + trend;
    boolean factors = form.hasSeasonalFactors();
    boolean relative = form.hasRelativeErrors();
    double logSum = 0;
    double product = 1;
    int phase = 0;
    for (int t = 0; t < series.length; t++) {
      double value = series[t] - centre;
      double season = seasons[phase];
      double forecast = factors ? level * season : level + season;
      double surprise = 0;
      double residual = 0;
      if (!Double.isNaN(value)) {
        surprise = (factors ? value / season : value - season) - level;
        double updated = level + alpha * surprise;
        if ((relative && !(forecast > 0)) || (factors && !(updated > 0 && season > 0))) {
          return false;
        }
        seasons[phase] =
            season + (factors ? gamma * (value / updated - season) : seasonGain * surprise);
        residual = relative ? value / forecast - 1 : value - forecast;
        product *= relative ? forecast : 1;
        if (product > 1e150 || product < 1e-150) {
          logSum += Math.log(product);
          product = 1;
        }
      }
      forecasts[t] = forecast + centre;
      residuals[t] = residual;
      trend *= phi;
      level = level + trend + levelGain * surprise;
      trend += trendGain * surprise;
      phase = phase + 1 == period ? 0 : phase + 1;
    }
    if (relative) {
      Vectors.scale(residuals, Math.exp((logSum + Math.log(product)) / observations));
    }
    return true;
  }
}
