package org.backshift.knime.nodes;

import org.backshift.knime.dialog.CommonSwitches;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.operation.reconcile.Levels;
import org.backshift.operation.reconcile.Reconciler;
import org.backshift.operation.reconcile.Timeline;
import org.backshift.operation.shared.Forecasting;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Forecast Reconciler. */
@LoadDefaultsForAbsentFields
final class ReconcilerParameters implements NodeParameters {
  @Widget(title = Levels.HIERARCHY_TITLE, description = Levels.HIERARCHY_HELP)
  @TextInputWidget(placeholder = "Found from the groups, or such as State/Region,Product")
  @Layout(Sections.Totals.class)
  String hierarchy = Levels.HIERARCHY.defaultText();

  @Widget(title = Reconciler.METHOD_TITLE, description = Reconciler.METHOD_HELP)
  @Layout(Sections.Totals.class)
  Method method = Defaults.choice(Reconciler.METHOD, Method.class);

  @Widget(title = Timeline.STOPPED_TITLE, description = Timeline.STOPPED_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Totals.class)
  Stopped stopped = Defaults.choice(Timeline.STOPPED, Stopped.class);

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
  boolean cumulative = Forecasting.CUMULATIVE.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();

  enum Method {
    @Label(value = "Automatic", description = "The mean of bottom-up, top-down and MinT.")
    AUTO,
    @Label(value = "Bottom-up", description = "Keeps the parts' forecasts.")
    BOTTOM_UP,
    @Label(value = "Top-down", description = "Keeps the grand total's forecast.")
    TOP_DOWN,
    @Label(value = "Weighted least squares", description = "Weighs each series by its past errors.")
    WLS,
    @Label(value = "MinT", description = "Also uses the errors' correlations, shrunk towards 0.")
    MINT
  }

  enum Stopped {
    @Label(value = "Automatic", description = "Goes by how many steps are missing.")
    AUTO,
    @Label(value = "Ended", description = "Forecasts them all as 0.")
    ENDED,
    @Label(value = "Continue", description = "Forecasts them all across the missing steps.")
    CONTINUE
  }
}
