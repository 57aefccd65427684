package org.backshift.engine.smoothing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.LagPolynomials;

/**
 * Simple smoothing, Holt's method and Winters' method, with a trend that may be damped.
 *
 * <pre>
 * level  l(t) = α (y - s)  + (1 - α) (l + φb)        or α y/s + ...
 * trend  b(t) = β (l(t) - l) + (1 - β) φb
 * season s(t) = γ (y - l(t)) + (1 - γ) s             or γ y/l(t) + ...
 * </pre>
 *
 * @param constants with β = 0 without a trend, γ = 0 without a season, and φ = 1 without damping
 */
public record Ets(EtsForm form, Constants constants, Start initial) implements Smoother {

  public Ets {
    Arguments.given("form", form);
    Arguments.given("constants", constants);
    Arguments.given("initial", initial);
  }

  /** The steps in a season; 1 without one. */
  public int period() {
    return Math.max(1, initial.seasons().length);
  }

  @Override
  public String name() {
    return form.toString();
  }

  @Override
  public boolean isMultiplicative() {
    return form.isMultiplicative();
  }

  @Override
  public Map<String, Double> terms() {
    Map<String, Double> terms = new LinkedHashMap<>();
    boolean[] used = {true, form.hasTrend(), form.hasSeason(), form.isDamped()};
    for (int i = 0; i < used.length; i++) {
      if (used[i]) {
        terms.put(Constants.NAMES.get(i), constants.toArray()[i]);
      }
    }
    terms.put(Start.LEVEL, initial.level());
    if (form.hasTrend()) {
      terms.put(Start.TREND, initial.trend());
    }
    for (int j = 0; j < initial.seasons().length; j++) {
      terms.put(Start.SEASON + (j + 1), initial.seasons()[j]);
    }
    return terms;
  }

  /**
   * @hidden
   */
  @Plumbing
  @Override
  public State start() {
    return new Components(
        initial.level(), initial.trend(), Arrays.copyOf(initial.seasons(), period()), 0);
  }

  /** φ + φ² + ... up to the power of the steps. */
  private double trendSteps(int steps) {
    double phi = constants.phi();
    return phi == 1 ? steps : phi * (1 - Math.pow(phi, steps)) / (1 - phi);
  }

  private double trendEffect(int steps) {
    return constants.alpha() * (1 + constants.beta() * trendSteps(steps));
  }

  private double seasonEffect() {
    return constants.gamma() * (1 - constants.alpha());
  }

  private double effect(int steps) {
    return trendEffect(steps) + (steps % period() == 0 ? seasonEffect() : 0);
  }

  /**
   * The formulas of Hyndman, Koehler, Ord and Snyder (2005) for their three classes of model.
   *
   * @hidden
   */
  @Plumbing
  @Override
  public Optional<double[]> variances(State state, int horizon, double variance) {
    if (!form.hasRelativeErrors()) {
      return form.hasSeasonalFactors()
          ? Optional.empty()
          : Optional.of(EquivalentArima.variances(this::effect, horizon, variance));
    }
    boolean factors = form.hasSeasonalFactors();
    double[] effects = new double[horizon];
    Arrays.setAll(effects, j -> factors ? trendEffect(j) : effect(j));
    double[] rootMeanSquares = new double[horizon];
    double[] variances = new double[horizon];
    for (int h = 0; h < horizon; h++) {
      double factor = factors ? ((Components) state).seasonAhead(h + 1) : 1;
      double mean = state.ahead(h + 1) / factor;
      double spread = 0;
      for (int j = 1; j <= h; j++) {
        // An error in the same season also moves the factor; that part is of first order.
        double effect =
            effects[j] * rootMeanSquares[h - j]
                + (factors && j % period() == 0 ? seasonEffect() * mean : 0);
        spread += variance * effect * effect;
      }
      double meanSquare = mean * mean + spread;
      rootMeanSquares[h] = Math.copySign(Math.sqrt(meanSquare), mean);
      variances[h] = factor * factor * (spread + variance * meanSquare);
    }
    return Optional.of(variances);
  }

  @Override
  public Optional<EquivalentArima> equivalentArima() {
    return form.isMultiplicative() ? Optional.empty() : Optional.of(linearForm());
  }

  private EquivalentArima linearForm() {
    boolean damped = form.hasTrend() && constants.phi() < 1;
    int seasonal = form.hasSeason() ? 1 : 0;
    int regular = (form.hasTrend() && !damped ? 2 : 1) - seasonal;
    double[] ar = damped ? new double[] {constants.phi()} : new double[0];
    return EquivalentArima.of(ar, new Differencing(regular, seasonal, period()), this::effect);
  }

  /**
   * Whether an old error's weight stays bounded over this many rows. Constants from 0 to 1 ensure
   * that unless there is both a trend and a season.
   *
   * @hidden
   */
  @Plumbing
  public boolean isStable(int rows) {
    return !(form.hasTrend() && form.hasSeason())
        || LagPolynomials.inverseRootsWithin(linearForm().ma(), 1 + Math.max(1e-5, 0.1 / rows));
  }

  /**
   * @hidden
   */
  @Plumbing
  @Override
  public Optional<Smoother> withConstant(double alpha) {
    return form.hasTrend() || form.hasSeason()
        ? Optional.empty()
        : Optional.of(new Ets(form, new Constants(alpha, 0, 0, 1), initial));
  }

  private final class Components implements State {
    private final double[] seasons;
    private double level;
    private double trend;
    private int phase;

    Components(double level, double trend, double[] seasons, int phase) {
      this.level = level;
      this.trend = trend;
      this.seasons = seasons;
      this.phase = phase;
    }

    double seasonAhead(int steps) {
      return seasons[Math.floorMod(phase + steps - 1, seasons.length)];
    }

    @Override
    public double ahead(int steps) {
      double base = level + trend * (steps == 1 ? constants.phi() : trendSteps(steps));
      return form.hasSeasonalFactors() ? base * seasonAhead(steps) : base + seasonAhead(steps);
    }

    @Override
    public double[] path(int steps) {
      double[] path = new double[steps];
      boolean factors = form.hasSeasonalFactors();
      double phi = constants.phi();
      double reach = 0;
      for (int step = 0, slot = phase; step < steps; step++) {
        reach = phi * (1 + reach);
        double base = level + trend * reach;
        path[step] = factors ? base * seasons[slot] : base + seasons[slot];
        slot = slot + 1 == seasons.length ? 0 : slot + 1;
      }
      return path;
    }

    @Override
    public void update(double value) {
      double error = Double.isNaN(value) ? 0 : value - ahead(1);
      double season = seasons[phase];
      double surprise = form.hasSeasonalFactors() ? error / season : error;
      trend *= constants.phi();
      level += trend + constants.alpha() * surprise;
      trend += constants.alpha() * constants.beta() * surprise;
      if (!form.hasSeasonalFactors()) {
        seasons[phase] += seasonEffect() * error;
      } else if (value > 0 && level > 0) {
        seasons[phase] += constants.gamma() * (value / level - season);
      }
      phase = (phase + 1) % seasons.length;
    }

    @Override
    public double level() {
      return level;
    }

    @Override
    public double trend() {
      return form.hasTrend() ? trend : Double.NaN;
    }

    @Override
    public double season() {
      return form.hasSeason() ? seasonAhead(0) : Double.NaN;
    }

    @Override
    public double errorScale() {
      return form.hasRelativeErrors() ? Math.abs(ahead(1)) : 1;
    }

    @Override
    public State copy() {
      return new Components(level, trend, seasons.clone(), phase);
    }
  }
}
