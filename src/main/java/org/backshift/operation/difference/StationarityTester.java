package org.backshift.operation.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Samples;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.GapFilling;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.Deterministic;
import org.backshift.engine.stats.DickeyFuller;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.engine.stats.Kpss;
import org.backshift.engine.stats.LagChoice;
import org.backshift.engine.stats.SeasonalDickeyFuller;
import org.backshift.engine.stats.Stl;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.series.Series;

/** The Stationarity Test's settings applied to one series. */
public final class StationarityTester {
  private static final int MOST_LAGS = 1000;
  private static final int FEWEST_TO_TEST = 4;

  public static final String LAGS_HELP =
      """
      How many earlier changes ADF allows for, and how wide the window of KPSS is. 0 gives the \
      plain Dickey-Fuller test. Automatic chooses by the criterion for ADF, and by the length of \
      the series for KPSS.""";
  public static final Setting<OptionalInt> LAGS =
      SettingTypes.optionalCount("lags", CorrelationSettings.LAGS_TITLE, MOST_LAGS, LAGS_HELP);

  public static final Condition CHOOSES_LAGS =
      new Condition.Fact(
          LAGS.label() + " is automatic", settings -> settings.get(LAGS).isEmpty(), true);

  public static final String CRITERION_TITLE = "Criterion";
  public static final String CRITERION_HELP = "What chooses ADF's lags. BIC prefers fewer.";
  public static final Setting<LagChoice> CRITERION =
      SettingTypes.choice("criterion", CRITERION_TITLE, LagChoice.AIC, CRITERION_HELP)
          .onlyIf(CHOOSES_LAGS);

  public static final String MAX_LAGS_TITLE = "Most lags";
  public static final String MAX_LAGS_HELP =
      """
      The most lags that the criterion tries. Automatic is 12 for 100 rows, and grows slowly \
      with more.""";
  public static final Setting<OptionalInt> MAX_LAGS =
      SettingTypes.optionalCount("maxLags", MAX_LAGS_TITLE, MOST_LAGS, MAX_LAGS_HELP)
          .onlyIf(CHOOSES_LAGS);

  public static final String SIGNIFICANCE_HELP =
      """
      The p-value below which a test rejects, from 0.01 to 0.1. It sets the verdicts, not the \
      recommended differences.""";
  public static final Setting<Double> SIGNIFICANCE =
      SettingTypes.number(
          "significance",
          CorrelationSettings.SIGNIFICANCE_TITLE,
          0.05,
          0.01,
          0.1,
          SIGNIFICANCE_HELP);

  public static final String SEASONAL_TEST_TITLE = "Seasonal Dickey-Fuller test";
  public static final String SEASONAL_TEST_HELP =
      """
      Adds three rows that test for a seasonal unit root, which a seasonal difference removes: \
      against a series that returns to zero, to one mean, or to a mean for each step of the season.""";
  public static final Setting<Boolean> SEASONAL_TEST =
      SettingTypes.toggle("seasonalTest", SEASONAL_TEST_TITLE, SEASONAL_TEST_HELP);

  private static final List<String> TESTS =
      List.of(
          "ADF (none)",
          "ADF (constant)",
          "ADF (trend)",
          "KPSS (level)",
          "KPSS (trend)",
          "Seasonal strength");

  /**
   * The tests of one series.
   *
   * @param rows one for each of the {@link #tests}
   * @param recommended the differences for the transformed series, counting any that were given
   */
  record Report(
      DifferencedSeries tested,
      List<StationarityRow> rows,
      Differencing recommended,
      String finding) {}

  private final Settings settings;
  private final TransformChoice transforms;
  private final OptionalInt lags;
  private final double significance;
  private final SeasonalRootTests seasonalRoots;

  StationarityTester(Settings settings) {
    this.settings = settings;
    transforms = new TransformChoice(settings);
    lags = settings.get(LAGS);
    significance = settings.get(SIGNIFICANCE);
    seasonalRoots = new SeasonalRootTests(settings);
  }

  List<String> tests() {
    return settings.get(SEASONAL_TEST)
        ? Stream.concat(TESTS.stream(), SeasonalRootTests.TESTS.stream()).toList()
        : TESTS;
  }

