package org.backshift.operation.diagnose;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of one series, from a model or a table. The arrays are as long as the series, with
 * NaN for what is not known.
 *
 * @param forecaster null for a table
 * @param tested what the tests see: a model's standardised innovations, or else the errors
 * @param errors observed minus fitted
 * @param lost the degrees of freedom that tests of autocorrelation lose
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Residuals(
    Series series,
    @Nullable Forecaster forecaster,
    double[] tested,
    double[] errors,
    double[] observed,
    double[] fitted,
    int lost) {

  static Residuals of(FittedSeries fit, Checkpoint checkpoint) {
    OneStepFit steps = fit.filter(checkpoint);
    double[] observed = fit.history().values();
    return new Residuals(
        fit.history(),
        fit.forecaster(),
        steps.innovations(),
        sum(observed, -1, steps.fitted()),
        observed,
        steps.fitted(),
        fit.forecaster().autocorrelationParameters());
  }

  /** The model's name; null for a table. */
  @Nullable String model() {
    return forecaster == null ? null : forecaster.name();
  }

  Remedies remedies() {
    return Remedies.of(forecaster);
  }

  /** a + factor · b. */
  public static double[] sum(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    Vectors.addScaled(sum, factor, b);
    return sum;
  }

  /** Whether there is nothing to test but rounding. */
  boolean areConstant() {
    return areConstant(tested, tested) || areConstant(errors, observed);
  }

  /**
   * {@link Constancy#isConstant} for values of any size, even if their squares are out of range.
   */
  public static boolean areConstant(double[] values, double[] source) {
    double size = Math.max(Vectors.maxAbs(values), Vectors.maxAbs(source));
    return Constancy.isConstant(
        Arrays.stream(values).map(v -> v / size).toArray(), new double[] {1});
  }
}
