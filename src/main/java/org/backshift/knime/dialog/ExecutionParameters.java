package org.backshift.knime.dialog;

import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** How much of the machine a node may use. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Execution.class)
public final class ExecutionParameters implements NodeParameters {
  @Widget(
      title = DataSettings.THREADS_TITLE + Help.ZERO_IS_AUTOMATIC,
      description = DataSettings.THREADS_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int threads = DataSettings.THREADS.defaultValue();
}
