package org.backshift.engine.smoothing;

import java.util.Map;
import java.util.Optional;
import org.backshift.engine.FitException;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;

/**
 * The mean of the values in the last rows. If those are all missing, the last mean stands.
 *
 * @hidden
 */
@Plumbing
public record MovingAverage(int window) implements Smoother {
  /**
   * The longest window.
   *
   * @hidden
   */
  @Plumbing public static final int MAX_WINDOW = 100_000;

  static final String WINDOW = "window";

  public MovingAverage {
    if (window < 1 || window > MAX_WINDOW) {
      throw new FitException("The window cannot be " + window + ". Give 1 to " + MAX_WINDOW + ".");
    }
  }

  @Override
  public String name() {
    return "Moving average (" + window + ")";
  }

  @Override
  public Map<String, Double> terms() {
    return Map.of(WINDOW, (double) window);
  }

  @Override
  public State start() {
    return new Window(new double[window]);
  }

  /** Those of simple smoothing with data of the same mean age, α = 2 / (window + 1). */
  @Override
  public Optional<double[]> variances(State state, int horizon, double variance) {
    return Optional.of(EquivalentArima.variances(j -> 2.0 / (window + 1), horizon, variance));
  }

  @Override
  public Optional<Smoother> withConstant(double constant) {
    return Optional.of(new MovingAverage((int) constant));
  }

  private static final class Window implements State {
    private final double[] values;
    private int rows;
    private int observed;
    private double first = Double.NaN;
    private double sum;
    private double mean = Double.NaN;

    Window(double[] values) {
      this.values = values;
    }

    @Override
    public double ahead(int steps) {
      return mean;
    }

    @Override
    public void update(double value) {
      // Summing departures from the first value keeps the digits of a series with a high level.
      first = Double.isNaN(first) ? value : first;
      int slot = rows % values.length;
      if (rows++ >= values.length && !Double.isNaN(values[slot])) {
        sum -= values[slot];
        observed--;
      }
      values[slot] = value - first;
      if (!Double.isNaN(value)) {
        sum += values[slot];
        observed++;
      }
      if (slot == values.length - 1) {
        // A fresh sum once a turn, so that a huge value that has left leaves no rounding behind.
        sum = observed == 0 ? 0 : Vectors.mean(values) * observed;
      }
      if (rows >= values.length && observed > 0) {
        mean = first + sum / observed;
      }
    }

    @Override
    public double level() {
      return mean;
    }

    @Override
    public State copy() {
      Window copy = new Window(values.clone());
      copy.rows = rows;
      copy.observed = observed;
      copy.first = first;
      copy.sum = sum;
      copy.mean = mean;
      return copy;
    }
  }
}
