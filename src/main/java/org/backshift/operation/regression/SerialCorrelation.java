package org.backshift.operation.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.DurbinWatson;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.regression.Regression;
import org.backshift.engine.regression.RegressionData;
import org.backshift.engine.stats.LeastSquares;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.Notes;
import org.backshift.table.series.Series;

/** Whether a regression's neighbouring residuals are related, which its standard errors deny. */
final class SerialCorrelation {
  /** One series in twenty reaches the usual level by chance, so a warning takes more. */
  private static final double CLEAR = 0.01;

  private static final double SUSPECT = 0.05;

  private final TestResult durbinWatson;

  /** The chance of so positive a correlation. */
  private final double pValue;

  private final String evidence;

  /**
   * Tests them. Old rows that were discounted fit worse by design, so that no test holds.
   *
   * @param lagged whether the series' own past is a term, which pulls Durbin-Watson towards 2
   */
  SerialCorrelation(
      RegressionData data, Regression regression, boolean lagged, Checkpoint checkpoint) {
    double[] errors = regression.errors();
    List<double[]> design = data.weightedColumns();
    TestResult result = DurbinWatson.ofRegression(errors, design);
    boolean testable = data.discount() == 1 && regression.squares().residual() > 0;
    durbinWatson =
        testable && !lagged ? result : new TestResult(result.statistic(), Double.NaN, Double.NaN);
    pValue = testable && lagged ? durbin(errors, design, checkpoint) : durbinWatson.pValue();
    evidence = lagged ? "Durbin's test" : "Durbin-Watson " + Numbers.brief(result.statistic());
  }

  /** Durbin's alternative: the t test of the residual before, beside the model's own terms. */
  private static double durbin(double[] errors, List<double[]> design, Checkpoint checkpoint) {
    double[] before = new double[errors.length];
    Arrays.setAll(before, t -> t == 0 || Double.isNaN(errors[t - 1]) ? 0 : errors[t - 1]);
    List<double[]> columns = new ArrayList<>(List.<double[]>of(before));
    columns.addAll(design);
    LeastSquares fit = new LeastSquares(errors, columns, checkpoint);
    if (Vectors.maxAbs(before) == 0 || fit.rows() <= fit.rank()) {
      return Double.NaN;
    }
    double t = fit.coefficient(0) / fit.standardError(0);
    double tail = Distributions.twoSidedT(t, fit.rows() - fit.rank()) / 2;
    return t > 0 ? tail : 1 - tail;
  }

  TestResult durbinWatson() {
    return durbinWatson;
  }

  /**
   * A negative correlation is rarer and errs on the safe side, so it needs ten times the evidence.
   */
  void note(Series series, Notes notes) {
    boolean positive = pValue < 0.5;
    double tail = positive ? pValue : 1 - pValue;
    double weighed = positive ? tail : 10 * tail;
    if (!(weighed < SUSPECT)) {
      return;
    }
    String text =
        "The residuals "
            + (weighed < CLEAR ? "are" : "may be")
            + (positive ? "" : " negatively")
            + " autocorrelated ("
            + evidence
            + (tail < 1e-4 ? ", p < 0.0001" : ", p = " + Numbers.brief(tail))
            + "), which makes the standard errors and limits unreliable. "
            + (series.axis().type() == null ? "If the rows are in time order, use" : "Use")
            + " the ARIMA Learner with the same regressors.";
    if (weighed < CLEAR) {
      notes.warn("had autocorrelated residuals", text);
    } else {
      notes.remark(text);
    }
  }
}
