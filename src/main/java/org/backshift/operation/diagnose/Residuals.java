package org.backshift.operation.diagnose;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.Forecaster;
import org.backshift.model.Recipe;
import org.backshift.operation.shared.Variation;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of one series, from a model or a table. The arrays are as long as the series, with
 * NaN for what is not known.
 *
 * @param forecaster null for a table
 * @param recipe how the model was learnt; without settings for a table
 * @param tested what the tests see: a model's standardised innovations, or else the errors
 * @param errors observed minus fitted
 * @param lost the degrees of freedom that tests of autocorrelation lose
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record Residuals(
    Series series,
    @Nullable Forecaster forecaster,
    Recipe recipe,
    double[] tested,
    double[] errors,
    double[] observed,
    double[] fitted,
    int lost) {

  static Residuals of(FittedSeries fit, Recipe recipe, Checkpoint checkpoint) {
    OneStepFit steps = fit.filter(checkpoint);
    double[] observed = fit.history().values();
    return new Residuals(
        fit.history(),
        fit.forecaster(),
        recipe,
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

  /** a + factor · b. */
  public static double[] sum(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    Vectors.addScaled(sum, factor, b);
    return sum;
  }

  /** Whether there is nothing to test but rounding. */
  boolean areConstant() {
    return Variation.isConstant(tested, tested) || Variation.isConstant(errors, observed);
  }
}
