package org.backshift.engine.arima;

import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitException;
import org.backshift.engine.Forecast;
import org.backshift.engine.NormalForecast;
import org.backshift.engine.Regressor;
import org.backshift.engine.internal.Plumbing;
import org.backshift.engine.math.LagPolynomials;
import org.backshift.engine.math.Recurrence;
import org.backshift.engine.math.Vectors;

/**
 * Forecasts by a model's difference equation, from its last values and errors taken as known.
 *
 * @hidden
 */
@Plumbing
public final class GivenErrors {
  private GivenErrors() {}

  /**
   * Forecasts from the end of a series.
   *
   * @param lastErrors in time order, on the transformed scale. Earlier ones are the model's own
   *     one-step errors, and zero where it has none.
   * @throws FitException if the equation needs a value that the series lacks
   */
  public static Forecast forecast(
      ArimaModel model,
      double[] series,
      List<Regressor> regressors,
      double[] lastErrors,
      int horizon,
      double variance,
      Checkpoint checkpoint) {
    int n = series.length;
    double[] line = model.regressionLine(regressors, n + horizon);
    double[] noise = model.errors(series, line);
    double[] expected = new Prediction(model.order(), model.arma(), noise, 0, checkpoint).centres;
    Arma arma = new Arma(model.order()).set(model.arma());
    Recurrence ar =
        new Recurrence(
            LagPolynomials.multiply(arma.ar.dense, model.order().differencing().polynomial()));
    int p = ar.degree();
    int q = arma.ma.dense.length;
    double[] values = new double[p + horizon];
    for (int back = 1; back <= p; back++) {
      values[p - back] = back <= n ? noise[n - back] : Double.NaN;
    }
    double[] errors = new double[q + horizon];
    for (int back = 1; back <= q; back++) {
      double own = back <= n ? noise[n - back] - expected[n - back] : 0;
      errors[q - back] =
          back <= lastErrors.length
              ? lastErrors[lastErrors.length - back]
              : Double.isNaN(own) ? 0 : own;
    }
    double[] centres = Arrays.copyOfRange(line, n, n + horizon);
    double[] psi = model.psiWeights(horizon);
    double[] variances = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      values[p + step] = ar.next(values, p + step) - arma.ma.next(errors, q + step);
      centres[step] += values[p + step];
      variances[step] = (step > 0 ? variances[step - 1] : 0) + variance * psi[step] * psi[step];
    }
    if (Vectors.countObserved(centres) < horizon) {
      throw new FitException(
          "To forecast from given errors, "
              + model.order()
              + " needs a value in each of its last "
              + p
              + " rows. Supply them, or leave the last errors out.");
    }
    return new NormalForecast(centres, variances).backTransformed(model.transform());
  }
}
