package org.backshift.operation.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.DurbinWatson;
import org.backshift.engine.diagnostics.ResidualTests;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Forecaster;
import org.backshift.operation.diagnose.ResidualCheck.Weight;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.view.Chart;

/** The tests that a series' residuals are put to, each with what to try if it fails. */
final class ResidualChecks {
  private static final int[] CUSTOMARY_LAGS = {6, 12, 18, 24, 36, 48};

  private ResidualChecks() {}

  /** The main lag, then the customary and seasonal ones that the series is long enough for. */
  static int[] lags(int main, int observations, int period, int lost) {
    IntStream seasons = IntStream.rangeClosed(1, period > 1 ? 3 : 0).map(k -> k * period);
    int most = Math.min(observations / 2, CorrelationSettings.MAX_LAGS);
    IntStream others =
        IntStream.concat(Arrays.stream(CUSTOMARY_LAGS), seasons)
            .filter(lag -> lag > lost && lag <= most)
            .sorted();
    return IntStream.concat(IntStream.of(main), others).distinct().toArray();
  }

  /**
   * The checks in the table's order, the main one first. The table, the verdict, the advice and the
   * view all follow from this list, so a test for one kind of model needs only an entry here.
   */
  static List<ResidualCheck> of(
      Residuals residuals,
      Correlogram correlogram,
      int[] lags,
      double[] studentised,
      Checkpoint checkpoint) {
    List<ResidualCheck> checks = new ArrayList<>();
    int lost = residuals.lost();
    Advice advice = new Advice(residuals);
    String remedy = advice.autocorrelation(correlogram, lags[0]);
    for (int lag : lags) {
      Weight weight = lag == lags[0] ? Weight.MAIN : Weight.INFORMATION;
      TestResult result = correlogram.ljungBox(lag, lost);
      double weighed = lost == 0 ? correlogram.shortSeriesPValue(lag) : result.pValue();
      checks.add(new ResidualCheck("Ljung-Box", lag, result, weight, remedy, weighed));
    }
    for (int lag : lags) {
      checks.add(
          new ResidualCheck(
              "Box-Pierce", lag, correlogram.boxPierce(lag, lost), Weight.INFORMATION, remedy));
    }
    checks.addAll(InputChecks.of(residuals, lags[0], checkpoint));
    double[] tested = residuals.tested();
    checks.add(
        new ResidualCheck(
            "Zero mean",
            null,
            ResidualTests.zeroMean(tested, 1),
            Weight.SUPPORTING,
            "The fitted values are too "
                + (Vectors.mean(tested) > 0 ? "low" : "high")
                + " on average. "
                + advice.bias()));
    // After the mean, because a bias lowers this statistic too and the first fault gives the
    // advice.
    checks.add(
        new ResidualCheck(
            "Durbin-Watson",
            1,
            durbinWatson(residuals, checkpoint),
            Weight.SUPPORTING,
            advice.autocorrelation(correlogram, 1)));
    checks.add(caution("Jarque-Bera", ResidualTests.jarqueBera(tested), advice.notNormal()));
    String spread = advice.changingSpread();
    checks.add(
        caution(
            "Changing variance (time)",
            ResidualTests.changingVariance(tested, Chart.sequence(1, tested.length)),
            spread));
    if (Vectors.countObserved(residuals.fitted()) > 0) {
      checks.add(
          caution(
              "Changing variance (level)",
              ResidualTests.changingVariance(tested, residuals.fitted()),
              spread));
    }
    checks.add(
        caution(
            "Largest outlier",
            ResidualTests.largestOutlier(studentised),
            advice.outlier(studentised)));
    return checks;
  }

  private static ResidualCheck caution(String test, TestResult result, String advice) {
    return new ResidualCheck(test, null, result, Weight.CAUTION, advice);
  }

  /** Unless it is a regression, fitted AR and MA terms pull d towards 2 and void its p-value. */
  private static TestResult durbinWatson(Residuals residuals, Checkpoint checkpoint) {
    Forecaster model = residuals.forecaster();
    Optional<List<double[]>> design =
        model == null
            ? Optional.empty()
            : model.design(residuals.series(), residuals.recipe(), checkpoint);
    if (design.isPresent()) {
      double[] used = residuals.tested().clone();
      for (double[] column : design.get()) {
        Arrays.setAll(used, t -> Double.isNaN(column[t]) ? Double.NaN : used[t]);
      }
      return DurbinWatson.ofRegression(used, design.get());
    }
    // A forecaster's fitted values follow its past errors, so they cannot stand in for regressors.
    double[] regressor =
        model == null ? residuals.fitted() : Vectors.missing(residuals.tested().length);
    TestResult result = DurbinWatson.of(residuals.tested(), regressor);
    return residuals.lost() == 0
        ? result
        : new TestResult(result.statistic(), Double.NaN, Double.NaN);
  }
}
