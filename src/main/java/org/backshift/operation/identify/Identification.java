package org.backshift.operation.identify;

import java.util.Arrays;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.OrderSuggestion;
import org.backshift.engine.diagnostics.ResidualTests;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.diagnostics.Variogram;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.Vectors;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.Variation;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * What ACF/PACF finds in one series.
 *
 * @param values after the transform and the differences; shorter by the differences' span
 * @param lags how many to show
 * @param meanTest allows for the autocorrelation
 * @param suggestion null if the series is too short for one
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
record Identification(
    Series series,
    Differencing done,
    double[] values,
    int lags,
    Correlogram correlogram,
    double[] variogram,
    TestResult meanTest,
    @Nullable OrderSuggestion suggestion) {
  private static final int LEAST_VALUES = 3;
  private static final int MOST_EXTENDED_ROWS = 5000;

  /**
   * Analyses a series.
   *
   * @param transformed its values after any transform
   * @param askedLags 0 for automatic
   * @throws InputException if too few values are left, or they do not vary
   */
  static Identification of(
      Series series,
      double[] transformed,
      Differencing done,
      int askedLags,
      Notes notes,
      Checkpoint checkpoint) {
    double[] values = done.apply(transformed);
    int n = Vectors.countObserved(values);
    String column = "Column '" + series.valueName() + "'";
    String stage = done.span() > 0 ? " after differencing" : "";
    String remedy = done.span() > 0 ? "Difference less" : "Supply more data";
    if (n < LEAST_VALUES) {
      throw new InputException(
          column
              + " has "
              + Numbers.count(n, "value")
              + stage
              + ", and correlations need at least "
              + LEAST_VALUES
              + ". "
              + remedy
              + ", or filter the series out.");
    }
    if (Variation.isConstant(values, transformed)) {
      throw new InputException(
          column
              + " is constant"
              + stage
              + ", so its correlations are undefined. "
              + remedy
              + ", or filter the series out.");
    }
    CorrelationSettings.noteGaps(series, transformed, notes);
    int automatic =
        Math.min(CorrelationSettings.MAX_LAGS, Correlogram.defaultLags(n, series.period()));
    int lags = CorrelationSettings.lagsFor(askedLags, automatic, values, notes);
    // The findings rest on the automatic lags, so that they do not change with how many are shown.
    Correlogram usual = new Correlogram(values, automatic, checkpoint);
    return new Identification(
        series,
        done,
        values,
        lags,
        lags <= automatic ? usual : new Correlogram(values, lags, checkpoint),
        Variogram.of(values, lags, checkpoint),
        ResidualTests.zeroMean(values, usual.meanVarianceRatio()),
        OrderSuggestion.of(values, done, checkpoint).orElse(null));
  }

  /** The values for the extended ACF, whose many regressions gain nothing from a longer past. */
  double[] latestValues() {
    int end = Vectors.observedEnd(values);
    return Arrays.copyOfRange(values, Math.max(0, end - MOST_EXTENDED_ROWS), end);
  }

  /** What to fit and why, in an analyst's words. */
  String finding(double significance) {
    OrderSuggestion read = suggestion;
    if (read == null) {
      return "There are too few values to suggest orders from. Supply a longer series.";
    }
    ArimaOrder model = read.model(done);
    String shortName = shortName(read.arma());
    String reading = reading(read) + seasonalReading(read.arma());
    String advice =
        model.differencing().span() == 0 && model.period() == 1
            ? " This suggests " + shortName + ", that is " + model + "."
            : " This suggests " + model + ".";
    if (read.further().span() > 0) {
      return "The series is not stationary yet: take "
          + differences(read.further())
          + " and look again. After that, "
          + reading
          + advice;
    }
    return Character.toUpperCase(reading.charAt(0))
        + reading.substring(1)
        + advice
        + " "
        + meanFinding(significance);
  }

  private static String reading(OrderSuggestion read) {
    ArimaOrder arma = read.arma();
    if (arma.p() + arma.q() == 0) {
      return "the first lags show no correlation that is worth a term.";
    }
    if (arma.q() == 0 && arma.p() == read.regular().pacf()) {
      return "the PACF cuts off after lag " + arma.p() + ".";
    }
    if (arma.p() == 0 && arma.q() == read.regular().acf()) {
      return "the ACF cuts off after lag " + arma.q() + ".";
    }
    if (read.extended()
        .corners(OrderSuggestion.LIMIT)
        .contains(ArimaOrder.of(arma.p(), 0, arma.q()))) {
      return "the extended ACF vanishes from AR " + arma.p() + ", MA " + arma.q() + " on.";
    }
    return "the correlograms allow several readings, of which " + shortName(arma) + " fits best.";
  }

  private static String seasonalReading(ArimaOrder arma) {
    if (arma.seasonalP() + arma.seasonalQ() == 0) {
      return "";
    }
    String kind = arma.seasonalQ() == 0 ? "AR" : arma.seasonalP() == 0 ? "MA" : "ARMA";
    return " The lags at multiples of " + arma.period() + " call for a seasonal " + kind + " part.";
  }

  private String meanFinding(double significance) {
    if (Double.isNaN(meanTest.pValue())) {
      return "The mean cannot be tested.";
    }
    if (!meanTest.rejects(significance)) {
      return "The mean does not differ clearly from zero, so no constant is needed.";
    }
    return done.regular() + done.seasonal() < 2
        ? "The mean differs from zero, so include a constant."
        : "The mean differs from zero even after two differences; try a transform.";
  }

  private static String shortName(ArimaOrder arma) {
    if (arma.q() == 0) {
      return arma.p() == 0 ? "white noise" : "AR(" + arma.p() + ")";
    }
    return arma.p() == 0 ? "MA(" + arma.q() + ")" : "ARMA(" + arma.p() + "," + arma.q() + ")";
  }

  private static String differences(Differencing further) {
    String regular = Numbers.count(further.regular(), "regular difference");
    if (further.seasonal() == 0) {
      return regular;
    }
    return "1 seasonal difference" + (further.regular() == 0 ? "" : " and " + regular);
  }
}
