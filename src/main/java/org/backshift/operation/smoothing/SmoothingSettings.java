package org.backshift.operation.smoothing;

import java.util.List;
import java.util.OptionalDouble;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Initial;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.Trace;
import org.backshift.engine.smoothing.ZeroVariance;
import org.backshift.model.smoothing.IntervalSource;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;

/** Which smoother the Holt-Winters node fits, and from what start. */
public final class SmoothingSettings {
  private static final double ANY = Double.MAX_VALUE;

  public static final String METHOD_TITLE = "Method";
  public static final String METHOD_HELP =
      """
      Holt-Winters covers simple smoothing, trends and seasons. Keep it unless you need a \
      particular textbook method: the others have no season.""";
  public static final Setting<Method> METHOD =
      SettingTypes.choice("method", METHOD_TITLE, Method.HOLT_WINTERS, METHOD_HELP);

  private static final Condition IS_HOLT_WINTERS = Condition.is(METHOD, Method.HOLT_WINTERS);

  /** These methods also have initial values. */
  public static final Condition HAS_ALPHA =
      Condition.is(
          METHOD,
          Method.HOLT_WINTERS,
          Method.BROWN_LINEAR,
          Method.BROWN_QUADRATIC,
          Method.TRIGG_LEACH);

  public static final String TREND_TITLE = "Trend";
  public static final String TREND_HELP =
      """
      Whether the series keeps moving in one direction. A damped trend levels off; an additive \
      one goes on.""";
  public static final Setting<EtsForm.Trend> TREND =
      SettingTypes.choice("trend", TREND_TITLE, EtsForm.Trend.AUTO, TREND_HELP)
          .onlyIf(IS_HOLT_WINTERS);

  public static final String SEASON_TITLE = "Season";
  public static final String SEASON_HELP =
      """
      Whether a pattern repeats in each season. It takes two full seasons of data. A \
      multiplicative one grows with the level.""";
  public static final Setting<EtsForm.Season> SEASON =
      SettingTypes.choice("season", SEASON_TITLE, EtsForm.Season.AUTO, SEASON_HELP)
          .onlyIf(IS_HOLT_WINTERS);

  private static final Condition HAS_TREND = Condition.isNot(TREND, EtsForm.Trend.NONE);
  private static final Condition HAS_SEASON = Condition.isNot(SEASON, EtsForm.Season.NONE);

  public static final String ERROR_TITLE = "Errors";
  public static final String ERROR_HELP =
      """
      How the errors behave, which mostly affects the intervals. Multiplicative ones grow with \
      the level.""";
  public static final Setting<EtsForm.Errors> ERROR =
      SettingTypes.choice("error", ERROR_TITLE, EtsForm.Errors.AUTO, ERROR_HELP)
          .onlyIf(IS_HOLT_WINTERS);

  public static final String ALPHA_TITLE = "Alpha (level)";
  public static final String ALPHA_HELP =
      """
      The weight of the newest value in the level, from 0 to 1: a high one reacts fast, a low \
      one smooths more. For Trigg-Leach, the weight of the newest error in the tracking signal. \
      Automatic optimises it.""";
  public static final Setting<OptionalDouble> ALPHA =
      constant("alpha", ALPHA_TITLE, ALPHA_HELP).onlyIf(HAS_ALPHA);

  public static final String BETA_TITLE = "Beta (trend)";
  public static final String BETA_HELP =
      "The weight of the newest change in the trend, from 0 to 1. Automatic optimises it.";
  public static final Setting<OptionalDouble> BETA =
      constant("beta", BETA_TITLE, BETA_HELP).onlyIf(IS_HOLT_WINTERS, HAS_TREND);

  public static final String GAMMA_TITLE = "Gamma (season)";
  public static final String GAMMA_HELP =
      "The weight of the newest value in the season, from 0 to 1. Automatic optimises it.";
  public static final Setting<OptionalDouble> GAMMA =
      constant("gamma", GAMMA_TITLE, GAMMA_HELP).onlyIf(IS_HOLT_WINTERS, HAS_SEASON);

  public static final String PHI_TITLE = "Phi (damping)";
  public static final String PHI_HELP =
      """
      The share of a damped trend that is left after each step, from 0 to 1. Automatic optimises \
      it.""";
  public static final Setting<OptionalDouble> PHI =
      constant("phi", PHI_TITLE, PHI_HELP)
          .onlyIf(IS_HOLT_WINTERS, Condition.is(TREND, EtsForm.Trend.AUTO, EtsForm.Trend.DAMPED));

  public static final String WINDOW_TITLE = "Window";
  public static final String WINDOW_HELP =
      """
      How many rows the moving average spans. Automatic takes the number with the smallest \
      errors.""";
  public static final Setting<Integer> WINDOW =
      SettingTypes.autoCount("window", WINDOW_TITLE, MovingAverage.MAX_WINDOW, WINDOW_HELP)
          .onlyIf(Condition.is(METHOD, Method.MOVING_AVERAGE));

  public static final String INIT_TITLE = "Initial values";
  public static final String INIT_HELP =
      """
      How the level, trend and season before the first row are found: optimised, from the first \
      values, as the mean of the first rows, or by a regression.""";
  public static final Setting<Initial.Rule> INIT =
      SettingTypes.choice("init", INIT_TITLE, Initial.Rule.OPTIMAL, INIT_HELP).onlyIf(HAS_ALPHA);

