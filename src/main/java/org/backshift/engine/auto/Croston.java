package org.backshift.engine.auto;

import java.util.Arrays;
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
 * @param season factors from the first row, whose mean is 1; may be empty
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Croston(double alpha, double chance, double size, double[] season) implements Member {
  /** The method without a season. */
  public Croston(double alpha, double chance, double size) {
    this(alpha, chance, size, new double[0]);
  }

  private static double[] sizes(double[] series) {
    return Arrays.stream(series).filter(value -> value > 0).sorted().toArray();
  }

  @Override
  public String name() {
    return season.length == 0 ? "Croston (TSB)" : "Croston (TSB) with a season";
  }

  @Override
  public int parameters() {
    return 3;
  }

  @Override
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    Demand demand = new Demand(chance, size, 0);
    Arrays.stream(series).forEach(demand::update);
    double[] factors = new double[horizon];
    Arrays.setAll(factors, step -> demand.factor(step + 1));
    double[] sizes = sizes(series);
    if (sizes.length == 0) {
      return new Mixture(factors, demand.nowChance, new double[] {demand.nowSize});
    }
    Vectors.scale(sizes, demand.nowSize / Vectors.mean(sizes));
    return new Mixture(factors, demand.nowChance, sizes);
  }

  @Override
  public double[][] replay(double[] series, int from, int horizon, Checkpoint checkpoint) {
    return SmoothingMember.replay(
        new Demand(chance, size, 0), 0, Transform.NONE, series, from, 1, horizon);
  }

  /** Nothing, or with the given chance one of the sizes seen so far. The limits hold the mean. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Mixture(double[] factors, double chance, double[] sizes) implements Forecast {
    @Override
    public int horizon() {
      return factors.length;
    }

    @Override
    public double point(int step) {
      Arguments.step(step, horizon());
      return factors[step] * chance * Vectors.mean(sizes);
    }

    @Override
    public double standardError(int step) {
      double square =
          factors[step] * factors[step] * chance * Vectors.dot(sizes, sizes) / sizes.length;
      return Math.sqrt(Math.max(0, square - Math.pow(point(step), 2)));
    }

    @Override
    public double quantile(int step, double probability) {
      Arguments.probability("probability", probability);
      double amongDemands = (probability - (1 - chance)) / chance;
      double value =
          amongDemands > 0
              ? factors[step] * Quantiles.ranked(sizes, amongDemands, sizes.length + 1)
              : 0;
      return probability > 0.5 ? Math.max(value, point(step)) : Math.min(value, point(step));
    }
  }

  /**
   * A season's factor acts like so many rows in one: on the chance, and with the rest on the size.
   */
  private final class Demand implements State {
    private double nowChance;
    private double nowSize;
    private int row;

    Demand(double nowChance, double nowSize, int row) {
      this.nowChance = nowChance;
      this.nowSize = nowSize;
      this.row = row;
    }

    double factor(int steps) {
      return season.length == 0 ? 1 : season[Math.floorMod(row + steps - 1, season.length)];
    }

    @Override
    public double ahead(int steps) {
      return level() * factor(steps);
    }

    @Override
    public void update(double value) {
      if (!Double.isNaN(value)) {
        double factor = factor(1);
        double expected = factor == 1 ? nowChance : 1 - Math.pow(1 - nowChance, factor);
        double stretch = factor == 1 || !(expected > 0) ? 1 : factor * nowChance / expected;
        nowChance = Math.max(0, Math.min(1, nowChance + alpha * ((value > 0 ? 1 : 0) - expected)));
        nowSize += value > 0 ? alpha * (value - stretch * nowSize) / Math.max(1, stretch) : 0;
      }
      row++;
    }

    @Override
    public double level() {
      return nowChance * nowSize;
    }

    @Override
    public State copy() {
      return new Demand(nowChance, nowSize, row);
    }
  }
}
