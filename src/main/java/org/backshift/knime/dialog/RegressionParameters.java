package org.backshift.knime.dialog;

import org.backshift.operation.regression.RegressionSettings;
import org.backshift.operation.shared.RegressorSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/**
 * A regression's terms and how they are chosen. It repeats the fields of {@link
 * RegressorParameters}, since the trend and the dummies are basic here, and only an annotation can
 * say so.
 */
@LoadDefaultsForAbsentFields
@Layout(Sections.Regressors.class)
public final class RegressionParameters implements NodeParameters {
  @Widget(
      title = RegressorSettings.REGRESSORS_TITLE,
      description = RegressorSettings.REGRESSORS_HELP)
  @ChoicesProvider(ColumnChoices.All.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] regressors = Defaults.names(RegressorSettings.REGRESSORS);

  @Widget(title = RegressorSettings.LAGS_TITLE, description = RegressorSettings.LAGS_HELP)
  @Advanced
  String regressorLags = RegressorSettings.LAGS.defaultText();

  @Widget(title = RegressorSettings.PRODUCTS_TITLE, description = RegressorSettings.PRODUCTS_HELP)
  @Advanced
  @TextInputWidget(placeholder = "For example Price*Region")
  String products = RegressorSettings.PRODUCTS.defaultText();

  @Widget(title = RegressorSettings.TREND_TITLE, description = RegressorSettings.TREND_HELP)
  boolean linearTrend = RegressorSettings.TREND.defaultValue();

  @Widget(title = RegressorSettings.DEGREE_TITLE, description = RegressorSettings.DEGREE_HELP)
  @Advanced
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int trendDegree = RegressorSettings.DEGREE.defaultValue();

  @Widget(title = RegressorSettings.DUMMIES_TITLE, description = RegressorSettings.DUMMIES_HELP)
  boolean seasonalDummies = RegressorSettings.DUMMIES.defaultValue();

  @Widget(title = RegressorSettings.FOURIER_TITLE, description = RegressorSettings.FOURIER_HELP)
  @Advanced
  @TextInputWidget(placeholder = "For example 52.18:5")
  String fourier = RegressorSettings.FOURIER.defaultText();

  @Widget(
      title = RegressionSettings.VALUE_LAGS_TITLE,
      description = RegressionSettings.VALUE_LAGS_HELP)
  @Advanced
  @TextInputWidget(placeholder = "For example 1,12")
  String valueLags = RegressionSettings.VALUE_LAGS.defaultText();

  @Widget(title = RegressionSettings.CONSTANT_TITLE, description = RegressionSettings.CONSTANT_HELP)
  @ValueSwitchWidget
  @Advanced
  Constant constant = Defaults.choice(RegressionSettings.CONSTANT, Constant.class);

  @Widget(title = RegressionSettings.SELECT_TITLE, description = RegressionSettings.SELECT_HELP)
  @ValueReference(Fields.Select.class)
  @Layout(Sections.Selection.class)
  Select select = Defaults.choice(RegressionSettings.SELECT, Select.class);

  @Widget(
      title = RegressionSettings.CRITERION_TITLE,
      description = RegressionSettings.CRITERION_HELP)
  @ValueReference(Fields.Score.class)
  @Layout(Sections.Selection.class)
  @Effect(predicate = Rules.Selects.class, type = EffectType.SHOW)
  Score criterion = Defaults.choice(RegressionSettings.CRITERION, Score.class);

  @Widget(title = RegressionSettings.ENTER_TITLE, description = RegressionSettings.ENTER_HELP)
  @Layout(Sections.Selection.class)
  @Effect(predicate = Rules.TestsToEnter.class, type = EffectType.SHOW)
  double enter = RegressionSettings.ENTER.defaultValue();

  @Widget(title = RegressionSettings.REMOVE_TITLE, description = RegressionSettings.REMOVE_HELP)
  @Layout(Sections.Selection.class)
  @Effect(predicate = Rules.TestsToRemove.class, type = EffectType.SHOW)
  double remove = RegressionSettings.REMOVE.defaultValue();

  @Widget(title = RegressionSettings.WEIGHTS_TITLE, description = RegressionSettings.WEIGHTS_HELP)
  @ChoicesProvider(ColumnChoices.OptionalNumeric.class)
  @Layout(Sections.Estimation.class)
  String weights = RegressionSettings.WEIGHTS.defaultText();

  @Widget(title = RegressionSettings.DISCOUNT_TITLE, description = RegressionSettings.DISCOUNT_HELP)
  @Layout(Sections.Estimation.class)
  double discount = RegressionSettings.DISCOUNT.defaultValue();

  @Widget(title = RegressionSettings.LEVEL_TITLE, description = RegressionSettings.LEVEL_HELP)
  @Layout(Sections.AdvancedOutput.class)
  double level = RegressionSettings.LEVEL.defaultValue();

  @Widget(
      title = RegressionSettings.INTERVALS_TITLE,
      description = RegressionSettings.INTERVALS_HELP)
  @ValueSwitchWidget
  @Layout(Sections.AdvancedOutput.class)
  Limits intervals = Defaults.choice(RegressionSettings.INTERVALS, Limits.class);

  enum Constant {
    @Label(value = "Yes", description = "The usual choice.")
    YES,
    @Label(value = "No", description = "Forces the equation through the origin.")
    NO
  }

  public enum Select {
    @Label(value = "None", description = "Keeps every term.")
    NONE,
    @Label(value = "Forward", description = "Starts without terms, and adds the best at each step.")
    FORWARD,
    @Label(
        value = "Backward",
        description = "Starts with all terms, and removes the weakest at each step.")
    BACKWARD,
    @Label(value = "Stepwise", description = "As forward, but a step may also remove a term.")
    STEPWISE,
    @Label(
        value = "Best subset",
        description = "Finds the best model of each size, and takes the best of those.")
    BEST
  }

  public enum Score {
    @Label(value = "AICc", description = "AIC corrected for few rows; the usual choice.")
    AICC,
    @Label(value = "AIC", description = "Akaike's criterion.")
    AIC,
    @Label(value = "BIC", description = "Keeps fewer terms.")
    BIC,
    @Label(value = "Mallows' Cp", description = "Much like AIC. It needs more rows than terms.")
    CP,
    @Label(value = "Adjusted R-squared", description = "Keeps the most terms.")
    ADJUSTED_R2,
    @Label(
        value = "P-value",
        description = "Tests each term that enters or leaves. Not for the best subset.")
    P_VALUE
  }

  enum Limits {
    @Label(value = "New value", description = "Prediction intervals.")
    PREDICTION,
    @Label(value = "Mean", description = "Confidence intervals of the mean response.")
    MEAN
  }
}
