package org.backshift.operation.decompose;

import java.util.List;
import org.backshift.engine.decompose.Decomposer;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;

/** The settings of the Decomposition node. */
public final class DecompositionSettings {
  private static final int LONGEST_SEASON = 100_000;
  private static final int MOST_SEASONS = 5;
  private static final int LONGEST_WINDOW = 1_000_000;

  /** How the components combine. */
  enum Form {
    ADDITIVE,
    MULTIPLICATIVE
  }

  /** Whether unusual values lose their weight. */
  enum Robust {
    YES,
    NO
  }

  public static final String FORM_TITLE = "Form";
  public static final String FORM_HELP =
      """
      Additive parts are amounts that add up to the value. Multiplicative suits swings that grow \
      with the level: season and remainder are then factors, where 1.2 is 20% above the trend.""";
  public static final Setting<Form> FORM =
      SettingTypes.choice("form", FORM_TITLE, Form.ADDITIVE, FORM_HELP);

  public static final String SEASONS_TITLE = "Several seasons";
  public static final String SEASONS_HELP =
      """
      The lengths of all seasons, separated by commas: 7,365 for the week and the year in daily \
      data, 24,168 for the day and the week in hourly data. Each gets a column of its own. Left \
      empty, there is one, of the season length.""";
  public static final Setting<List<Integer>> SEASONS =
      new Setting<>(
          "seasons", SEASONS_TITLE, "N,...", SEASONS_HELP, "", DecompositionSettings::readSeasons);

  public static final String ROBUST_TITLE = "Robust";
  public static final String ROBUST_HELP =
      "Whether values far from the rest lose their say, so that they stay in the remainder.";
  public static final Setting<Robust> ROBUST =
      SettingTypes.choice("robust", ROBUST_TITLE, Robust.YES, ROBUST_HELP);

  public static final String PERIODIC_TITLE = "Fixed season";
  public static final String PERIODIC_HELP = "Keeps the seasonal pattern the same throughout.";
  public static final Setting<Boolean> PERIODIC =
      SettingTypes.toggle("periodic", PERIODIC_TITLE, PERIODIC_HELP);

  public static final String SEASON_WINDOW_TITLE = "Season window";
  public static final String SEASON_WINDOW_HELP =
      """
      Over how many seasons the pattern is smoothed; with fewer it changes faster. Automatic is \
      11, and 4 more for each longer season.""";
  public static final Setting<Integer> SEASON_WINDOW =
      SettingTypes.autoCount(
              "seasonWindow", SEASON_WINDOW_TITLE, LONGEST_WINDOW, SEASON_WINDOW_HELP)
          .onlyIf(Condition.differs(PERIODIC, true));

  public static final String TREND_WINDOW_TITLE = "Trend window";
  public static final String TREND_WINDOW_HELP =
      """
      Over how many steps the trend is smoothed; with more it is straighter. Automatic is a little \
      under two seasons, or a fifth of a series that has no season.""";
  public static final Setting<Integer> TREND_WINDOW =
      SettingTypes.autoCount("trendWindow", TREND_WINDOW_TITLE, LONGEST_WINDOW, TREND_WINDOW_HELP);

  static final List<Setting<?>> ALL =
      List.of(FORM, SEASONS, ROBUST, PERIODIC, SEASON_WINDOW, TREND_WINDOW);

  private DecompositionSettings() {}

  private static List<Integer> readSeasons(Object raw) {
    List<Integer> seasons =
        SettingTypes.items(raw).stream()
            .map(item -> SettingTypes.whole(item, 2, LONGEST_SEASON, " for each season"))
            .distinct()
            .sorted()
            .toList();
    SettingTypes.require(seasons.size() <= MOST_SEASONS, "up to " + MOST_SEASONS + " seasons");
    return seasons;
  }

  static Decomposer decomposer(Settings settings) {
    return new Decomposer(
        settings.get(PERIODIC) ? Decomposer.PERIODIC : window(settings.get(SEASON_WINDOW)),
        window(settings.get(TREND_WINDOW)),
        settings.get(ROBUST) == Robust.YES);
  }

  /** A window has a middle and a neighbour on either side. */
  private static int window(int typed) {
    return typed == 0 ? Decomposer.AUTOMATIC : Math.max(3, typed | 1);
  }
}
