package org.backshift.knime.nodes;

import org.backshift.knime.dialog.BacktestSwitches;
import org.backshift.knime.dialog.BacktestWindow;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Fields;
import org.backshift.knime.dialog.ForecastParameters;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.operation.backtest.ComparedModels;
import org.backshift.operation.backtest.OriginSettings;
import org.backshift.operation.backtest.RecipeRerun;
import org.backshift.operation.backtest.Scoring;
import org.backshift.operation.shared.Forecasting;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Forecast Backtest. */
@LoadDefaultsForAbsentFields
final class BacktestParameters implements NodeParameters {

  @Layout(Sections.Forecast.class)
  @Persistor(BacktestSwitches.Horizon.class)
  BacktestSwitches.Horizon horizon = new BacktestSwitches.Horizon();

  @Widget(title = OriginSettings.WINDOW_TITLE, description = OriginSettings.WINDOW_HELP)
  @ValueSwitchWidget
  @ValueReference(Fields.Window.class)
  @Layout(Sections.Origins.class)
  BacktestWindow window = Defaults.choice(OriginSettings.WINDOW, BacktestWindow.class);

  @Effect(predicate = Rules.Sliding.class, type = EffectType.SHOW)
  @Layout(Sections.Origins.class)
  @Persistor(BacktestSwitches.WindowRows.class)
  BacktestSwitches.WindowRows windowRows = new BacktestSwitches.WindowRows();

  @Effect(predicate = Rules.SeveralOrigins.class, type = EffectType.SHOW)
  @Layout(Sections.Origins.class)
  @Persistor(BacktestSwitches.Origins.class)
  BacktestSwitches.Origins origins = new BacktestSwitches.Origins();

  @Effect(predicate = Rules.SeveralOrigins.class, type = EffectType.SHOW)
  @Layout(Sections.Origins.class)
  @Advanced
  @Persistor(BacktestSwitches.Spacing.class)
  BacktestSwitches.Spacing spacing = new BacktestSwitches.Spacing();

  @Widget(title = RecipeRerun.MODE_TITLE, description = RecipeRerun.MODE_HELP)
  @ValueSwitchWidget
  @Effect(predicate = Rules.SeveralOrigins.class, type = EffectType.SHOW)
  @Layout(Sections.Origins.class)
  @Advanced
  Mode mode = Defaults.choice(RecipeRerun.MODE, Mode.class);

  @Widget(title = Forecasting.LEVELS_TITLE, description = Forecasting.LEVELS_HELP)
  @Layout(Sections.Forecast.class)
  String levels = Forecasting.LEVELS.defaultText();

  @Widget(title = Forecasting.QUANTILES_TITLE, description = Forecasting.QUANTILES_HELP)
  @Layout(Sections.Forecast.class)
  String quantiles = Forecasting.QUANTILES.defaultText();

  @Widget(title = Forecasting.BIAS_ADJUST_TITLE, description = RecipeRerun.BIAS_ADJUST_HELP)
  @Advanced
  @Layout(Sections.Forecast.class)
  boolean biasAdjust = Forecasting.BIAS_ADJUST.defaultValue();

  @Widget(title = Forecasting.VARIANCE_TITLE, description = RecipeRerun.VARIANCE_HELP)
  @ValueSwitchWidget
  @Advanced
  @Layout(Sections.Forecast.class)
  ForecastParameters.Variance variance =
      Defaults.choice(Forecasting.VARIANCE, ForecastParameters.Variance.class);

  @Widget(title = Scoring.BEST_BY_TITLE, description = Scoring.BEST_BY_HELP)
  @Layout(Sections.Output.class)
  Measure bestBy = Defaults.choice(Scoring.BEST_BY, Measure.class);

  @Widget(title = ComparedModels.NAMES_TITLE, description = ComparedModels.NAMES_HELP)
  @Layout(Sections.Output.class)
  @TextInputWidget(placeholder = "Named after their learners")
  @Advanced
  String names = ComparedModels.NAMES.defaultText();

  ExecutionParameters execution = new ExecutionParameters();

  enum Mode {
    @Label(value = "Refit", description = "Learns the model anew, with all its automatic choices.")
    REFIT,
    @Label(
        value = "Update",
        description = "Learns it once, then only adds rows, as the Predictor does.")
    UPDATE
  }

  enum Measure {
    @Label(value = "MAE", description = "The mean absolute error.")
    MAE,
    @Label(
        value = "RMSE",
        description = "The root mean squared error, which stresses large misses.")
    RMSE,
    @Label(value = "MAPE", description = "The mean absolute error in percent of the outcome.")
    MAPE,
    @Label(
        value = "sMAPE",
        description = "The same in percent of the mean of outcome and forecast.")
    SMAPE,
    @Label(
        value = "MASE",
        description = "The mean absolute error over the usual change in a season.")
    MASE
  }
}
