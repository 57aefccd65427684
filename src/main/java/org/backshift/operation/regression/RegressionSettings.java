package org.backshift.operation.regression;

import java.util.ArrayList;
import java.util.List;
import org.backshift.engine.regression.Selection;
import org.backshift.model.regression.RegressionForecaster;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.table.InputException;

/** The settings that the Regression Learner does not share with the ARIMA Learner. */
public final class RegressionSettings {
  /** Whether there is an intercept. */
  enum Constant {
    YES,
    NO
  }

  public static final String VALUE_LAGS_TITLE = "Lags of the value";
  public static final String VALUE_LAGS_HELP =
      """
      The series' own earlier values as terms, separated by commas: 1,12 takes those of one and \
      of twelve steps before. A forecast feeds its own steps back in.""";
  public static final Setting<List<Integer>> VALUE_LAGS =
      new Setting<>(
          "valueLags",
          VALUE_LAGS_TITLE,
          "1,2,...",
          VALUE_LAGS_HELP,
          "",
          raw -> RegressorSettings.readLags(raw, 1));

  public static final String CONSTANT_TITLE = "Constant";
  public static final String CONSTANT_HELP =
      "Whether the equation has an intercept. Without one, it is 0 where all terms are 0.";
  public static final Setting<Constant> CONSTANT =
      SettingTypes.choice("constant", CONSTANT_TITLE, Constant.YES, CONSTANT_HELP);

  public static final String WEIGHTS_TITLE = "Weights";
  public static final String WEIGHTS_HELP =
      """
      A column that says how precise each row is, such as the number of cases behind an average. \
      Twice the weight means half the variance, and 0 leaves a row out.""";
  public static final Setting<String> WEIGHTS =
      SettingTypes.text("weights", WEIGHTS_TITLE, "COL", "", WEIGHTS_HELP);

  public static final String DISCOUNT_TITLE = "Discount factor";
  public static final String DISCOUNT_HELP =
      """
      Lets old rows fade, for effects that change slowly. With 0.95, each row counts 95% as much \
      as the next; with 1, all count the same.""";
  public static final Setting<Double> DISCOUNT =
      SettingTypes.number("discount", DISCOUNT_TITLE, 1, 0.1, 1, DISCOUNT_HELP);

  public static final String SELECT_TITLE = "Select terms";
  public static final String SELECT_HELP =
      """
      Keeps only the terms that earn their place. Forward adds one at a time, backward removes \
      them, and stepwise does both. Best finds the best of all subsets of up to 30 terms. The \
      levels of a category stay together, as do the seasonal dummies.""";
  public static final Setting<Selection.Method> SELECT =
      SettingTypes.choice("select", SELECT_TITLE, Selection.Method.NONE, SELECT_HELP);

  private static final Condition SELECTS = Condition.isNot(SELECT, Selection.Method.NONE);

  public static final String CRITERION_TITLE = "Criterion";
  public static final String CRITERION_HELP =
      """
      The score that ranks the models, by weighing fit against the number of terms. With p-value, \
      an F test decides each step instead.""";
  public static final Setting<Selection.Score> CRITERION =
      SettingTypes.choice("criterion", CRITERION_TITLE, Selection.Score.AICC, CRITERION_HELP)
          .onlyIf(SELECTS);

  private static final Condition TESTS = Condition.is(CRITERION, Selection.Score.P_VALUE);

  public static final String ENTER_TITLE = "P-value to enter";
  public static final String ENTER_HELP = "A term enters if its p-value is below this.";
  public static final Setting<Double> ENTER =
      SettingTypes.number("enter", ENTER_TITLE, 0.15, 0, 1, ENTER_HELP)
          .onlyIf(Condition.is(SELECT, Selection.Method.FORWARD, Selection.Method.STEPWISE), TESTS);

  public static final String REMOVE_TITLE = "P-value to remove";
  public static final String REMOVE_HELP = "A term leaves if its p-value is above this.";
  public static final Setting<Double> REMOVE =
      SettingTypes.number("remove", REMOVE_TITLE, 0.15, 0, 1, REMOVE_HELP)
          .onlyIf(
              Condition.is(SELECT, Selection.Method.BACKWARD, Selection.Method.STEPWISE), TESTS);

  public static final String LEVEL_TITLE = "Interval level";
  public static final String LEVEL_HELP =
      "The level of the limits beside the coefficients and the fitted values, in percent.";
  public static final Setting<Double> LEVEL =
      SettingTypes.number("level", LEVEL_TITLE, 95, 1, 99.999, LEVEL_HELP);

  public static final String INTERVALS_TITLE = "Intervals of forecasts";
  public static final String INTERVALS_HELP =
      """
      What the limits that the Predictor gives from this model should hold: a new value, or the \
      mean of all values with those regressors, which is narrower. The fitted table has both.""";
  public static final Setting<RegressionForecaster.Limits> INTERVALS =
      SettingTypes.choice(
          "intervals", INTERVALS_TITLE, RegressionForecaster.Limits.PREDICTION, INTERVALS_HELP);

  private RegressionSettings() {}

  /** Refuses the choices that contradict each other. */
  static Selection selection(Settings settings) {
    Selection selection =
        new Selection(
            settings.get(SELECT),
            settings.get(CRITERION),
            settings.get(ENTER),
            settings.get(REMOVE));
    boolean tests = selection.score() == Selection.Score.P_VALUE;
    if (tests && selection.method() == Selection.Method.BEST) {
      throw new InputException(
          "P-values compare only models that differ by one term, so they cannot rank the best subsets. Choose another "
              + CRITERION.label()
              + ".");
    }
    if (tests
        && selection.method() == Selection.Method.STEPWISE
        && selection.enter() > selection.remove()) {
      throw new InputException(
          "A term could enter only to leave again. Make "
              + ENTER.label()
              + " no larger than "
              + REMOVE.label()
              + ".");
    }
    return selection;
  }

  /**
   * The columns to read along each series: the regressors, then any weights that are none of them.
   */
  static List<String> columns(Settings settings) {
    List<String> columns = new ArrayList<>(settings.get(RegressorSettings.REGRESSORS));
    String weights = settings.get(WEIGHTS);
    if (!weights.isEmpty() && !columns.contains(weights)) {
      columns.add(weights);
    }
    return columns;
  }
}
