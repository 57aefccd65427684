package org.backshift.knime.dialog;

import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.theory.SimulationSettings;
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
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** Which paths to draw. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Simulation.class)
public final class SimulationParameters implements NodeParameters {
  @Effect(predicate = Rules.WithModel.class, type = EffectType.SHOW)
  @Layout(Sections.Forecast.class)
  @Persistor(SimulationSwitches.Horizon.class)
  SimulationSwitches.Horizon horizon = new SimulationSwitches.Horizon();

  @Widget(title = SimulationSettings.LENGTH_TITLE, description = SimulationSettings.LENGTH_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  int length = SimulationSettings.LENGTH.defaultValue();

  @Persistor(SimulationSwitches.Paths.class)
  SimulationSwitches.Paths paths = new SimulationSwitches.Paths();

  @Widget(title = SimulationSettings.ERRORS_TITLE, description = SimulationSettings.ERRORS_HELP)
  @ValueSwitchWidget
  @Effect(predicate = Rules.WithModel.class, type = EffectType.SHOW)
  @Advanced
  Errors errors = Defaults.choice(SimulationSettings.ERRORS, Errors.class);

  @Widget(title = SimulationSettings.SEED_TITLE, description = SimulationSettings.SEED_HELP)
  @Advanced
  int seed = SimulationSettings.SEED.defaultValue();

  @Widget(title = SimulationSettings.START_TITLE, description = SimulationSettings.START_HELP)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  @Advanced
  double start = SimulationSettings.START.defaultValue();

  @Widget(title = Forecasting.VARIANCE_TITLE, description = Forecasting.VARIANCE_HELP)
  @ValueSwitchWidget
  @Effect(predicate = Rules.WithModel.class, type = EffectType.SHOW)
  @Advanced
  @Layout(Sections.Forecast.class)
  ForecastParameters.Variance variance =
      Defaults.choice(Forecasting.VARIANCE, ForecastParameters.Variance.class);

  enum Errors {
    @Label(value = "Normal", description = "The distribution behind the Predictor's limits.")
    NORMAL,
    @Label(
        value = "Resampled",
        description = "The model's own past errors, with their skew and their outliers.")
    RESAMPLE
  }
}
