package org.backshift.knime.dialog;

import org.backshift.operation.backtest.OriginSettings;
import org.backshift.operation.shared.Forecasting;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings of Forecast Backtest. */
public final class BacktestSwitches {
  private BacktestSwitches() {}

  public static final class Horizon extends Switched {
    @Widget(title = Forecasting.HORIZON_TITLE, description = OriginSettings.HORIZON_HELP)
    @ValueSwitchWidget
    @ValueReference(Horizon.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Steps", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Horizon.class, type = EffectType.SHOW)
    int value = 12;

    public Horizon() {
      super(OriginSettings.HORIZON);
    }
  }

  public static final class WindowRows extends Switched {
    @Widget(title = OriginSettings.WINDOW_ROWS_TITLE, description = OriginSettings.WINDOW_ROWS_HELP)
    @ValueSwitchWidget
    @ValueReference(WindowRows.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Rows", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = WindowRows.class, type = EffectType.SHOW)
    int value = 36;

    public WindowRows() {
      super(OriginSettings.WINDOW_ROWS);
    }
  }

  public static final class Origins extends Switched {
    @Widget(title = OriginSettings.ORIGINS_TITLE, description = OriginSettings.ORIGINS_HELP)
    @ValueSwitchWidget
    @ValueReference(Origins.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of origins", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Origins.class, type = EffectType.SHOW)
    int value = 5;

    public Origins() {
      super(OriginSettings.ORIGINS);
    }
  }

  public static final class Spacing extends Switched {
    @Widget(title = OriginSettings.SPACING_TITLE, description = OriginSettings.SPACING_HELP)
    @ValueSwitchWidget
    @ValueReference(Spacing.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Steps apart", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Spacing.class, type = EffectType.SHOW)
    int value = 1;

    public Spacing() {
      super(OriginSettings.SPACING);
    }
  }
}
