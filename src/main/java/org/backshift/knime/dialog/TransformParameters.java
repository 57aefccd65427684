package org.backshift.knime.dialog;

import org.backshift.operation.shared.TransformChoice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The scale on which a series is modelled. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Transform.class)
public final class TransformParameters implements NodeParameters {
  @Widget(title = TransformChoice.TRANSFORM_TITLE, description = TransformChoice.TRANSFORM_HELP)
  @ValueSwitchWidget
  @ValueReference(Fields.Transform.class)
  Transform transform = Defaults.choice(TransformChoice.TRANSFORM, Transform.class);

  @Effect(predicate = Rules.BoxCox.class, type = EffectType.SHOW)
  @Persistor(CommonSwitches.Lambda.class)
  CommonSwitches.Lambda lambda = new CommonSwitches.Lambda();

  public enum Transform {
    @Label(value = "None", description = "For swings of about the same size throughout.")
    NONE,
    @Label(
        value = "Log",
        description = "For swings that are a percentage of the level. Values must be above 0.")
    LOG,
    @Label(value = "Box-Cox", description = "A power of your choice.")
    BOX_COX,
    @Label(value = "Automatic", description = "Chosen for each series.")
    AUTO
  }
}
