package org.backshift.knime.dialog;

import org.backshift.operation.shared.CalendarSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** Whose holidays a learner allows for. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Holidays.class)
public final class CalendarParameters implements NodeParameters {
  @Widget(title = CalendarSettings.HOLIDAYS_TITLE, description = CalendarSettings.HOLIDAYS_HELP)
  @TextInputWidget(placeholder = "For example US or DE-BY")
  String holidays = CalendarSettings.HOLIDAYS.defaultText();
}
