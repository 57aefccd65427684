package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Orders;
import org.backshift.knime.dialog.SearchParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransferParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.shared.OrderSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of Transfer Function Learner. */
@LoadDefaultsForAbsentFields
final class TransferLearnerParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();
  TransferParameters effects = new TransferParameters();

  @Layout(Sections.Noise.class)
  Orders.Regular order = new Orders.Regular();

  @Layout(Sections.Noise.class)
  Orders.Seasonal seasonal = new Orders.Seasonal();

  @Widget(title = OrderSettings.CONSTANT_TITLE, description = OrderSettings.CONSTANT_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Noise.class)
  ArimaLearnerParameters.Constant constant =
      Defaults.choice(OrderSettings.CONSTANT, ArimaLearnerParameters.Constant.class);

  TransformParameters scale = new TransformParameters();

  @Layout(Sections.Search.class)
  SearchParameters automatic = new SearchParameters();

  @Layout(Sections.AdvancedOutput.class)
  @Persistor(LagSwitches.Responses.class)
  LagSwitches.Responses lags = new LagSwitches.Responses();

  ExecutionParameters execution = new ExecutionParameters();
}
