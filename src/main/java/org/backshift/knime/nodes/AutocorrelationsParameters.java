package org.backshift.knime.nodes;

import org.backshift.knime.dialog.DifferenceParameters;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Help;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.shared.CorrelationSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog of ACF/PACF. */
@LoadDefaultsForAbsentFields
final class AutocorrelationsParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  TransformParameters scale = new TransformParameters();

  @Layout(Sections.Differences.class)
  DifferenceParameters differences = new DifferenceParameters();

  @Widget(
      title = CorrelationSettings.LAGS_TITLE + Help.ZERO_IS_AUTOMATIC,
      description = Autocorrelations.LAGS_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Analysis.class)
  int lags = Autocorrelations.LAGS.defaultValue();

  @Widget(
      title = CorrelationSettings.SIGNIFICANCE_TITLE,
      description = CorrelationSettings.SIGNIFICANCE_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double significance = CorrelationSettings.SIGNIFICANCE.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();
}
