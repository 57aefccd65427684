package org.backshift.knime.nodes;

import org.backshift.knime.dialog.DecompositionSwitches;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.operation.decompose.DecompositionSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Decomposition. */
@LoadDefaultsForAbsentFields
final class DecompositionParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  @Widget(title = DecompositionSettings.FORM_TITLE, description = DecompositionSettings.FORM_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Analysis.class)
  Form form = Defaults.choice(DecompositionSettings.FORM, Form.class);

  @Widget(
      title = DecompositionSettings.SEASONS_TITLE,
      description = DecompositionSettings.SEASONS_HELP)
  @TextInputWidget(placeholder = "For example 7,365")
  @Layout(Sections.Analysis.class)
  String seasons = DecompositionSettings.SEASONS.defaultText();

  @Widget(
      title = DecompositionSettings.PERIODIC_TITLE,
      description = DecompositionSettings.PERIODIC_HELP)
  @Layout(Sections.Analysis.class)
  boolean periodic = DecompositionSettings.PERIODIC.defaultValue();

  @Widget(
      title = DecompositionSettings.ROBUST_TITLE,
      description = DecompositionSettings.ROBUST_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Estimation.class)
  Robust robust = Defaults.choice(DecompositionSettings.ROBUST, Robust.class);

  @Layout(Sections.Estimation.class)
  @Persistor(DecompositionSwitches.SeasonWindow.class)
  DecompositionSwitches.SeasonWindow seasonWindow = new DecompositionSwitches.SeasonWindow();

  @Layout(Sections.Estimation.class)
  @Persistor(DecompositionSwitches.TrendWindow.class)
  DecompositionSwitches.TrendWindow trendWindow = new DecompositionSwitches.TrendWindow();

  ExecutionParameters execution = new ExecutionParameters();

  enum Form {
    @Label(value = "Additive", description = "For swings of about the same size throughout.")
    ADDITIVE,
    @Label(
        value = "Multiplicative",
        description = "For swings that are a percentage of the level. Values must be above 0.")
    MULTIPLICATIVE
  }

  enum Robust {
    @Label(value = "Yes", description = "Keeps one-offs out of trend and season.")
    YES,
    @Label(value = "No", description = "Gives every value the same weight.")
    NO
  }
}
