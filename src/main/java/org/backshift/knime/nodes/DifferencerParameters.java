package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.DifferenceParameters;
import org.backshift.knime.dialog.DifferencingTest;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.difference.NumberColumns;
import org.backshift.operation.difference.SeriesDifferencer;
import org.backshift.operation.shared.OrderSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of Differencer. */
@LoadDefaultsForAbsentFields
final class DifferencerParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  TransformParameters scale = new TransformParameters();

  @Layout(Sections.Differences.class)
  DifferenceParameters.Automatic differences = new DifferenceParameters.Automatic();

  @Widget(title = OrderSettings.TEST_TITLE, description = OrderSettings.TEST_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Differences.class)
  @Advanced
  DifferencingTest test = Defaults.choice(OrderSettings.TEST, DifferencingTest.class);

  @Widget(title = SeriesDifferencer.FILL_TITLE, description = SeriesDifferencer.FILL_HELP)
  @Layout(Sections.Differences.class)
  @Advanced
  Fill fill = Defaults.choice(SeriesDifferencer.FILL, Fill.class);

  @Widget(title = NumberColumns.REPLACE_TITLE, description = NumberColumns.REPLACE_HELP)
  @Layout(Sections.Output.class)
  boolean replace = NumberColumns.REPLACE.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();

  enum Fill {
    @Label(
        value = "Do not fill",
        description = "A difference that needs a missing value is missing.")
    NONE,
    @Label(value = "Straight line", description = "Joins the values on either side of the gap.")
    LINEAR,
    @Label(value = "Last value", description = "Repeats the value before the gap.")
    LAST,
    @Label(
        value = "Last value of the same season",
        description = "Takes that of the same weekday or month, say.")
    SEASONAL
  }
}
