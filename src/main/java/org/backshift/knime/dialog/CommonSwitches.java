package org.backshift.knime.dialog;

import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.TransformChoice;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings that several nodes share. */
public final class CommonSwitches {
  private CommonSwitches() {}

  public static final class Period extends Switched {
    @Widget(title = DataSettings.PERIOD_TITLE, description = DataSettings.PERIOD_HELP)
    @ValueSwitchWidget
    @ValueReference(Period.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Steps in a season", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Period.class, type = EffectType.SHOW)
    int value = 12;

    public Period() {
      super(DataSettings.PERIOD);
    }
  }

  public static final class TimeFormat extends Switched {
    @Widget(title = DataSettings.TIME_FORMAT_TITLE, description = DataSettings.TIME_FORMAT_HELP)
    @ValueSwitchWidget
    @ValueReference(TimeFormat.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Pattern", description = VALUE_HELP)
    @Effect(predicate = TimeFormat.class, type = EffectType.SHOW)
    String value = "dd/MM/yyyy";

    public TimeFormat() {
      super(DataSettings.TIME_FORMAT);
    }
  }

  public static final class Threads extends Switched {
    @Widget(title = DataSettings.THREADS_TITLE, description = DataSettings.THREADS_HELP)
    @ValueSwitchWidget
    @ValueReference(Threads.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of threads", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Threads.class, type = EffectType.SHOW)
    int value = 1;

    public Threads() {
      super(DataSettings.THREADS);
    }
  }

  public static final class Lambda extends Switched {
    @Widget(title = TransformChoice.LAMBDA_TITLE, description = TransformChoice.LAMBDA_HELP)
    @ValueSwitchWidget
    @ValueReference(Lambda.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Lambda", description = VALUE_HELP)
    @Effect(predicate = Lambda.class, type = EffectType.SHOW)
    double value = 0.5;

    public Lambda() {
      super(TransformChoice.LAMBDA);
    }
  }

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
      super(Forecasting.HORIZON);
    }
  }
}
