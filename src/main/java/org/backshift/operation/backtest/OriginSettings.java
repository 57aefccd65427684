package org.backshift.operation.backtest;

import org.backshift.model.shared.Numbers;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;

/** Where a backtest cuts a series. This depends on its length and period, never on its values. */
public final class OriginSettings {
  private static final int USUAL_ORIGINS = 5;
  private static final int FEWEST_TO_LEARN_FROM = 2;
  private static final int MOST = 1_000_000;

  /** Which rows a model learns from. */
  enum Window {
    GROWING,
    SLIDING,
    HOLD_OUT
  }

  /**
   * The origins of one series, each as the index of the first row to forecast.
   *
   * @param rows the length of a sliding window, or 0
   */
  record Origins(int first, int spacing, int count, int horizon, int rows) {
    int at(int origin) {
      return first + origin * spacing;
    }

    /** The first row to learn from, in a history that starts at an index. */
    int start(int origin, int earliest) {
      return rows == 0 ? earliest : at(origin) - rows;
    }

    Origins shifted(int steps) {
      return new Origins(first + steps, spacing, count, horizon, rows);
    }

    /** How many forecasts a model makes. They are numbered by origin, then by step. */
    int forecasts() {
      return count * horizon;
    }

    /** The index of the row that a forecast is for. */
    int target(int forecast) {
      return at(forecast / horizon) + forecast % horizon;
    }
  }

  public static final String HORIZON_HELP =
      """
      How many steps to forecast from each origin. Use the number that you really need. \
      Automatic is two seasons, or 10 steps without a season, and at most a quarter of the \
      series.""";
  public static final Setting<Integer> HORIZON =
      SettingTypes.autoCount(
          "horizon", Forecasting.HORIZON_TITLE, Forecasting.MAX_HORIZON, HORIZON_HELP);

  public static final String WINDOW_TITLE = "Window";
  public static final String WINDOW_HELP =
      """
      Growing learns from all rows before each origin, sliding from the latest ones. A hold-out \
      has one origin.""";
  public static final Setting<Window> WINDOW =
      SettingTypes.choice("window", WINDOW_TITLE, Window.GROWING, WINDOW_HELP);

  static final Condition HAS_SEVERAL = Condition.isNot(WINDOW, Window.HOLD_OUT);

  public static final String ORIGINS_TITLE = "Origins";
  public static final String ORIGINS_HELP =
      """
      From how many points in the past to forecast. More give steadier figures, and take longer. \
      Automatic is up to 5, in the second half of the series.""";
  public static final Setting<Integer> ORIGINS =
      SettingTypes.autoCount("origins", ORIGINS_TITLE, 10_000, ORIGINS_HELP).onlyIf(HAS_SEVERAL);

  public static final String SPACING_TITLE = "Steps between origins";
  public static final String SPACING_HELP =
      """
      1 uses neighbouring rows. Automatic spreads the origins out, each by up to the steps to \
      forecast.""";
  public static final Setting<Integer> SPACING =
      SettingTypes.autoCount("spacing", SPACING_TITLE, MOST, SPACING_HELP)
          .onlyIf(HAS_SEVERAL, Condition.differs(ORIGINS, 1));

  public static final String WINDOW_ROWS_TITLE = "Rows in a sliding window";
  public static final String WINDOW_ROWS_HELP =
      """
      How many rows each model learns from. Automatic is as many as come before the first \
      origin.""";
  public static final Setting<Integer> WINDOW_ROWS =
      SettingTypes.autoCount("windowRows", WINDOW_ROWS_TITLE, MOST, WINDOW_ROWS_HELP)
          .onlyIf(Condition.is(WINDOW, Window.SLIDING));

  private final int horizon;
  private final boolean sliding;
  private final int origins;
  private final int spacing;
  private final int windowRows;

  OriginSettings(Settings settings) {
    horizon = settings.get(HORIZON);
    sliding = settings.get(WINDOW) == Window.SLIDING;
    origins = settings.get(WINDOW) == Window.HOLD_OUT ? 1 : settings.get(ORIGINS);
    spacing = settings.get(SPACING);
    windowRows = sliding ? settings.get(WINDOW_ROWS) : 0;
  }

  /**
   * The origins among the rows from one index to before another. The last forecasts the last row.
   *
   * @throws InputException if the rows are too few for any
   */
  Origins of(int start, int end, int period, Notes notes) {
    int rows = Math.max(0, end - start);
    int steps = horizon > 0 ? horizon : automaticHorizon(rows, period);
    int last = rows - steps;
    int fewest = Math.max(FEWEST_TO_LEARN_FROM, windowRows);
    if (last < fewest) {
      throw tooShort(rows, steps, fewest);
    }
    int wanted = origins > 0 ? origins : USUAL_ORIGINS;
    // A model learnt from much less than the real one says little about it.
    int enough = windowRows > 0 ? fewest : Math.max(fewest, Math.max((rows + 1) / 2, 2 * period));
    int room = last - (enough <= last ? enough : Math.min(last, Math.max(fewest, rows / 2)));
    int apart = spacing > 0 ? spacing : automaticSpacing(room, wanted, steps, period);
    int count = Math.min(wanted, (origins > 0 ? last - fewest : room) / apart + 1);
    if (count < origins) {
      notes.warn(
          "had room for fewer origins",
          "There is room for only "
              + Numbers.count(count, "origin")
              + ". Lower "
              + ORIGINS.label()
              + " or the steps to forecast.");
    }
    int first = last - (count - 1) * apart;
    int window = windowRows > 0 ? windowRows : first;
    return new Origins(start + first, apart, count, steps, sliding ? window : 0);
  }

  /** Leaves two periods to learn a season from, where the series has more than that. */
  private static int automaticHorizon(int rows, int period) {
    int steps = Math.min(Forecasting.defaultHorizon(period), rows / 4);
    return Math.max(1, rows > 2 * period ? Math.min(steps, rows - 2 * period) : steps);
  }

  /** Avoids whole periods, with which each step would always meet the same part of the season. */
  private static int automaticSpacing(int room, int count, int steps, int period) {
    int apart = Math.max(1, Math.min(steps, room / Math.max(1, count - 1)));
    return period > 1 && apart % period == 0 ? apart - 1 : apart;
  }

  private InputException tooShort(int rows, int steps, int fewest) {
    return new InputException(
        "With "
            + Numbers.count(rows, "row")
            + " of history, it is too short to learn from "
            + fewest
            + " and forecast "
            + steps
            + ". Supply more rows"
            + (steps > 1 ? ", or lower " + HORIZON.label() : "")
            + (windowRows > 0 ? ", or lower " + WINDOW_ROWS.label() : "")
            + ".");
  }
}
