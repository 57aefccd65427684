package org.backshift.engine;

import org.backshift.engine.internal.Arguments;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Distributions;

/**
 * A forecast with normal errors. It keeps the arrays that it is given.
 *
 * @hidden
 */
@Plumbing
public final class NormalForecast implements Forecast {
  private final double[] centres;
  private final double[] variances;

  public NormalForecast(double[] centres, double[] variances) {
    this.centres = centres;
    this.variances = variances;
  }

  @Override
  public int horizon() {
    return centres.length;
  }

  @Override
  public double point(int step) {
    Arguments.step(step, horizon());
    return centres[step];
  }

  @Override
  public double standardError(int step) {
    Arguments.step(step, horizon());
    return Math.sqrt(variances[step]);
  }

  @Override
  public double quantile(int step, double probability) {
    Arguments.step(step, horizon());
    Arguments.probability("probability", probability);
    return centres[step] + Distributions.normalQuantile(probability) * standardError(step);
  }
}
