package org.backshift.knime.nodes;

import org.backshift.knime.dialog.DifferenceParameters;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.shared.CorrelationSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;

/** The dialog of ACF/PACF. */
@LoadDefaultsForAbsentFields
final class AutocorrelationsParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  TransformParameters scale = new TransformParameters();

  @Layout(Sections.Differences.class)
  DifferenceParameters differences = new DifferenceParameters();

  @Layout(Sections.Analysis.class)
  @Persistor(LagSwitches.Autocorrelation.class)
  LagSwitches.Autocorrelation lags = new LagSwitches.Autocorrelation();

  @Widget(
      title = CorrelationSettings.SIGNIFICANCE_TITLE,
      description = CorrelationSettings.SIGNIFICANCE_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double significance = CorrelationSettings.SIGNIFICANCE.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();
}
