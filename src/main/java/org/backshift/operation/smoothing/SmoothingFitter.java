package org.backshift.operation.smoothing;

import java.util.List;
import java.util.OptionalDouble;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Initial;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.MovingAverage;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Start;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.series.Series;

/** The Holt-Winters node's settings applied to one series. */
public final class SmoothingFitter {
  private static final double ANY = Double.MAX_VALUE;

  private static final Setting<Method> METHOD =
      SettingTypes.choice(
          "method",
          "Method",
          Method.HOLT_WINTERS,
          "Holt-Winters covers simple smoothing, trends and seasons. The others have no season.");
  private static final Setting<EtsForm.Trend> TREND =
      SettingTypes.choice(
          "trend",
          "Trend",
          EtsForm.Trend.AUTO,
          "A damped trend levels off; an additive one goes on.");
  private static final Setting<EtsForm.Season> SEASON =
      SettingTypes.choice(
          "season", "Season", EtsForm.Season.AUTO, "A multiplicative season grows with the level.");
  private static final Setting<EtsForm.Errors> ERROR =
      SettingTypes.choice(
          "error", "Errors", EtsForm.Errors.AUTO, "Multiplicative errors grow with the level.");
  private static final Setting<OptionalDouble> ALPHA =
      constant(
          "alpha",
          "Alpha (level)",
          "The weight of the newest value in the level; for Trigg-Leach, in the tracking signal.");
  private static final Setting<OptionalDouble> BETA =
      constant("beta", "Beta (trend)", "The weight of the newest change in the trend.");
  private static final Setting<OptionalDouble> GAMMA =
      constant("gamma", "Gamma (season)", "The weight of the newest value in the season.");
  private static final Setting<OptionalDouble> PHI =
      constant("phi", "Phi (damping)", "The share of a damped trend that is left after each step.");
  private static final Setting<Integer> WINDOW =
      SettingTypes.autoCount(
          "window", "Window", MovingAverage.MAX_WINDOW, "How many rows the moving average spans.");
  private static final Setting<Initial.Rule> INIT =
      SettingTypes.choice(
          "init",
          "Initial values",
          Initial.Rule.OPTIMAL,
          "Optimised, from the first observations, the mean of the first rows, or a regression on"
              + " trend and season.");
  private static final Setting<Integer> INIT_ROWS =
      SettingTypes.autoCount(
          "initRows",
          "Rows for initial values",
          Integer.MAX_VALUE,
          "How many rows the mean or the regression uses. Automatic is 6 for the mean, and all for"
              + " the regression.");
  private static final Setting<OptionalDouble> INITIAL_LEVEL =
      SettingTypes.optionalNumber(
          "initialLevel", "Initial level", -ANY, ANY, "The level before the first row.");
  private static final Setting<OptionalDouble> INITIAL_TREND =
      SettingTypes.optionalNumber(
          "initialTrend", "Initial trend", -ANY, ANY, "The trend before the first row.");
  private static final Setting<List<Double>> INITIAL_SEASON =
      new Setting<>(
          "initialSeason",
          "Initial season",
          "X,...",
          "The seasonal terms of the first period, in its order.",
          "",
          raw ->
              SettingTypes.items(raw).stream()
                  .map(item -> SettingTypes.decimal(item, -ANY, ANY, " for each step of a season"))
                  .toList());
  private static final Setting<Intervals> INTERVALS =
      SettingTypes.choice(
          "intervals",
          "Intervals from",
          Intervals.MODEL,
          "The model, the errors observed at each horizon, or the smoothed mean absolute deviation.");

  static final List<Setting<?>> SETTINGS =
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
          INIT,
          INIT_ROWS,
          INITIAL_LEVEL,
          INITIAL_TREND,
          INITIAL_SEASON,
          INTERVALS);

  private final Smoothing request;
  private final TransformChoice transform;
  private final Intervals intervals;
  private final int givenPeriod;

  public SmoothingFitter(Settings settings) {
    Start given =
        new Start(
            settings.get(INITIAL_LEVEL).orElse(Double.NaN),
            settings.get(INITIAL_TREND).orElse(Double.NaN),
            settings.get(INITIAL_SEASON).stream().mapToDouble(term -> term).toArray());
    request =
        new Smoothing(
            settings.get(METHOD),
            new EtsForm(settings.get(ERROR), settings.get(TREND), settings.get(SEASON)),
            new Constants(
                settings.get(ALPHA).orElse(Double.NaN),
                settings.get(BETA).orElse(Double.NaN),
                settings.get(GAMMA).orElse(Double.NaN),
                settings.get(PHI).orElse(Double.NaN)),
            settings.get(WINDOW),
            new Initial(settings.get(INIT), settings.get(INIT_ROWS), given),
            Transform.NONE);
    transform = new TransformChoice(settings);
    intervals = settings.get(INTERVALS);
    givenPeriod = settings.get(DataSettings.PERIOD);
  }

  /** Refuses the settings that no series could satisfy. */
  void checkSettings() {
    Settings.checkWithEngine(() -> request.requireSuits(givenPeriod));
  }

  private static Setting<OptionalDouble> constant(String key, String title, String help) {
    return SettingTypes.optionalNumber(key, title, 0, 1, help + " Auto optimises it.");
  }

  public FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);
    SeriesWarnings.noteOutlier(series, notes);
    SeriesWarnings.noteSingleValue(series, notes);
    Transform chosen = transform.of(series);
    if (request.method() == Method.HOLT_WINTERS) {
      if (request.form().isMultiplicative()) {
        SmoothingForecaster.requirePositive(
            series, chosen, "Correct the value, or choose an additive or automatic form.");
      }
      noteDroppedSeason(series, notes);
    }
    SmoothingFit fit =
        request.withTransform(chosen).fit(series.values(), series.period(), checkpoint);
    SeriesWarnings.noteExactFit(fit.statistics(), notes);
    if (fit.smoother() instanceof Ets ets && !ets.isStable(series.values().length)) {
      notes.warn(
          "had unstable constants",
          "With these constants old errors grow instead of fading, so the forecasts are unreliable."
              + " Lower beta or gamma, or let them be optimised.");
    }
    return new FittedSeries(series, new SmoothingForecaster(fit, intervals));
  }

  private void noteDroppedSeason(Series series, Notes notes) {
    EtsForm.Season season = request.form().season();
    boolean asked = season != EtsForm.Season.AUTO || !Double.isNaN(request.constants().gamma());
    if (season == EtsForm.Season.NONE || Smoothing.bearsSeason(series.values(), series.period())) {
      return;
    }
    if (series.period() > 1) {
      notes.warn(
          "had the season dropped",
          "The season was dropped, as it needs two periods, "
              + Numbers.count(2L * series.period(), "value")
              + ", and there are "
              + Vectors.countObserved(series.values())
              + ".");
    } else if (asked) {
      notes.warn(
          "had the season dropped",
          "The season was dropped, as the series has no period. Set "
              + DataSettings.PERIOD.label()
              + ".");
    }
  }

  static boolean givesStart(Settings settings) {
    return settings.get(INITIAL_LEVEL).isPresent()
        || settings.get(INITIAL_TREND).isPresent()
        || !settings.get(INITIAL_SEASON).isEmpty();
  }
}
