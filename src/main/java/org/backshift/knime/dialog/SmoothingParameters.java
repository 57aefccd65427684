package org.backshift.knime.dialog;

import org.backshift.operation.smoothing.SmoothingSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** Which smoother to fit, and how. */
@LoadDefaultsForAbsentFields
public final class SmoothingParameters implements NodeParameters {
  @Widget(title = SmoothingSettings.METHOD_TITLE, description = SmoothingSettings.METHOD_HELP)
  @Layout(Sections.Model.class)
  @ValueReference(Fields.Method.class)
  SmoothingChoices.Method method =
      Defaults.choice(SmoothingSettings.METHOD, SmoothingChoices.Method.class);

  @Widget(title = SmoothingSettings.TREND_TITLE, description = SmoothingSettings.TREND_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Model.class)
  @ValueReference(Fields.Trend.class)
  @Effect(predicate = Rules.HoltWinters.class, type = EffectType.SHOW)
  SmoothingChoices.Trend trend =
      Defaults.choice(SmoothingSettings.TREND, SmoothingChoices.Trend.class);

  @Widget(title = SmoothingSettings.SEASON_TITLE, description = SmoothingSettings.SEASON_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Model.class)
  @ValueReference(Fields.Season.class)
  @Effect(predicate = Rules.HoltWinters.class, type = EffectType.SHOW)
  SmoothingChoices.Season season =
      Defaults.choice(SmoothingSettings.SEASON, SmoothingChoices.Season.class);

  @Widget(title = SmoothingSettings.ERROR_TITLE, description = SmoothingSettings.ERROR_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Model.class)
  @Effect(predicate = Rules.HoltWinters.class, type = EffectType.SHOW)
  @Advanced
  SmoothingChoices.ErrorForm error =
      Defaults.choice(SmoothingSettings.ERROR, SmoothingChoices.ErrorForm.class);

  @Layout(Sections.Model.class)
  @Effect(predicate = Rules.MovingAverage.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.Window.class)
  SmoothingSwitches.Window window = new SmoothingSwitches.Window();

  @Widget(
      title = SmoothingSettings.ZERO_VARIANCE_TITLE,
      description = SmoothingSettings.ZERO_VARIANCE_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Model.class)
  @Effect(predicate = LocalTrend.class, type = EffectType.SHOW)
  @Advanced
  SmoothingChoices.ZeroVariance zeroVariance =
      Defaults.choice(SmoothingSettings.ZERO_VARIANCE, SmoothingChoices.ZeroVariance.class);

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.Alpha.class)
  SmoothingSwitches.Alpha alpha = new SmoothingSwitches.Alpha();

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasTrend.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.Beta.class)
  SmoothingSwitches.Beta beta = new SmoothingSwitches.Beta();

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasSeason.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.Gamma.class)
  SmoothingSwitches.Gamma gamma = new SmoothingSwitches.Gamma();

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.MayBeDamped.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.Phi.class)
  SmoothingSwitches.Phi phi = new SmoothingSwitches.Phi();

  @Widget(title = SmoothingSettings.INIT_TITLE, description = SmoothingSettings.INIT_HELP)
  @Layout(Sections.Smoothing.class)
  @ValueReference(Fields.Init.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  SmoothingChoices.Init init = Defaults.choice(SmoothingSettings.INIT, SmoothingChoices.Init.class);

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.AveragesRows.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.InitRows.class)
  SmoothingSwitches.InitRows initRows = new SmoothingSwitches.InitRows();

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.InitialLevel.class)
  SmoothingSwitches.InitialLevel initialLevel = new SmoothingSwitches.InitialLevel();

  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasInitialTrend.class, type = EffectType.SHOW)
  @Persistor(SmoothingSwitches.InitialTrend.class)
  SmoothingSwitches.InitialTrend initialTrend = new SmoothingSwitches.InitialTrend();

  @Widget(
      title = SmoothingSettings.INITIAL_SEASON_TITLE,
      description = SmoothingSettings.INITIAL_SEASON_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasSeason.class, type = EffectType.SHOW)
  @TextInputWidget(placeholder = "Automatic")
  String initialSeason = SmoothingSettings.INITIAL_SEASON.defaultText();

  static final class LocalTrend extends Rule {
    LocalTrend() {
      super(SmoothingSettings.ZERO_VARIANCE);
    }
  }
}
