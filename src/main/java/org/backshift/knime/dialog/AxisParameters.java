package org.backshift.knime.dialog;

import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** How the rows of a table fall into series and times. */
@LoadDefaultsForAbsentFields
public final class AxisParameters implements NodeParameters {
  @Widget(title = DataSettings.TIME_TITLE, description = DataSettings.TIME_HELP)
  @ChoicesProvider(ColumnChoices.Time.class)
  String time = DataSettings.TIME.defaultText();

  @Widget(title = DataSettings.GROUP_TITLE, description = DataSettings.GROUP_HELP)
  @ChoicesProvider(ColumnChoices.All.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] group = Defaults.names(DataSettings.GROUP);

  @Persistor(CommonSwitches.Period.class)
  CommonSwitches.Period period = new CommonSwitches.Period();

  @Widget(title = DataSettings.DUPLICATES_TITLE, description = DataSettings.DUPLICATES_HELP)
  @Layout(Sections.TimeAxis.class)
  @Effect(predicate = Rules.NotAggregated.class, type = EffectType.SHOW)
  Duplicates duplicates = Defaults.choice(DataSettings.DUPLICATES, Duplicates.class);

  TimeParameters times = new TimeParameters();
}
