package org.backshift.knime.dialog;

import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.difference.StationarityTester;
import org.backshift.operation.identify.Autocorrelations;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.theory.ArimaProperties;
import org.backshift.operation.transfer.CrossCorrelation;
import org.backshift.operation.transfer.TransferLearner;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Automatic/Manual settings for a number of lags, which means something else in each node. */
public final class LagSwitches {
  private LagSwitches() {}

  public static final class Responses extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = TransferLearner.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(Responses.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Responses.class, type = EffectType.SHOW)
    int value = 24;

    public Responses() {
      super(TransferLearner.LAGS);
    }
  }

  public static final class Properties extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = ArimaProperties.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(Properties.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Properties.class, type = EffectType.SHOW)
    int value = 24;

    public Properties() {
      super(ArimaProperties.LAGS);
    }
  }

  public static final class Autocorrelation extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = Autocorrelations.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(Autocorrelation.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = Autocorrelation.class, type = EffectType.SHOW)
    int value = 24;

    public Autocorrelation() {
      super(Autocorrelations.LAGS);
    }
  }

  public static final class EitherSide extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = CrossCorrelation.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(EitherSide.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = EitherSide.class, type = EffectType.SHOW)
    int value = 12;

    public EitherSide() {
      super(CrossCorrelation.LAGS);
    }
  }

  public static final class LjungBox extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = ResidualDiagnostics.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(LjungBox.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = LjungBox.class, type = EffectType.SHOW)
    int value = 24;

    public LjungBox() {
      super(ResidualDiagnostics.LAGS);
    }
  }

  public static final class UnitRoot extends Switched {
    @Widget(title = CorrelationSettings.LAGS_TITLE, description = StationarityTester.LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(UnitRoot.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Number of lags", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = UnitRoot.class, type = EffectType.SHOW)
    int value = 4;

    public UnitRoot() {
      super(StationarityTester.LAGS);
    }
  }

  public static final class Most extends Switched {
    @Widget(
        title = StationarityTester.MAX_LAGS_TITLE,
        description = StationarityTester.MAX_LAGS_HELP)
    @ValueSwitchWidget
    @ValueReference(Most.class)
    Mode mode = Mode.AUTOMATIC;

    @Widget(title = "Highest lag", description = VALUE_HELP)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = Most.class, type = EffectType.SHOW)
    int value = 12;

    public Most() {
      super(StationarityTester.MAX_LAGS);
    }
  }
}
