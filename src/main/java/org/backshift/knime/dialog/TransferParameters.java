package org.backshift.knime.dialog;

import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.transfer.InputColumns;
import org.backshift.operation.transfer.Interventions;
import org.knime.node.parameters.Advanced;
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
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The inputs and interventions of a transfer function model. */
@LoadDefaultsForAbsentFields
public final class TransferParameters implements NodeParameters {

  @Widget(title = InputColumns.INPUT_TITLE, description = InputColumns.INPUT_HELP)
  @ChoicesProvider(ColumnChoices.NumericOrBoolean.class)
  @Layout(Sections.Inputs.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] input = Defaults.names(InputColumns.INPUT);

  @Layout(Sections.Inputs.class)
  @Advanced
  @Persistor(TransferSwitches.Delay.class)
  TransferSwitches.Delay delay = new TransferSwitches.Delay();

  @Layout(Sections.Inputs.class)
  @Advanced
  @Persistor(TransferSwitches.Numerator.class)
  TransferSwitches.Numerator numerator = new TransferSwitches.Numerator();

  @Layout(Sections.Inputs.class)
  @Advanced
  @Persistor(TransferSwitches.Denominator.class)
  TransferSwitches.Denominator denominator = new TransferSwitches.Denominator();

  @Widget(title = Interventions.STEP_AT_TITLE, description = Interventions.STEP_AT_HELP)
  @Layout(Sections.Interventions.class)
  @TextInputWidget(placeholder = "For example 2020-03-01")
  @ValueReference(Fields.StepAt.class)
  String stepAt = Interventions.STEP_AT.defaultText();

  @Widget(title = Interventions.PULSE_AT_TITLE, description = Interventions.PULSE_AT_HELP)
  @Layout(Sections.Interventions.class)
  @TextInputWidget(placeholder = "For example 2020-03-01,2021-01-01")
  @ValueReference(Fields.PulseAt.class)
  String pulseAt = Interventions.PULSE_AT.defaultText();

  @Widget(title = Interventions.DECAY_TITLE, description = Interventions.DECAY_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Interventions.class)
  @Effect(predicate = Rules.WithEvents.class, type = EffectType.SHOW)
  Decay decay = Defaults.choice(Interventions.DECAY, Decay.class);

  @Widget(title = ArimaSearch.MA_SIGN_TITLE, description = ArimaSearch.MA_SIGN_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Estimation.class)
  EstimationParameters.MaSign maSign =
      Defaults.choice(ArimaSearch.MA_SIGN, EstimationParameters.MaSign.class);

  enum Decay {
    @Label(
        value = "None",
        description = "A step acts in full at once, and a pulse for one time only.")
    NONE,
    @Label(value = "Steps", description = "A step builds up to its full size.")
    STEPS,
    @Label(value = "Pulses", description = "A pulse fades away.")
    PULSES,
    @Label(value = "All", description = "Both.")
    ALL
  }
}
