package org.backshift.knime.nodes;

import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Help;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.TypedModelParameters;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.theory.ArimaProperties;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog of ARIMA Properties. */
@LoadDefaultsForAbsentFields
final class ArimaPropertiesParameters implements NodeParameters {
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  TypedModelParameters typed = new TypedModelParameters();

  @Widget(
      title = CorrelationSettings.LAGS_TITLE + Help.ZERO_IS_AUTOMATIC,
      description = ArimaProperties.LAGS_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Output.class)
  int lags = ArimaProperties.LAGS.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();
}
