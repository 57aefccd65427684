package org.backshift.knime.dialog;

import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** Where a table holds its series. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Data.class)
public final class SeriesParameters implements NodeParameters {
  @Widget(title = DataSettings.VALUE_TITLE, description = DataSettings.VALUE_HELP)
  @ChoicesProvider(ColumnChoices.Values.class)
  @ValueReference(Fields.Values.class)
  @ValueProvider(Guesses.Values.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] value = Defaults.names(DataSettings.VALUE);

  AxisParameters axis = new AxisParameters();
}
