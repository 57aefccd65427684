package org.backshift.knime.dialog;

import org.backshift.operation.shared.SeriesView;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** What every node has: where its view opens, and how much of the machine it may use. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Execution.class)
public final class ExecutionParameters implements NodeParameters {
  @Widget(title = SeriesView.SERIES_TITLE, description = SeriesView.SERIES_HELP)
  @TextInputWidget(placeholder = "The first in its list")
  @Layout(Sections.View.class)
  String viewSeries = SeriesView.SERIES.defaultText();

  @Persistor(CommonSwitches.Threads.class)
  CommonSwitches.Threads threads = new CommonSwitches.Threads();
}
