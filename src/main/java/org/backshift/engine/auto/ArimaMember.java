package org.backshift.engine.auto;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Seasons;

/**
 * An ARIMA model in a combination, perhaps of the series less a fixed pattern.
 *
 * @param pattern a second, longer season on the transformed scale, from the first row; may be empty
 * @param bridges whether it is an autoregression of the changes that fills gaps with its own
 *     forecasts. The exact filter would take many times as long.
 * @hidden
 */
@Plumbing
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record ArimaMember(ArimaFit fit, double[] pattern, boolean bridges) implements Member {
  /** A member that treats gaps exactly. */
  public ArimaMember(ArimaFit fit, double[] pattern) {
    this(fit, pattern, false);
  }

  /**
   * The name of the pattern in the model's regression, where its coefficient is 1.
   *
   * @hidden
   */
  @Plumbing public static final String PATTERN = "second season";

  @Override
  public int parameters() {
    return fit.statistics().coefficients() + pattern.length;
  }

  /**
   * The pattern as a column, if there is one.
   *
   * @hidden
   */
  @Plumbing
  public static List<Regressor> regressors(double[] pattern, int rows) {
    if (pattern.length == 0) {
      return List.of();
    }
    double[] values = new double[rows];
    Arrays.setAll(values, t -> pattern[t % pattern.length]);
    return List.of(new Regressor(PATTERN, values));
  }

  @Override
  public String name() {
    return fit.model().name() + (pattern.length > 0 ? " and a season of " + pattern.length : "");
  }

  @Override
  public Forecast forecast(double[] series, int horizon, Checkpoint checkpoint) {
    return fit.model()
        .forecast(
            bridged(series),
            regressors(pattern, series.length + horizon),
            horizon,
            fit.statistics().mse(),
            checkpoint);
  }

  @Override
  public double[][] replay(double[] series, int from, int horizon, Checkpoint checkpoint) {
    return replay(series, from, 1, horizon, checkpoint);
  }

  /** A forecast is the next origin's, less ψ times the error that came between them. */
  @Override
  public double[][] replay(
      double[] series, int from, int stride, int horizon, Checkpoint checkpoint) {
    ArimaModel model = fit.model();
    Transform transform = model.transform();
    double[] oneStep =
        transform.apply(
            model.filter(bridged(series), regressors(pattern, series.length), checkpoint).fitted());
    double[] psi = model.psiWeights(horizon);
    double[][] forecasts = new double[series.length - from][];
    double[] row = new double[horizon];
    for (int t = series.length - 1; t >= from; t--) {
      double error = Double.isNaN(series[t]) ? 0 : transform.apply(series[t]) - oneStep[t];
      System.arraycopy(row, 0, row, 1, horizon - 1);
      Vectors.addScaled(row, -error, psi);
      row[0] = oneStep[t];
      int steps = (t - from) % stride == 0 ? Math.min(horizon, series.length - t) : 0;
      forecasts[t - from] = SmoothingMember.inverted(transform, Arrays.copyOf(row, steps));
    }
    return forecasts;
  }

  /**
   * The series as it is filtered. Gaps at the end stay, so that the limits widen over them.
   *
   * @hidden
   */
  @Plumbing
  public double[] bridged(double[] series) {
    int start = Vectors.observedStart(series);
    int end = Vectors.observedEnd(series);
    if (!bridges || Vectors.countObserved(series) == end - start) {
      return series;
    }
    Transform transform = fit.model().transform();
    double[] phi = fit.model().arma();
    double drift = fit.model().regression().getOrDefault("drift", 0.0);
    double[] values = Seasons.removed(transform.apply(series), pattern, false);
    double[] filled = series.clone();
    for (int t = start + 1; t < end; t++) {
      if (Double.isNaN(values[t])) {
        values[t] = values[t - 1] + drift;
        for (int k = 1; k <= phi.length && t - k > start; k++) {
          values[t] += phi[k - 1] * (values[t - k] - values[t - k - 1] - drift);
        }
        filled[t] =
            transform.invert(values[t] + (pattern.length == 0 ? 0 : pattern[t % pattern.length]));
      }
    }
    return filled;
  }
}
