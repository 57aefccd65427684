package org.backshift.knime.dialog;

import org.backshift.operation.shared.Forecasting;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How far to forecast, and with which intervals. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Forecast.class)
public final class ForecastParameters implements NodeParameters {

  @Persistor(CommonSwitches.Horizon.class)
  CommonSwitches.Horizon horizon = new CommonSwitches.Horizon();

  @Widget(title = Forecasting.LEVELS_TITLE, description = Forecasting.LEVELS_HELP)
  String levels = Forecasting.LEVELS.defaultText();

  @Widget(title = Forecasting.QUANTILES_TITLE, description = Forecasting.QUANTILES_HELP)
  @Advanced
  String quantiles = Forecasting.QUANTILES.defaultText();

  @Widget(title = Forecasting.CUMULATIVE_TITLE, description = Forecasting.CUMULATIVE_HELP)
  @Advanced
  boolean cumulative = Forecasting.CUMULATIVE.defaultValue();

  @Widget(title = Forecasting.BIAS_ADJUST_TITLE, description = Forecasting.BIAS_ADJUST_HELP)
  @Advanced
  @Effect(predicate = Rules.Transformed.class, type = EffectType.SHOW)
  boolean biasAdjust = Forecasting.BIAS_ADJUST.defaultValue();

  @Widget(title = Forecasting.VARIANCE_TITLE, description = Forecasting.VARIANCE_HELP)
  @ValueSwitchWidget
  @Advanced
  Variance variance = Defaults.choice(Forecasting.VARIANCE, Variance.class);

  public enum Variance {
    @Label(value = "MSE", description = "Allows for the number of estimated coefficients.")
    MSE,
    @Label(value = "Sigma2", description = "Does not, and gives slightly narrower intervals.")
    SIGMA2
  }
}
