package org.backshift.knime.nodes;

import org.backshift.knime.dialog.ColumnChoices;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Orders;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.transfer.CrossCorrelation;
import org.backshift.operation.transfer.InputColumns;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The dialog of Cross-Correlation. */
@LoadDefaultsForAbsentFields
final class CrossCorrelationParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  @Widget(title = InputColumns.INPUT_TITLE, description = InputColumns.INPUT_HELP)
  @ChoicesProvider(ColumnChoices.NumericOrBoolean.class)
  @Layout(Sections.Inputs.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] input = Defaults.names(InputColumns.INPUT);

  @Layout(Sections.Analysis.class)
  @Persistor(LagSwitches.EitherSide.class)
  LagSwitches.EitherSide lags = new LagSwitches.EitherSide();

  @Widget(title = CrossCorrelation.PREWHITEN_TITLE, description = CrossCorrelation.PREWHITEN_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Analysis.class)
  @Advanced
  Prewhiten prewhiten = Defaults.choice(CrossCorrelation.PREWHITEN, Prewhiten.class);

  TransformParameters scale = new TransformParameters();

  @Widget(
      title = CorrelationSettings.SIGNIFICANCE_TITLE,
      description = CorrelationSettings.SIGNIFICANCE_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double significance = CorrelationSettings.SIGNIFICANCE.defaultValue();

  @Layout(Sections.InputModel.class)
  Orders.Regular order = new Orders.Regular();

  @Layout(Sections.InputModel.class)
  Orders.Seasonal seasonal = new Orders.Seasonal();

  ExecutionParameters execution = new ExecutionParameters();

  enum Prewhiten {
    @Label(value = "Yes", description = "Only the lags at which the input has an effect stand out.")
    YES,
    @Label(
        value = "No",
        description = "The plain correlations, in which trends and seasons show at every lag.")
    NO
  }
}
