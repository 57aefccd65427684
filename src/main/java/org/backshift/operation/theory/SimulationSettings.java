package org.backshift.operation.theory;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;

/** How many paths to draw, with which errors, and what to read off them. */
final class SimulationSettings {
  /** The most paths times steps of one series, which are held while their quantiles are found. */
  static final int MOST_VALUES = 10_000_000;

  private static final int MOST_PATHS = 1_000_000;

  /** Where the errors come from. */
  enum Errors {
    NORMAL,
    RESAMPLE
  }

  static final Setting<Integer> LENGTH =
      SettingTypes.count(
          "length",
          "Length",
          200,
          1,
          1_000_000,
          "Without a model: the number of values in each series.");
  static final Setting<Double> START =
      SettingTypes.number(
          "start",
          "Starting level",
          0,
          -Double.MAX_VALUE,
          Double.MAX_VALUE,
          "Without a model: the level from which a series with differences sets out.");
  static final Setting<Integer> PATHS =
      SettingTypes.autoCount(
          "paths",
          "Paths",
          MOST_PATHS,
          "How many paths to draw for each series. Automatic is 1,000 from a model, and 1 from typed coefficients.");
  static final Setting<Errors> ERRORS =
      SettingTypes.choice(
          "errors",
          "Errors",
          Errors.NORMAL,
          "Draw normal errors, or resample the model's own, which keeps their skew and heavy tails.");
  static final Setting<Integer> SEED =
      SettingTypes.count(
          "seed",
          "Seed",
          1,
          Integer.MIN_VALUE,
          Integer.MAX_VALUE,
          "The same seed gives the same paths.");
  static final Setting<OptionalDouble> THRESHOLD =
      new Setting<>(
          "threshold",
          "Threshold",
          "X",
          "The summary gives the chance that a path's total is above this.",
          "",
          raw ->
              raw.toString().isBlank()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(
                      SettingTypes.decimal(
                          raw, -Double.MAX_VALUE, Double.MAX_VALUE, ", or leave it empty")));
  static final Setting<Integer> TOTAL_FROM =
      SettingTypes.count(
          "totalFrom",
          "First step of the total",
          1,
          1,
          1_000_000,
          "The total runs from this step to the last.");
  static final Setting<OptionalInt> KEEP_PATHS =
      SettingTypes.optionalCount(
          "keepPaths",
          "Paths in the table",
          MOST_PATHS,
          "How many paths of each series the simulated table holds. Automatic is all, up to 10 million rows. The other tables use all paths.");

  private SimulationSettings() {}

  static int paths(Settings settings, boolean fitted) {
    int given = settings.get(PATHS);
    return given > 0 ? given : fitted ? 1000 : 1;
  }

  /** Refuses steps that the paths or the total cannot have. */
  static void requireSteps(Settings settings, int paths, int steps) {
    if ((long) paths * steps > MOST_VALUES) {
      throw new InputException(
          Numbers.count(paths, "path")
              + " of "
              + Numbers.count(steps, "step")
              + " are more than the "
              + Numbers.count(MOST_VALUES, "value")
              + " allowed for one series. Lower "
              + PATHS.label()
              + ", or draw fewer steps.");
    }
    if (settings.get(TOTAL_FROM) > steps) {
      throw new InputException(
          "The paths have only "
              + Numbers.count(steps, "step")
              + ". Lower "
              + TOTAL_FROM.label()
              + ", or draw more steps.");
    }
  }

  /**
   * How many paths of each series go into the table.
   *
   * @param steps summed over the series
   */
  static int keptPaths(Settings settings, int paths, long steps, Monitor monitor) {
    OptionalInt given = settings.get(KEEP_PATHS);
    int kept = Math.min(paths, given.orElse((int) Math.max(1, MOST_VALUES / Math.max(1, steps))));
    long rows = Math.max(1, kept) * steps;
    if (rows > Forecasting.MAX_ROWS) {
      throw new InputException(
          "The simulation would have "
              + Numbers.count(rows, "row")
              + ", and at most "
              + Numbers.count(Forecasting.MAX_ROWS, "row")
              + " are allowed. Lower "
              + KEEP_PATHS.label()
              + ", or draw fewer steps or series.");
    }
    if (given.isEmpty() && kept < paths) {
      monitor.warn(
          "To limit its size, the simulated table holds "
              + Numbers.count(kept, "path")
              + " of each series. The other tables use all "
              + Numbers.count(paths, "path")
              + ". Set "
              + KEEP_PATHS.label()
              + " to choose.");
    }
    return kept;
  }
}
