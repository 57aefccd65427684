package org.backshift.knime.nodes;

import org.backshift.knime.dialog.ColumnChoices;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Fields;
import org.backshift.knime.dialog.Guesses;
import org.backshift.knime.dialog.Sections;
import org.backshift.operation.difference.DifferenceColumns;
import org.backshift.operation.difference.InverseDifferencer;
import org.backshift.operation.difference.NumberColumns;
import org.backshift.operation.difference.RowPlacement;
import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The dialog of Differencer (Inverse). */
@LoadDefaultsForAbsentFields
final class InverseDifferencerParameters implements NodeParameters {

  @Widget(title = DataSettings.VALUE_TITLE, description = DifferenceColumns.VALUE_HELP)
  @ChoicesProvider(ColumnChoices.Numeric.class)
  @Layout(Sections.Data.class)
  @ValueReference(Fields.Values.class)
  @ValueProvider(Guesses.Values.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] value = Defaults.names(DifferenceColumns.VALUE);

  @Widget(title = DataSettings.TIME_TITLE, description = DifferenceColumns.TIME_HELP)
  @ChoicesProvider(ColumnChoices.Time.class)
  @Layout(Sections.Data.class)
  String time = DifferenceColumns.TIME.defaultText();

  @Widget(title = RowPlacement.TITLE, description = RowPlacement.HELP)
  @ValueSwitchWidget
  @Layout(Sections.Data.class)
  @Advanced
  Placement placement = Defaults.choice(RowPlacement.SETTING, Placement.class);

  @Widget(title = NumberColumns.REPLACE_TITLE, description = NumberColumns.REPLACE_HELP)
  @Layout(Sections.Output.class)
  boolean replace = NumberColumns.REPLACE.defaultValue();

  @Widget(title = InverseDifferencer.ANCHOR_TITLE, description = InverseDifferencer.ANCHOR_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  @Advanced
  Anchor anchor = Defaults.choice(InverseDifferencer.ANCHOR, Anchor.class);

  ExecutionParameters execution = new ExecutionParameters();

  enum Placement {
    @Label(
        value = "Automatic",
        description = "Recognises forecast tables and the Differencer's own rows.")
    AUTO,
    @Label(value = "History", description = "The first row is the first that the Differencer saw.")
    HISTORY,
    @Label(
        value = "Future",
        description = "The first row follows the last that the Differencer saw.")
    FUTURE
  }

  enum Anchor {
    @Label(value = "Restored levels", description = "For forecasts of rows that you held out.")
    RESTORED,
    @Label(
        value = "Observed levels",
        description = "For fitted values, which each look one step ahead.")
    OBSERVED
  }
}