  public static final String INIT_ROWS_TITLE = "Rows for initial values";
  public static final String INIT_ROWS_HELP =
      """
      How many of the first rows are used. Automatic is 6 for the mean, and all for the \
      regression. With a season, the mean takes whole seasons.""";
  public static final Setting<Integer> INIT_ROWS =
      SettingTypes.autoCount("initRows", INIT_ROWS_TITLE, Integer.MAX_VALUE, INIT_ROWS_HELP)
          .onlyIf(HAS_ALPHA, Condition.is(INIT, Initial.Rule.MEAN, Initial.Rule.REGRESSION));

  public static final String INITIAL_LEVEL_TITLE = "Initial level";
  public static final String INITIAL_LEVEL_HELP = "The level before the first row.";
  public static final Setting<OptionalDouble> INITIAL_LEVEL =
      SettingTypes.optionalNumber(
              "initialLevel", INITIAL_LEVEL_TITLE, -ANY, ANY, INITIAL_LEVEL_HELP)
          .onlyIf(HAS_ALPHA);

  public static final String INITIAL_TREND_TITLE = "Initial trend";
  public static final String INITIAL_TREND_HELP = "The change per step before the first row.";
  public static final Setting<OptionalDouble> INITIAL_TREND =
      SettingTypes.optionalNumber(
              "initialTrend", INITIAL_TREND_TITLE, -ANY, ANY, INITIAL_TREND_HELP)
          .onlyIf(
              Condition.is(
                  METHOD, Method.HOLT_WINTERS, Method.BROWN_LINEAR, Method.BROWN_QUADRATIC),
              new Condition.Either(
                  HAS_TREND, Condition.is(METHOD, Method.BROWN_LINEAR, Method.BROWN_QUADRATIC)));

  public static final String INITIAL_SEASON_TITLE = "Initial season";
  public static final String INITIAL_SEASON_HELP =
      """
      One term for each step of the first period, separated by commas: amounts for an additive \
      season, factors for a multiplicative one. Leave this empty to have them found.""";
  public static final Setting<List<Double>> INITIAL_SEASON =
      new Setting<>(
              "initialSeason",
              INITIAL_SEASON_TITLE,
              "X,...",
              INITIAL_SEASON_HELP,
              "",
              raw ->
                  SettingTypes.items(raw).stream()
                      .map(
                          item ->
                              SettingTypes.decimal(item, -ANY, ANY, " for each step of a season"))
                      .toList())
          .onlyIf(IS_HOLT_WINTERS, HAS_SEASON, DataSettings.MAY_HAVE_SEASON);

  public static final String INTERVALS_TITLE = "Intervals from";
  public static final String INTERVALS_HELP =
      """
      What the width of the intervals rests on: the model, the errors observed at each horizon, \
      the smoothed mean absolute deviation, or, for simple and Brown's smoothing, discounted least \
      squares.""";
  public static final Setting<IntervalSource> INTERVALS =
      SettingTypes.choice("intervals", INTERVALS_TITLE, IntervalSource.MODEL, INTERVALS_HELP);

  public static final String TRACKING_TITLE = "Tracking constant";
  public static final String TRACKING_HELP =
      """
      The weight of the newest error in the tracking signals and the smoothed mean absolute \
      deviation, between 0 and 1. A higher one raises the alarm sooner, and more often by chance.""";
  public static final Setting<Double> TRACKING =
      SettingTypes.number(
          "trackingConstant", TRACKING_TITLE, Trace.TRACKING, 0.0001, 0.9999, TRACKING_HELP);

  public static final String ZERO_VARIANCE_TITLE = "Variance held at 0";
  public static final String ZERO_VARIANCE_HELP =
      """
      A variance of the local linear trend model that is not estimated. Without that of the level \
      the trend is smooth, and without that of the trend its slope is fixed.""";
  public static final Setting<ZeroVariance> ZERO_VARIANCE =
      SettingTypes.choice(
              "zeroVariance", ZERO_VARIANCE_TITLE, ZeroVariance.NONE, ZERO_VARIANCE_HELP)
          .onlyIf(Condition.is(METHOD, Method.LOCAL_TREND));

  static final List<Setting<?>> ALL =
      List.of(
          METHOD,
          TREND,
          SEASON,
          ERROR,
          ALPHA,
          BETA,
          GAMMA,
          PHI,
          WINDOW,
          ZERO_VARIANCE,
          INIT,
          INIT_ROWS,
          INITIAL_LEVEL,
          INITIAL_TREND,
          INITIAL_SEASON,
          INTERVALS,
          TRACKING);

  private SmoothingSettings() {}

  private static Setting<OptionalDouble> constant(String key, String title, String help) {
    return SettingTypes.optionalNumber(key, title, 0, 1, help);
  }

  static boolean givesStart(Settings settings) {
    return settings.get(SmoothingSettings.INITIAL_LEVEL).isPresent()
        || settings.get(SmoothingSettings.INITIAL_TREND).isPresent()
        || !settings.get(SmoothingSettings.INITIAL_SEASON).isEmpty();
  }
}
