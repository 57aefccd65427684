package org.backshift.knime.nodes;

import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.HasModel;
import org.backshift.knime.dialog.Help;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SimulationParameters;
import org.backshift.knime.dialog.TypedModelParameters;
import org.backshift.table.time.Duplicates;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of ARIMA Simulator. */
@LoadDefaultsForAbsentFields
final class ArimaSimulatorParameters implements NodeParameters {
  @Effect(predicate = HasModel.class, type = EffectType.HIDE)
  TypedModelParameters typed = new TypedModelParameters();

  SimulationParameters simulation = new SimulationParameters();

  @Widget(title = "Duplicate times", description = Help.DUPLICATES)
  @Layout(Sections.NewDataOfModel.class)
  Duplicates duplicates = Duplicates.FAIL;

  @Widget(
      title = "Threshold",
      description =
          """
          A number, such as next year's budget. The summary gives the chance that the total of a \
          path is above it. Leave this empty for none.""")
  @Layout(Sections.Output.class)
  @TextInputWidget(placeholder = "For example 25000")
  String threshold = "";

  @Widget(
      title = "First step of the total",
      description =
          """
          The total runs from this step to the last. If monthly data end in September, next \
          year's total is steps 4 to 15.""")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Output.class)
  @Advanced
  int totalFrom = 1;

  @Widget(title = "Interval levels", description = Help.LEVELS)
  @Layout(Sections.Forecast.class)
  String levels = "80,95";

  @Widget(
      title = "Paths in the table",
      description =
          """
          How many paths of each series the first output holds. <tt>auto</tt> keeps all, up to 10 \
          million rows; 0 saves time if you need only the other outputs, which use all paths.""")
  @Layout(Sections.Output.class)
  @Advanced
  String keepPaths = "auto";

  ExecutionParameters execution = new ExecutionParameters();
}
