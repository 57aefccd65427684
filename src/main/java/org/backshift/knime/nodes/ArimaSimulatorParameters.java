package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SimulationParameters;
import org.backshift.knime.dialog.SimulationSwitches;
import org.backshift.knime.dialog.TypedModelParameters;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.theory.SimulationSettings;
import org.backshift.table.time.Duplicates;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of ARIMA Simulator. */
@LoadDefaultsForAbsentFields
final class ArimaSimulatorParameters implements NodeParameters {
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  TypedModelParameters typed = new TypedModelParameters();

  SimulationParameters simulation = new SimulationParameters();

  @Widget(title = DataSettings.DUPLICATES_TITLE, description = DataSettings.DUPLICATES_HELP)
  @Layout(Sections.NewDataOfModel.class)
  Duplicates duplicates = Defaults.choice(DataSettings.DUPLICATES, Duplicates.class);

  @Widget(
      title = SimulationSettings.THRESHOLD_TITLE,
      description = SimulationSettings.THRESHOLD_HELP)
  @Layout(Sections.Output.class)
  @TextInputWidget(placeholder = "For example 25000")
  String threshold = SimulationSettings.THRESHOLD.defaultText();

  @Widget(
      title = SimulationSettings.TOTAL_FROM_TITLE,
      description = SimulationSettings.TOTAL_FROM_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Output.class)
  @Advanced
  int totalFrom = SimulationSettings.TOTAL_FROM.defaultValue();

  @Widget(title = Forecasting.LEVELS_TITLE, description = Forecasting.LEVELS_HELP)
  @Layout(Sections.Forecast.class)
  String levels = Forecasting.LEVELS.defaultText();

  @Widget(title = Forecasting.QUANTILES_TITLE, description = Forecasting.QUANTILES_HELP)
  @Layout(Sections.Forecast.class)
  String quantiles = Forecasting.QUANTILES.defaultText();

  @Layout(Sections.Output.class)
  @Advanced
  @Persistor(SimulationSwitches.KeptPaths.class)
  SimulationSwitches.KeptPaths keepPaths = new SimulationSwitches.KeptPaths();

  ExecutionParameters execution = new ExecutionParameters();
}
