package org.backshift.engine.smoothing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.jspecify.annotations.Nullable;

/**
 * Brown's smoothing of second or third order, which is least squares on a line or a parabola with
 * the past discounted by 1 - α. It is run in its error-correction form.
 *
 * @param curvature the initial second difference; {@code NaN} for the second order
 * @hidden
 */
@Plumbing
public record Brown(double alpha, double level, double trend, double curvature)
    implements Smoother {
  static final String CURVATURE = "curvature0";

  private boolean isQuadratic() {
    return !Double.isNaN(curvature);
  }

  @Override
  public String name() {
    return isQuadratic() ? "Brown (third order)" : "Brown (second order)";
  }

  @Override
  public Map<String, Double> terms() {
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("alpha", alpha);
    terms.put(Start.LEVEL, level);
    terms.put(Start.TREND, trend);
    if (isQuadratic()) {
      terms.put(CURVATURE, curvature);
    }
    return terms;
  }

  /** What an error of 1 adds to each component. */
  private Parabola gains() {
    double discount = 1 - alpha;
    double square = alpha * alpha;
    return isQuadratic()
        ? new Parabola(
            1 - Math.pow(discount, 3), 1.5 * square * (1 + discount), square * alpha, null)
        : new Parabola(1 - discount * discount, square, 0, null);
  }

  @Override
  public State start() {
    return new Parabola(level, trend, isQuadratic() ? curvature : 0, gains());
  }

  @Override
  public Optional<double[]> variances(State state, int horizon, double variance) {
    return Optional.of(EquivalentArima.variances(gains()::ahead, horizon, variance));
  }

  @Override
  public Optional<EquivalentArima> equivalentArima() {
    Differencing differencing = new Differencing(isQuadratic() ? 3 : 2, 0, 1);
    return Optional.of(EquivalentArima.of(new double[0], differencing, gains()::ahead));
  }

  @Override
  public Optional<Smoother> withConstant(double constant) {
    return Optional.of(new Brown(constant, level, trend, curvature));
  }

  private static final class Parabola implements State {
    private final @Nullable Parabola gains;
    private double level;
    private double slope;
    private double bend;

    Parabola(double level, double slope, double bend, @Nullable Parabola gains) {
      this.level = level;
      this.slope = slope;
      this.bend = bend;
      this.gains = gains;
    }

    @Override
    public double ahead(int steps) {
      return level + steps * (slope + bend * steps / 2);
    }

    @Override
    public void update(double value) {
      level = ahead(1);
      slope += bend;
      if (gains != null && !Double.isNaN(value)) {
        double error = value - level;
        level += gains.level * error;
        slope += gains.slope * error;
        bend += gains.bend * error;
      }
    }

    @Override
    public double level() {
      return level;
    }

    @Override
    public double trend() {
      return slope;
    }

    @Override
    public State copy() {
      return new Parabola(level, slope, bend, gains);
    }
  }
}
