package org.backshift.knime.dialog;

import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How the cells of the time column become steps. */
@LoadDefaultsForAbsentFields
@Layout(Sections.TimeAxis.class)
public final class TimeParameters implements NodeParameters {
  @Widget(title = DataSettings.AGGREGATE_TITLE, description = DataSettings.AGGREGATE_HELP)
  @ValueReference(Fields.Aggregate.class)
  @Layout(Sections.Data.class)
  Aggregate aggregate = Defaults.choice(DataSettings.AGGREGATE, Aggregate.class);

  @Widget(title = DataSettings.STEP_TITLE, description = DataSettings.STEP_HELP)
  @ChoicesProvider(TextChoices.TimeStep.class)
  @Layout(Sections.Data.class)
  String step = DataSettings.STEP.defaultText();

  @Persistor(CommonSwitches.TimeFormat.class)
  CommonSwitches.TimeFormat timeFormat = new CommonSwitches.TimeFormat();

  @Widget(title = DataSettings.TIME_OF_DAY_TITLE, description = DataSettings.TIME_OF_DAY_HELP)
  @ChoicesProvider(ColumnChoices.TimeOfDay.class)
  String timeOfDay = DataSettings.TIME_OF_DAY.defaultText();

  @Widget(title = DataSettings.EMPTY_STEPS_TITLE, description = DataSettings.EMPTY_STEPS_HELP)
  @ValueSwitchWidget
  EmptySteps emptySteps = Defaults.choice(DataSettings.EMPTY_STEPS, EmptySteps.class);

  @Widget(title = DataSettings.PARTIAL_STEPS_TITLE, description = DataSettings.PARTIAL_STEPS_HELP)
  @ValueSwitchWidget
  @Effect(predicate = Rules.Aggregated.class, type = EffectType.SHOW)
  PartialSteps partialSteps = Defaults.choice(DataSettings.PARTIAL_STEPS, PartialSteps.class);

  @Widget(title = DataSettings.MISSING_TIMES_TITLE, description = DataSettings.MISSING_TIMES_HELP)
  @ValueSwitchWidget
  MissingTimes missingTimes = Defaults.choice(DataSettings.MISSING_TIMES, MissingTimes.class);

  enum Aggregate {
    @Label(value = "None", description = "Every time must lie on a step.")
    NONE,
    @Label(value = "Sum", description = "Adds the values, as for transactions.")
    SUM,
    @Label(value = "Mean", description = "Averages the values, as for readings.")
    MEAN,
    @Label(value = "First", description = "Takes the earliest value.")
    FIRST,
    @Label(value = "Last", description = "Takes the latest value, as for stock levels.")
    LAST
  }

  enum EmptySteps {
    @Label(value = "Missing", description = "The value is not known.")
    MISSING,
    @Label(value = "Zero", description = "Nothing happened, as on a day without orders.")
    ZERO
  }

  enum PartialSteps {
    @Label(value = "Drop", description = "Leaves the step out, with a warning.")
    DROP,
    @Label(value = "Keep", description = "Takes the step as complete.")
    KEEP
  }

  enum MissingTimes {
    @Label(value = "Fail", description = "Refuses the table, and names the row.")
    FAIL,
    @Label(value = "Skip", description = "Leaves the row out, with a warning.")
    SKIP
  }
}