  Report run(Series series, Notes notes, Checkpoint checkpoint) {
    DifferencedSeries tested =
        SeriesDifferencer.difference(
            settings,
            DifferenceSettings.NONE_BY_DEFAULT,
            series,
            GapFilling.NONE,
            transforms.of(series));
    SeriesWarnings.noteGaps(withoutEmptyEnd(series), notes);
    double[] levels = DifferenceSettings.rescaled(tested.levels());
    double[] values = tested.differencing().apply(levels);
    String obstacle = obstacle(values, levels);
    List<StationarityRow> rows = new ArrayList<>();
    if (obstacle.isEmpty()) {
      for (Deterministic terms : Deterministic.values()) {
        rows.add(adf(values, terms, checkpoint));
      }
      rows.add(kpss(values, Deterministic.CONSTANT));
      rows.add(kpss(values, Deterministic.TREND));
      if (rows.stream().anyMatch(row -> row.says(StationarityRow.UNDEFINED))) {
        notes.warn("had undefined tests", "Some tests are undefined.");
      }
      rows.add(season(values, series.period()));
      if (settings.get(SEASONAL_TEST)) {
        for (SeasonalDickeyFuller.Means means : SeasonalDickeyFuller.Means.values()) {
          rows.add(seasonalRoots.row(values, series.period(), means, checkpoint));
        }
      }
    } else {
      notes.warn("had undefined tests", obstacle);
      tests().forEach(test -> rows.add(StationarityRow.undefined("")));
    }
    checkpoint.check();
    int count = Vectors.countObserved(values);
    if (obstacle.isEmpty() && count < SeriesDifferencer.FEWEST_TO_JUDGE) {
      notes.warn(
          "were very short",
          "With only " + Numbers.count(count, "value") + " the verdicts are unreliable.");
    }
    Differencing recommended =
        DifferenceSettings.recommended(levels, series.period(), settings.get(OrderSettings.TEST));
    String finding = (obstacle.isEmpty() ? verdict(rows) : obstacle) + advice(tested, recommended);
    return new Report(tested, rows, recommended, finding);
  }

  private static Series withoutEmptyEnd(Series series) {
    double[] values = series.valuesToOrigin();
    return new Series(
        series.key(), series.valueName(), series.axis(), series.period(), values, List.of());
  }

  /** Why no test can be made, or nothing. */
  private static String obstacle(double[] values, double[] levels) {
    int count = Vectors.countObserved(values);
    if (count < FEWEST_TO_TEST) {
      return "With "
          + Numbers.count(count, "value")
          + " the tests are undefined. Supply more rows.";
    }
    if (Constancy.isConstant(values, levels)) {
      return "The series is constant, so the tests are undefined.";
    }
    return Constancy.isConstant(Kpss.residuals(values, Deterministic.TREND), levels)
        ? "The series is an exact straight line, so the tests are undefined."
        : "";
  }

  private StationarityRow adf(double[] values, Deterministic terms, Checkpoint checkpoint) {
    checkpoint.check();
    int most = mostLags(settings, values);
    int used = lags.orElseGet(() -> settings.get(CRITERION).of(values, terms, most, checkpoint));
    DickeyFuller test = DickeyFuller.of(values, terms, used, checkpoint);
    if (!Double.isNaN(test.tau())) {
      return StationarityRow.adf(test, terms, significance);
    }
    return test.observations() <= used + terms.terms() + 1
        ? tooManyLags(used)
        : StationarityRow.undefined("The series follows an exact pattern, with no noise to test.");
  }

  static int mostLags(Settings settings, double[] values) {
    int usual = LagChoice.usualMost(Vectors.countObserved(values));
    return settings.get(MAX_LAGS).orElse(Math.min(usual, Samples.MOST_CELLS / values.length));
  }

  private StationarityRow kpss(double[] values, Deterministic about) {
    int count = Vectors.countObserved(values);
    int used = lags.orElse(Kpss.usualLags(count));
    return used >= count
        ? tooManyLags(used)
        : StationarityRow.kpss(
            Kpss.statistic(values, about, used), about, used, count, significance);
  }

  static StationarityRow tooManyLags(int lags) {
    return StationarityRow.undefined(
        "Too few values follow each other for "
            + Numbers.count(lags, "lag")
            + ". Supply more rows"
            + (lags > 0 ? ", or lower " + LAGS.label() + "." : "."));
  }

  private static StationarityRow season(double[] values, int period) {
    double strength = Stl.seasonalStrength(values, period);
    if (!Double.isNaN(strength)) {
      return StationarityRow.season(strength);
    }
    return StationarityRow.undefined(
        period < 2
            ? "The series has no period, so no season is measured."
            : "Measuring the season takes more than two full periods.");
  }

  private static String verdict(List<StationarityRow> rows) {
    StationarityRow adf = rows.get(1);
    StationarityRow kpss = rows.get(3);
    String stationary = StationarityRow.STATIONARY;
    String season =
        rows.get(5).statistic() > DifferenceChoice.STRONG_SEASON ? " It has a strong season." : "";
    if (adf.says(StationarityRow.UNDEFINED) || kpss.says(StationarityRow.UNDEFINED)) {
      return "Not all tests could be made on the series." + season;
    }
    if (adf.says(stationary) && kpss.says(stationary)) {
      return "The series keeps to a steady level: ADF and KPSS both find it stationary." + season;
    }
    if (rows.get(2).says(stationary) && rows.get(4).says(stationary)) {
      return "The series keeps to a straight trend line, and is stationary about it." + season;
    }
    return (adf.says(stationary) || kpss.says(stationary)
            ? "ADF and KPSS disagree on whether the series keeps to a steady level."
            : "The series wanders or trends: ADF and KPSS both find it not stationary.")
        + season;
  }

  private static String advice(DifferencedSeries tested, Differencing recommended) {
    return (tested.differencing().span() > 0
            ? " Recommended for the series before its differencing: "
            : " Recommended: ")
        + DifferencedSeries.describe(recommended)
        + ".";
  }
}
