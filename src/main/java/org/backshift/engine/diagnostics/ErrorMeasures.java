package org.backshift.engine.diagnostics;

import java.util.Arrays;
import org.backshift.engine.internal.Arguments;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;

/**
 * The size of a series of errors, each observed minus fitted. What is undefined is {@code NaN}.
 *
 * @param me the mean error
 * @param mad the mean absolute error
 * @param rmse the root of the mean squared error
 * @param mape the mean of 100 |error / observed|; undefined if an observed value is zero
 * @param smape the mean of 200 |error| / (|observed| + |fitted|), to which an exact zero adds 0
 * @param mase the MAD over that of repeating the value of one period before
 */
public record ErrorMeasures(
    double me, double mad, double rmse, double mape, double smape, double mase) {

  /** The observed values may all be missing. */
  public static ErrorMeasures of(double[] errors, double[] observed, int period) {
    Arguments.series("observed", observed);
    Arguments.sameLength("observed", observed, "errors", errors);
    Arguments.period(period);
    Accuracy all = new Accuracy(0);
    Accuracy ofObserved = new Accuracy(0);
    for (int t = 0; t < errors.length; t++) {
      if (!Double.isNaN(errors[t])) {
        all.addError(errors[t], Double.NaN, Double.NaN, Double.NaN);
        if (!Double.isNaN(observed[t])) {
          ofObserved.addError(errors[t], observed[t], observed[t] - errors[t], Double.NaN);
        }
      }
    }
    double naive =
        meanAbsolute(new Differencing(0, 1, period < observed.length ? period : 1).apply(observed));
    return new ErrorMeasures(
        all.bias(),
        all.mae(),
        all.rmse(),
        ofObserved.mape(),
        ofObserved.smape(),
        naive > 0 ? all.mae() / naive : Double.NaN);
  }

  /** The mean squared error, with divisor n. */
  public double msd() {
    return rmse * rmse;
  }

  private static double meanAbsolute(double[] values) {
    return Vectors.mean(Arrays.stream(values).map(Math::abs).toArray());
  }
}
