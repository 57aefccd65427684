package org.backshift.knime.dialog;

import org.backshift.operation.shared.OrderSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** How the orders that are set to "auto" are found. */
@LoadDefaultsForAbsentFields
public final class SearchParameters implements NodeParameters {
  @Widget(title = OrderSettings.SEARCH_TITLE, description = OrderSettings.SEARCH_HELP)
  @ValueSwitchWidget
  @ValueReference(Fields.Search.class)
  Search search = Defaults.choice(OrderSettings.SEARCH, Search.class);

  @Widget(title = OrderSettings.MAX_TERMS_TITLE, description = OrderSettings.MAX_TERMS_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.FullSearch.class, type = EffectType.SHOW)
  int maxTerms = OrderSettings.MAX_TERMS.defaultValue();

  @Widget(title = OrderSettings.CRITERION_TITLE, description = OrderSettings.CRITERION_HELP)
  @ValueSwitchWidget
  Criterion criterion = Defaults.choice(OrderSettings.CRITERION, Criterion.class);

  @Widget(title = OrderSettings.TEST_TITLE, description = OrderSettings.TEST_HELP)
  @ValueSwitchWidget
  @Effect(predicate = Rules.DOpen.class, type = EffectType.SHOW)
  DifferencingTest test = Defaults.choice(OrderSettings.TEST, DifferencingTest.class);

  @Widget(title = OrderSettings.MAX_P_TITLE, description = OrderSettings.MAX_P_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.POpen.class, type = EffectType.SHOW)
  int maxP = OrderSettings.MAX_P.defaultValue();

  @Widget(title = OrderSettings.MAX_D_TITLE, description = OrderSettings.MAX_D_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.DOpen.class, type = EffectType.SHOW)
  int maxD = OrderSettings.MAX_D.defaultValue();

  @Widget(title = OrderSettings.MAX_Q_TITLE, description = OrderSettings.MAX_Q_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.QOpen.class, type = EffectType.SHOW)
  int maxQ = OrderSettings.MAX_Q.defaultValue();

  @Widget(
      title = OrderSettings.MAX_SEASONAL_P_TITLE,
      description = OrderSettings.MAX_SEASONAL_P_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.SeasonalPOpen.class, type = EffectType.SHOW)
  int maxSeasonalP = OrderSettings.MAX_SEASONAL_P.defaultValue();

  @Widget(
      title = OrderSettings.MAX_SEASONAL_D_TITLE,
      description = OrderSettings.MAX_SEASONAL_D_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.SeasonalDOpen.class, type = EffectType.SHOW)
  int maxSeasonalD = OrderSettings.MAX_SEASONAL_D.defaultValue();

  @Widget(
      title = OrderSettings.MAX_SEASONAL_Q_TITLE,
      description = OrderSettings.MAX_SEASONAL_Q_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.SeasonalQOpen.class, type = EffectType.SHOW)
  int maxSeasonalQ = OrderSettings.MAX_SEASONAL_Q.defaultValue();

  enum Search {
    @Label(value = "Stepwise", description = "Moves to neighbouring orders while they are better.")
    STEPWISE,
    @Label(value = "Full", description = "Tries all orders within the limits, which is slower.")
    FULL
  }

  enum Criterion {
    @Label(value = "AICc", description = "AIC corrected for short series; the usual choice.")
    AICC,
    @Label(value = "AIC", description = "Akaike's criterion.")
    AIC,
    @Label(value = "BIC", description = "Prefers smaller models.")
    BIC
  }
}
