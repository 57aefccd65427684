package org.backshift.operation.shared;

import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.diagnostics.Correlogram;
import org.backshift.engine.diagnostics.TestResult;
import org.backshift.engine.math.Distributions;
import org.backshift.engine.math.Vectors;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.table.Column;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** What ACF/PACF and Residual Diagnostics share: the lags, the limits and the table's start. */
public final class CorrelationSettings {
  public static final int MAX_LAGS = 20_000;

  public static final String SIGNIFICANCE_TITLE = "Significance level";
  public static final String SIGNIFICANCE_HELP =
      """
      How often chance alone may pass for a finding. 0.05 is one time in twenty, and gives 95% \
      limits. A lower level raises fewer false alarms.""";
  public static final Setting<Double> SIGNIFICANCE =
      SettingTypes.number(
          "significance", SIGNIFICANCE_TITLE, 0.05, 0.000001, 0.5, SIGNIFICANCE_HELP);

  public static final String LAGS_TITLE = "Lags";

  private CorrelationSettings() {}

  public static Setting<Integer> lags(String help) {
    return SettingTypes.autoCount("lags", LAGS_TITLE, MAX_LAGS, help);
  }

  /** The number of standard errors from zero to a limit. */
  public static double errors(double significance) {
    return Distributions.normalQuantile(1 - significance / 2);
  }

  /** The lags that were asked for, as far as the series has them, or else the automatic number. */
  public static int lagsFor(int asked, int automatic, double[] values, Notes notes) {
    int most = Vectors.observedEnd(values) - Vectors.observedStart(values) - 1;
    if (asked > most) {
      notes.warn(
          "had fewer lags than were asked for",
          "The series is too short for " + asked + " lags, so they end at " + most + ".");
    }
    return Math.min(most, asked == 0 ? Math.min(MAX_LAGS, automatic) : asked);
  }

  /** Warns of values that are missing between the first and the last. */
  public static void noteGaps(Series series, double[] values, Notes notes) {
    int start = Vectors.observedStart(values);
    int[] gaps =
        IntStream.range(start, Vectors.observedEnd(values))
            .filter(t -> Double.isNaN(values[t]))
            .toArray();
    if (gaps.length > 0) {
      notes.warn("had gaps", SeriesWarnings.gapMessage(series, gaps[0], gaps.length));
    }
  }

  public static SeriesTable table(SeriesLayout layout, String... further) {
    List<Column> columns =
        SeriesTable.columns(
            "Lag:integer",
            "ACF",
            "PACF",
            "ACF Limit",
            "PACF Limit",
            "Bartlett Limit",
            "Ljung-Box",
            "df:integer",
            "p-Value");
    columns.addAll(SeriesTable.columns(further));
    return SeriesTable.of(layout, columns);
  }

  public static @Nullable Object[] cells(
      Correlogram correlogram, int lag, int lost, double errors) {
    TestResult test = correlogram.ljungBox(lag, lost);
    double limit = errors * correlogram.standardError();
    return SeriesTable.cells(
        lag,
        correlogram.acf(lag),
        correlogram.pacf(lag),
        limit,
        limit,
        errors * correlogram.bartlettError(lag),
        test.statistic(),
        degreesOfFreedom(test),
        test.pValue());
  }

  public static @Nullable Integer degreesOfFreedom(TestResult test) {
    return Double.isNaN(test.degreesOfFreedom()) ? null : (int) test.degreesOfFreedom();
  }
}
