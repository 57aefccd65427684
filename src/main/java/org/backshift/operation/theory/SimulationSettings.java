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
public final class SimulationSettings {
  /** The most paths times steps of one series, which are held while their quantiles are found. */
  static final int MOST_VALUES = 10_000_000;

  private static final int MOST_PATHS = 1_000_000;

  /** Where the errors come from. */
  enum Errors {
    NORMAL,
    RESAMPLE
  }

  public static final String LENGTH_TITLE = "Length";
  public static final String LENGTH_HELP = "The number of values in each new series.";
  public static final Setting<Integer> LENGTH =
      SettingTypes.count("length", LENGTH_TITLE, 200, 1, 1_000_000, LENGTH_HELP);

  public static final String START_TITLE = "Starting level";
  public static final String START_HELP =
      "The level from which a series with differences sets out.";
  public static final Setting<Double> START =
      SettingTypes.number("start", START_TITLE, 0, -Double.MAX_VALUE, Double.MAX_VALUE, START_HELP)
          .onlyIf(TypedModel.HAS_DIFFERENCES);

  public static final String PATHS_TITLE = "Paths";
  public static final String PATHS_HELP =
      """
      How many paths to draw for each series. Automatic is 1,000 from a model, and 1 from typed \
      coefficients. With 1,000 paths a chance is good to about 3 percentage points, with 10,000 \
      to about 1.""";
  public static final Setting<Integer> PATHS =
      SettingTypes.autoCount("paths", PATHS_TITLE, MOST_PATHS, PATHS_HELP);

  public static final String ERRORS_TITLE = "Errors";
  public static final String ERRORS_HELP =
      "Draw normal errors, or resample the model's own, which keeps their skew and heavy tails.";
  public static final Setting<Errors> ERRORS =
      SettingTypes.choice("errors", ERRORS_TITLE, Errors.NORMAL, ERRORS_HELP);

  public static final String SEED_TITLE = "Seed";
  public static final String SEED_HELP =
      "Any whole number. The same seed gives the same paths, and another gives new ones.";
  public static final Setting<Integer> SEED =
      SettingTypes.count("seed", SEED_TITLE, 1, Integer.MIN_VALUE, Integer.MAX_VALUE, SEED_HELP);

  public static final String THRESHOLD_TITLE = "Threshold";
  public static final String THRESHOLD_HELP =
      """
      A number, such as next year's budget. The summary gives the chance that the total of a \
      path is above it. Leave this empty for none.""";
  public static final Setting<OptionalDouble> THRESHOLD =
      new Setting<>(
          "threshold",
          THRESHOLD_TITLE,
          "X",
          THRESHOLD_HELP,
          "",
          raw ->
              raw.toString().isBlank()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(
                      SettingTypes.decimal(
                          raw, -Double.MAX_VALUE, Double.MAX_VALUE, ", or leave it empty")));

  public static final String TOTAL_FROM_TITLE = "First step of the total";
  public static final String TOTAL_FROM_HELP =
      """
      The total runs from this step to the last. If monthly data end in September, next year's \
      total is steps 4 to 15.""";
  public static final Setting<Integer> TOTAL_FROM =
      SettingTypes.count("totalFrom", TOTAL_FROM_TITLE, 1, 1, 1_000_000, TOTAL_FROM_HELP);

  public static final String KEEP_PATHS_TITLE = "Paths in the table";
  public static final String KEEP_PATHS_HELP =
      """
      How many paths of each series the simulated table holds. Automatic is all, up to 10 \
      million rows. 0 saves time if you need only the other tables, which use all paths.""";
  public static final Setting<OptionalInt> KEEP_PATHS =
      SettingTypes.optionalCount("keepPaths", KEEP_PATHS_TITLE, MOST_PATHS, KEEP_PATHS_HELP);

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
