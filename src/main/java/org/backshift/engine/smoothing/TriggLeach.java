package org.backshift.engine.smoothing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Plumbing;

/**
 * Simple smoothing whose constant is the size of the tracking signal (Trigg and Leach, 1967), so
 * that it catches up quickly after a shift.
 *
 * @param alpha the constant that smooths the errors and their absolute values
 * @hidden
 */
@Plumbing
public record TriggLeach(double alpha, double level) implements Smoother {
  @Override
  public String name() {
    return "Trigg-Leach";
  }

  @Override
  public Map<String, Double> terms() {
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("alpha", alpha);
    terms.put(Start.LEVEL, level);
    return terms;
  }

  @Override
  public State start() {
    return new Adaptive(level, new TrackingSignal(alpha, 0));
  }

  @Override
  public Optional<double[]> variances(State state, int horizon, double variance) {
    return Optional.empty();
  }

  @Override
  public Optional<Smoother> withConstant(double constant) {
    return Optional.of(new TriggLeach(constant, level));
  }

  private static final class Adaptive implements State {
    private final TrackingSignal signal;
    private double level;
    private double used = Double.NaN;

    Adaptive(double level, TrackingSignal signal) {
      this.level = level;
      this.signal = signal;
    }

    @Override
    public double ahead(int steps) {
      return level;
    }

    @Override
    public void update(double value) {
      used = Double.NaN;
      if (!Double.isNaN(value)) {
        signal.add(value - level);
        used = Math.abs(signal.smoothed());
        level += used * (value - level);
      }
    }

    @Override
    public double level() {
      return level;
    }

    @Override
    public double constant() {
      return used;
    }

    @Override
    public State copy() {
      return new Adaptive(level, signal.copy());
    }
  }
}
