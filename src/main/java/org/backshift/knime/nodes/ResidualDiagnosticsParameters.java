package org.backshift.knime.nodes;

import org.backshift.knime.dialog.AxisParameters;
import org.backshift.knime.dialog.ColumnChoices;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Fields;
import org.backshift.knime.dialog.Guesses;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.operation.diagnose.ResidualColumns;
import org.backshift.operation.diagnose.ResidualDiagnostics;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.DataSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog of Residual Diagnostics. */
@LoadDefaultsForAbsentFields
final class ResidualDiagnosticsParameters implements NodeParameters {
  @Layout(Sections.Data.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  AxisParameters axis = new AxisParameters();

  @Widget(title = ResidualColumns.OBSERVED_TITLE, description = ResidualColumns.OBSERVED_HELP)
  @ChoicesProvider(ColumnChoices.OptionalNumeric.class)
  @Layout(Sections.Residuals.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  String observed = ResidualColumns.OBSERVED.defaultText();

  @Widget(title = ResidualColumns.FITTED_TITLE, description = ResidualColumns.FITTED_HELP)
  @ChoicesProvider(ColumnChoices.OptionalNumeric.class)
  @Layout(Sections.Residuals.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  String fitted = ResidualColumns.FITTED.defaultText();

  @Widget(title = DataSettings.VALUE_TITLE, description = ResidualColumns.VALUE_HELP)
  @ChoicesProvider(ColumnChoices.Numeric.class)
  @Layout(Sections.Residuals.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  @ValueReference(Fields.Values.class)
  @ValueProvider(Guesses.Residuals.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] value = Defaults.names(DataSettings.VALUE);

  @Widget(title = ResidualColumns.LOST_TITLE, description = ResidualColumns.LOST_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Residuals.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  @Advanced
  int fitDf = ResidualColumns.LOST.defaultValue();

  @Layout(Sections.Analysis.class)
  @Persistor(LagSwitches.LjungBox.class)
  LagSwitches.LjungBox lags = new LagSwitches.LjungBox();

  @Widget(title = ResidualDiagnostics.FAIL_TITLE, description = ResidualDiagnostics.FAIL_HELP)
  @Layout(Sections.Analysis.class)
  boolean failIfInadequate = ResidualDiagnostics.FAIL.defaultValue();

  @Widget(
      title = CorrelationSettings.SIGNIFICANCE_TITLE,
      description = CorrelationSettings.SIGNIFICANCE_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double significance = CorrelationSettings.SIGNIFICANCE.defaultValue();

  @Widget(
      title = ResidualDiagnostics.OUTLIER_LIMIT_TITLE,
      description = ResidualDiagnostics.OUTLIER_LIMIT_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double outlierLimit = ResidualDiagnostics.OUTLIER_LIMIT.defaultValue();

  ExecutionParameters execution = new ExecutionParameters();
}
