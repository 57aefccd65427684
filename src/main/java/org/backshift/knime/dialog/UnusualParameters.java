package org.backshift.knime.dialog;

import org.backshift.operation.shared.Findings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** What to make of unusual values. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Forecast.class)
public final class UnusualParameters implements NodeParameters {
  @Widget(title = Findings.UNUSUAL_TITLE, description = Findings.UNUSUAL_HELP)
  @ValueSwitchWidget
  Choice unusual = Defaults.choice(Findings.UNUSUAL, Choice.class);

  enum Choice {
    @Label(
        value = "Automatic",
        description = "Sets them aside, and follows a change once it has lasted.")
    AUTO,
    @Label(
        value = "Passing",
        description = "Expects sales to come back after the latest unusual values.")
    PASSING,
    @Label(value = "Lasting", description = "Takes the latest unusual values for the new level.")
    LASTING,
    @Label(value = "Keep", description = "Takes every value as it is.")
    KEEP
  }
}
