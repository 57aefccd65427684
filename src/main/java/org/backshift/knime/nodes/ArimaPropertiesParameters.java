package org.backshift.knime.nodes;

import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.TypedModelParameters;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** The dialog of ARIMA Properties. */
@LoadDefaultsForAbsentFields
final class ArimaPropertiesParameters implements NodeParameters {
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  TypedModelParameters typed = new TypedModelParameters();

  @Layout(Sections.Output.class)
  @Persistor(LagSwitches.Properties.class)
  LagSwitches.Properties lags = new LagSwitches.Properties();

  ExecutionParameters execution = new ExecutionParameters();
}
