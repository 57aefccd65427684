package org.backshift.engine.smoothing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Differencing;

/**
 * The local level and local linear trend models, by the Kalman filter with an exact diffuse start:
 * y = level + noise, where the level, and any trend, take random steps.
 *
 * @param noise the variance of the noise, as a share of the unit
 * @param level the same for the level's steps
 * @param trend the same for the trend's steps; {@code NaN} for the local level model
 * @param unit the variance of the innovations
 * @hidden
 */
@Plumbing
public record Structural(double noise, double level, double trend, double unit)
    implements Smoother {
  static final String NOISE = "noise variance";
  static final String LEVEL = "level variance";
  static final String TREND = "trend variance";

  private static final int STEPS_TO_SETTLE = 3000;

  boolean hasTrend() {
    return !Double.isNaN(trend);
  }

  @Override
  public String name() {
    return hasTrend() ? "Local linear trend" : "Local level";
  }

  @Override
  public Map<String, Double> terms() {
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put(LEVEL, level * unit);
    if (hasTrend()) {
      terms.put(TREND, trend * unit);
    }
    terms.put(NOISE, noise * unit);
    return terms;
  }

  @Override
  public State start() {
    return new Filter();
  }

  @Override
  public Optional<double[]> variances(State state, int horizon, double variance) {
    State future = state.copy();
    double[] variances = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      variances[step] = variance * Math.pow(future.errorScale(), 2);
      future.update(Double.NaN);
    }
    return Optional.of(variances);
  }

  /** Once its gains have settled, the filter is simple smoothing or Holt's method. */
  @Override
  public Optional<EquivalentArima> equivalentArima() {
    Filter filter = new Filter();
    for (int t = 0; t < STEPS_TO_SETTLE; t++) {
      filter.update(0);
    }
    filter.update(1);
    Differencing differencing = new Differencing(hasTrend() ? 2 : 1, 0, 1);
    return Optional.of(EquivalentArima.of(new double[0], differencing, filter::ahead));
  }

  private final class Filter implements State {
    private final double trendSteps = hasTrend() ? trend : 0;
    private int needed = hasTrend() ? 2 : 1;
    private int sinceFirst;
    private double mean = Double.NaN;
    private double slope;
    private double meanVariance;
    private double covariance;
    private double slopeVariance;

    @Override
    public double ahead(int steps) {
      return needed > 0 ? Double.NaN : mean + steps * slope;
    }

    @Override
    public double errorScale() {
      return Math.sqrt(meanVariance + 2 * covariance + slopeVariance + level + noise);
    }

    @Override
    public void update(double value) {
      if (needed > 0) {
        begin(value);
        return;
      }
      mean += slope;
      meanVariance += 2 * covariance + slopeVariance + level;
      covariance += slopeVariance;
      slopeVariance += trendSteps;
      if (!Double.isNaN(value)) {
        double precision = 1 / (meanVariance + noise);
        double scaledError = (value - mean) * precision;
        mean += meanVariance * scaledError;
        slope += covariance * scaledError;
        slopeVariance -= covariance * covariance * precision;
        covariance *= noise * precision;
        meanVariance *= noise * precision;
      }
    }

    /** The first value fixes the level, and the second, g steps later, the trend. */
    private void begin(double value) {
      double g = Double.isNaN(mean) ? 0 : ++sinceFirst;
      if (Double.isNaN(value)) {
        return;
      }
      if (g > 0) {
        slope = (value - mean) / g;
        covariance = noise / g;
        slopeVariance =
            (2 * noise + g * level + trendSteps * g * (g + 1) * (2 * g + 1) / 6) / (g * g);
      }
      mean = value;
      meanVariance = noise;
      needed--;
    }

    @Override
    public double level() {
      return mean;
    }

    @Override
    public double trend() {
      return hasTrend() && needed == 0 ? slope : Double.NaN;
    }

    @Override
    public State copy() {
      Filter copy = new Filter();
      copy.needed = needed;
      copy.sinceFirst = sinceFirst;
      copy.mean = mean;
      copy.slope = slope;
      copy.meanVariance = meanVariance;
      copy.covariance = covariance;
      copy.slopeVariance = slopeVariance;
      return copy;
    }
  }
}
