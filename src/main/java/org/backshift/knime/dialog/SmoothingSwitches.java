package org.backshift.knime.dialog;

import org.backshift.operation.smoothing.SmoothingSettings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings of Holt-Winters. */
public final class SmoothingSwitches {
  private SmoothingSwitches() {}

  public static final class Window extends Switched {
    @Widget(title = SmoothingSettings.WINDOW_TITLE, description = SmoothingSettings.WINDOW_HELP)
    @ValueSwitchWidget
    @ValueReference(Window.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Rows in the window", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Window.class, type = EffectType.SHOW)
    int value = 3;

    public Window() {
      super(SmoothingSettings.WINDOW);
    }
  }

  public static final class Alpha extends Switched {
    @Widget(title = SmoothingSettings.ALPHA_TITLE, description = SmoothingSettings.ALPHA_HELP)
    @ValueSwitchWidget
    @ValueReference(Alpha.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Alpha", description = VALUE_HELP)
    @NumberInputWidget(
        minValidation = IsNonNegativeValidation.class,
        maxValidation = AtMostOne.class)
    @Effect(predicate = Alpha.class, type = EffectType.SHOW)
    double value = 0.2;

    public Alpha() {
      super(SmoothingSettings.ALPHA);
    }
  }

  public static final class Beta extends Switched {
    @Widget(title = SmoothingSettings.BETA_TITLE, description = SmoothingSettings.BETA_HELP)
    @ValueSwitchWidget
    @ValueReference(Beta.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Beta", description = VALUE_HELP)
    @NumberInputWidget(
        minValidation = IsNonNegativeValidation.class,
        maxValidation = AtMostOne.class)
    @Effect(predicate = Beta.class, type = EffectType.SHOW)
    double value = 0.1;

    public Beta() {
      super(SmoothingSettings.BETA);
    }
  }

  public static final class Gamma extends Switched {
    @Widget(title = SmoothingSettings.GAMMA_TITLE, description = SmoothingSettings.GAMMA_HELP)
    @ValueSwitchWidget
    @ValueReference(Gamma.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Gamma", description = VALUE_HELP)
    @NumberInputWidget(
        minValidation = IsNonNegativeValidation.class,
        maxValidation = AtMostOne.class)
    @Effect(predicate = Gamma.class, type = EffectType.SHOW)
    double value = 0.1;

    public Gamma() {
      super(SmoothingSettings.GAMMA);
    }
  }

  public static final class Phi extends Switched {
    @Widget(title = SmoothingSettings.PHI_TITLE, description = SmoothingSettings.PHI_HELP)
    @ValueSwitchWidget
    @ValueReference(Phi.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Phi", description = VALUE_HELP)
    @NumberInputWidget(
        minValidation = IsNonNegativeValidation.class,
        maxValidation = AtMostOne.class)
    @Effect(predicate = Phi.class, type = EffectType.SHOW)
    double value = 0.9;

    public Phi() {
      super(SmoothingSettings.PHI);
    }
  }

  public static final class InitRows extends Switched {
    @Widget(
        title = SmoothingSettings.INIT_ROWS_TITLE,
        description = SmoothingSettings.INIT_ROWS_HELP)
    @ValueSwitchWidget
    @ValueReference(InitRows.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "First rows", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = InitRows.class, type = EffectType.SHOW)
    int value = 6;

    public InitRows() {
      super(SmoothingSettings.INIT_ROWS);
    }
  }

  public static final class InitialLevel extends Switched {
    @Widget(
        title = SmoothingSettings.INITIAL_LEVEL_TITLE,
        description = SmoothingSettings.INITIAL_LEVEL_HELP)
    @ValueSwitchWidget
    @ValueReference(InitialLevel.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Level", description = VALUE_HELP)
    @Effect(predicate = InitialLevel.class, type = EffectType.SHOW)
    double value = 0;

    public InitialLevel() {
      super(SmoothingSettings.INITIAL_LEVEL);
    }
  }

  public static final class InitialTrend extends Switched {
    @Widget(
        title = SmoothingSettings.INITIAL_TREND_TITLE,
        description = SmoothingSettings.INITIAL_TREND_HELP)
    @ValueSwitchWidget
    @ValueReference(InitialTrend.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Change per step", description = VALUE_HELP)
    @Effect(predicate = InitialTrend.class, type = EffectType.SHOW)
    double value = 0;

    public InitialTrend() {
      super(SmoothingSettings.INITIAL_TREND);
    }
  }

  static final class AtMostOne extends MaxValidation {
    @Override
    protected double getMax() {
      return 1;
    }
  }
}
