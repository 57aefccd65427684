package org.backshift.engine.smoothing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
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

  /**
   * The variance of the error so many steps ahead over that of the noise, if the series is a fixed
   * line or parabola plus noise: 1 plus the sum of the squared weights of the past values.
   */
  double errorRatio(int steps) {
    double b = 1 - alpha;
    double x = alpha * steps;
    if (!isQuadratic()) {
      return 1 + alpha * (1 + 4 * b + 5 * b * b + 2 * x * (1 + 3 * b + x)) / Math.pow(1 + b, 3);
    }
    double squares =
        1
            + b * (6 + b * (16 + b * (24 + 19 * b)))
            + 3 * x * (1 + 2 * b) * (1 + b * (4 + 7 * b))
            + 1.5 * x * x * (5 + b * (20 + 23 * b) + x * (4 + 8 * b + x));
    return 1 + alpha * squares / Math.pow(1 + b, 5);
  }

  static double[][] noSmoothers(int rows) {
    return new double[][] {Vectors.missing(rows), Vectors.missing(rows), Vectors.missing(rows)};
  }

  /**
   * The series smoothed once, twice and three times. The kth is the fitted curve averaged over its
   * lags, which have the mean kβ/α and the mean square kβ(1 + kβ)/α², for β = 1 - α.
   */
  double[][] smoothers(double[] series, int start) {
    double[][] smoothers = noSmoothers(series.length);
    Parabola state = (Parabola) start();
    for (int t = start; t < series.length && alpha > 0; t++) {
      state.update(series[t]);
      for (int k = 1; k <= (isQuadratic() ? 3 : 2); k++) {
        double lag = k * (1 - alpha) / alpha;
        smoothers[k - 1][t] =
            state.level - lag * (state.slope - state.bend * (lag + 1 / alpha) / 2);
      }
    }
    return smoothers;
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
