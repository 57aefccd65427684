package org.backshift.knime.dialog;

import org.backshift.operation.decompose.DecompositionSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings of Decomposition. */
public final class DecompositionSwitches {
  private DecompositionSwitches() {}

  public static final class SeasonWindow extends Switched {
    @Widget(
        title = DecompositionSettings.SEASON_WINDOW_TITLE,
        description = DecompositionSettings.SEASON_WINDOW_HELP)
    @ValueSwitchWidget
    @ValueReference(SeasonWindow.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Seasons in the window", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = SeasonWindow.class, type = EffectType.SHOW)
    int value = 11;

    public SeasonWindow() {
      super(DecompositionSettings.SEASON_WINDOW);
    }
  }

  public static final class TrendWindow extends Switched {
    @Widget(
        title = DecompositionSettings.TREND_WINDOW_TITLE,
        description = DecompositionSettings.TREND_WINDOW_HELP)
    @ValueSwitchWidget
    @ValueReference(TrendWindow.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Steps in the window", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = TrendWindow.class, type = EffectType.SHOW)
    int value = 21;

    public TrendWindow() {
      super(DecompositionSettings.TREND_WINDOW);
    }
  }
}
