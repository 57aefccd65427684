package org.backshift.knime.dialog;

import org.backshift.operation.Condition;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.theory.SimulationSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings of ARIMA Simulator. */
public final class SimulationSwitches {
  private SimulationSwitches() {}

  public static final class Horizon extends Switched {
    @Widget(title = Forecasting.HORIZON_TITLE, description = Forecasting.HORIZON_HELP)
    @ValueSwitchWidget
    @ValueReference(Horizon.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Steps", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Horizon.class, type = EffectType.SHOW)
    int value = 12;

    public Horizon() {
      super(Forecasting.HORIZON.onlyIf(Condition.HasModel.YES));
    }
  }

  public static final class Paths extends Switched {
    @Widget(title = SimulationSettings.PATHS_TITLE, description = SimulationSettings.PATHS_HELP)
    @ValueSwitchWidget
    @ValueReference(Paths.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of paths", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Paths.class, type = EffectType.SHOW)
    int value = 1000;

    public Paths() {
      super(SimulationSettings.PATHS);
    }
  }

  public static final class KeptPaths extends Switched {
    @Widget(
        title = SimulationSettings.KEEP_PATHS_TITLE,
        description = SimulationSettings.KEEP_PATHS_HELP)
    @ValueSwitchWidget
    @ValueReference(KeptPaths.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Paths of each series", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = KeptPaths.class, type = EffectType.SHOW)
    int value = 10;

    public KeptPaths() {
      super(SimulationSettings.KEEP_PATHS);
    }
  }
}
