package org.backshift.knime.dialog;

import org.backshift.operation.transfer.TransferSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The Automatic/Manual settings for the orders of a transfer function. */
public final class TransferSwitches {
  private TransferSwitches() {}

  public static final class Delay extends Switched {
    @Widget(title = TransferSettings.DELAY_TITLE, description = TransferSettings.DELAY_HELP)
    @ValueSwitchWidget
    @ValueReference(Delay.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "b for each input", description = VALUE_HELP)
    @Effect(predicate = Delay.class, type = EffectType.SHOW)
    String value = "0";

    public Delay() {
      super(TransferSettings.DELAY);
    }
  }

  public static final class Numerator extends Switched {
    @Widget(title = TransferSettings.NUMERATOR_TITLE, description = TransferSettings.NUMERATOR_HELP)
    @ValueSwitchWidget
    @ValueReference(Numerator.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "s for each input", description = VALUE_HELP)
    @Effect(predicate = Numerator.class, type = EffectType.SHOW)
    String value = "0";

    public Numerator() {
      super(TransferSettings.NUMERATOR);
    }
  }

  public static final class Denominator extends Switched {
    @Widget(
        title = TransferSettings.DENOMINATOR_TITLE,
        description = TransferSettings.DENOMINATOR_HELP)
    @ValueSwitchWidget
    @ValueReference(Denominator.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "r for each input", description = VALUE_HELP)
    @Effect(predicate = Denominator.class, type = EffectType.SHOW)
    String value = "0";

    public Denominator() {
      super(TransferSettings.DENOMINATOR);
    }
  }
}
