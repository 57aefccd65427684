package org.backshift.knime.dialog;

import org.backshift.operation.smoothing.SmoothingSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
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

  @Widget(
      title = SmoothingSettings.WINDOW_TITLE + Help.ZERO_IS_AUTOMATIC,
      description = SmoothingSettings.WINDOW_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Model.class)
  @Effect(predicate = Rules.MovingAverage.class, type = EffectType.SHOW)
  int window = SmoothingSettings.WINDOW.defaultValue();

  @Widget(title = SmoothingSettings.ALPHA_TITLE, description = SmoothingSettings.ALPHA_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  String alpha = SmoothingSettings.ALPHA.defaultText();

  @Widget(title = SmoothingSettings.BETA_TITLE, description = SmoothingSettings.BETA_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasTrend.class, type = EffectType.SHOW)
  String beta = SmoothingSettings.BETA.defaultText();

  @Widget(title = SmoothingSettings.GAMMA_TITLE, description = SmoothingSettings.GAMMA_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasSeason.class, type = EffectType.SHOW)
  String gamma = SmoothingSettings.GAMMA.defaultText();

  @Widget(title = SmoothingSettings.PHI_TITLE, description = SmoothingSettings.PHI_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.MayBeDamped.class, type = EffectType.SHOW)
  String phi = SmoothingSettings.PHI.defaultText();

  @Widget(title = SmoothingSettings.INIT_TITLE, description = SmoothingSettings.INIT_HELP)
  @Layout(Sections.Smoothing.class)
  @ValueReference(Fields.Init.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  SmoothingChoices.Init init = Defaults.choice(SmoothingSettings.INIT, SmoothingChoices.Init.class);

  @Widget(
      title = SmoothingSettings.INIT_ROWS_TITLE + Help.ZERO_IS_AUTOMATIC,
      description = SmoothingSettings.INIT_ROWS_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.AveragesRows.class, type = EffectType.SHOW)
  int initRows = SmoothingSettings.INIT_ROWS.defaultValue();

  @Widget(
      title = SmoothingSettings.INITIAL_LEVEL_TITLE,
      description = SmoothingSettings.INITIAL_LEVEL_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  String initialLevel = SmoothingSettings.INITIAL_LEVEL.defaultText();

  @Widget(
      title = SmoothingSettings.INITIAL_TREND_TITLE,
      description = SmoothingSettings.INITIAL_TREND_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasInitialTrend.class, type = EffectType.SHOW)
  String initialTrend = SmoothingSettings.INITIAL_TREND.defaultText();

  @Widget(
      title = SmoothingSettings.INITIAL_SEASON_TITLE,
      description = SmoothingSettings.INITIAL_SEASON_HELP)
  @Layout(Sections.Smoothing.class)
  @Effect(predicate = Rules.HasSeason.class, type = EffectType.SHOW)
  @TextInputWidget(placeholder = "Automatic")
  String initialSeason = SmoothingSettings.INITIAL_SEASON.defaultText();
}
