package org.backshift.knime.nodes;

import org.backshift.knime.dialog.CalendarParameters;
import org.backshift.knime.dialog.ColumnChoices;
import org.backshift.knime.dialog.CommonSwitches;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Fields;
import org.backshift.knime.dialog.ImageParameters;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.knime.dialog.UnusualParameters;
import org.backshift.operation.auto.AutoFitter;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.TransformChoice;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The dialog of Auto Forecast. */
@LoadDefaultsForAbsentFields
final class AutoForecastParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  @Layout(Sections.Forecast.class)
  @Persistor(CommonSwitches.Horizon.class)
  CommonSwitches.Horizon horizon = new CommonSwitches.Horizon();

  @Widget(title = Forecasting.LEVELS_TITLE, description = Forecasting.LEVELS_HELP)
  @Layout(Sections.Forecast.class)
  String levels = Forecasting.LEVELS.defaultText();

  @Widget(title = Forecasting.QUANTILES_TITLE, description = Forecasting.QUANTILES_HELP)
  @Layout(Sections.Forecast.class)
  String quantiles = Forecasting.QUANTILES.defaultText();

  @Widget(title = Forecasting.CUMULATIVE_TITLE, description = Forecasting.CUMULATIVE_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  boolean cumulative = Forecasting.CUMULATIVE.defaultValue();

  @Widget(title = TransformChoice.TRANSFORM_TITLE, description = AutoFitter.TRANSFORM_HELP)
  @ValueSwitchWidget
  @ValueReference(Fields.Transform.class)
  @Layout(Sections.AdvancedTransform.class)
  TransformParameters.Transform transform =
      Defaults.choice(AutoFitter.TRANSFORM, TransformParameters.Transform.class);

  @Effect(predicate = Rules.BoxCox.class, type = EffectType.SHOW)
  @Layout(Sections.AdvancedTransform.class)
  @Persistor(CommonSwitches.Lambda.class)
  CommonSwitches.Lambda lambda = new CommonSwitches.Lambda();

  @Widget(title = AutoForecastLearner.EXPLAIN_TITLE, description = AutoForecastLearner.EXPLAIN_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  boolean explain = AutoForecastLearner.EXPLAIN.defaultValue();

  @Widget(title = AutoFitter.POOL_TITLE, description = AutoFitter.POOL_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Forecast.class)
  @Advanced
  Pooling pool = Defaults.choice(AutoFitter.POOL, Pooling.class);

  @Widget(
      title = RegressorSettings.REGRESSORS_TITLE,
      description = RegressorSettings.REGRESSORS_HELP)
  @ChoicesProvider(ColumnChoices.All.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  @Layout(Sections.Regressors.class)
  String[] regressors = Defaults.names(RegressorSettings.REGRESSORS);

  CalendarParameters calendar = new CalendarParameters();

  UnusualParameters history = new UnusualParameters();

  ImageParameters image = new ImageParameters();
  ExecutionParameters execution = new ExecutionParameters();

  enum Pooling {
    @Label(
        value = "Automatic",
        description = "Each series leans on the others as far as its own rows are few.")
    AUTO,
    @Label(value = "None", description = "Each series is forecast alone.")
    NONE
  }
}
