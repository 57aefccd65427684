package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.Comparator;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Quantiles;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.State;

/**
 * Croston's method for intermittent demand in the form of Teunter, Syntetos and Babai (2011): the
 * chance of a demand and its size are smoothed apart, so that the forecast fades when demand stops.
 *
 * @param chance the chance of a demand before the first row
 * @param size the size of a demand before the first row
 * @hidden
 */
@Plumbing
public record Croston(double alpha, double chance, double size) implements Member {
  private static final double[] ALPHAS = {0.02, 0.05, 0.1, 0.2};

  /** The constant with the least squared one-step error, starting from the series' means. */
  static Croston fit(double[] series) {
    double[] sizes = sizes(series);
    double chance = (double) sizes.length / Vectors.countObserved(series);
    return Arrays.stream(ALPHAS)
        .mapToObj(alpha -> new Croston(alpha, chance, Vectors.mean(sizes)))
        .min(Comparator.comparingDouble(method -> method.squares(series)))
        .orElseThrow();
  }

  private static double[] sizes(double[] series) {
    return Arrays.stream(series).filter(value -> value > 0).sorted().toArray();
  }

  private double squares(double[] series) {
    Demand demand = new Demand(alpha, chance, size);
    double sum = 0;
    for (double value : series) {
      sum += Double.isNaN(value) ? 0 : Math.pow(value - demand.level(), 2);
      demand.update(value);
    }
    return sum;
  }

  @Override
  public String name() {
    return "Croston (TSB)";
  }

  @Override
  public int parameters() {
    return 3;
  }

  @Override
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    Demand demand = new Demand(alpha, chance, size);
    Arrays.stream(series).forEach(demand::update);
    double[] sizes = sizes(series);
    if (sizes.length == 0) {
      return new Mixture(horizon, demand.chance, new double[] {demand.size});
    }
    Vectors.scale(sizes, demand.size / Vectors.mean(sizes));
    return new Mixture(horizon, demand.chance, sizes);
  }

  @Override
  public double[][] replay(double[] series, int from, int horizon, Checkpoint checkpoint) {
    return SmoothingMember.replay(
        new Demand(alpha, chance, size), 0, Transform.NONE, series, from, horizon);
  }

  /** Nothing, or with the given chance one of the sizes seen so far. The limits hold the mean. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Mixture(int horizon, double chance, double[] sizes) implements Forecast {
    @Override
    public double point(int step) {
      Arguments.step(step, horizon());
      return chance * Vectors.mean(sizes);
    }

    @Override
    public double standardError(int step) {
      return Math.sqrt(
          Math.max(
              0, chance * Vectors.dot(sizes, sizes) / sizes.length - Math.pow(point(step), 2)));
    }

    @Override
    public double quantile(int step, double probability) {
      Arguments.probability("probability", probability);
      double amongDemands = (probability - (1 - chance)) / chance;
      double value = amongDemands > 0 ? Quantiles.ranked(sizes, amongDemands, sizes.length + 1) : 0;
      return probability > 0.5 ? Math.max(value, point(step)) : Math.min(value, point(step));
    }
  }

  private static final class Demand implements State {
    private final double alpha;
    private double chance;
    private double size;

    Demand(double alpha, double chance, double size) {
      this.alpha = alpha;
      this.chance = chance;
      this.size = size;
    }

    @Override
    public double ahead(int steps) {
      return level();
    }

    @Override
    public void update(double value) {
      if (!Double.isNaN(value)) {
        chance += alpha * ((value > 0 ? 1 : 0) - chance);
        size += value > 0 ? alpha * (value - size) : 0;
      }
    }

    @Override
    public double level() {
      return chance * size;
    }

    @Override
    public State copy() {
      return new Demand(alpha, chance, size);
    }
  }
}
