package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.DifferenceParameters;
import org.backshift.knime.dialog.DifferencingTest;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.LagSwitches;
import org.backshift.knime.dialog.Rules;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.difference.StationarityTester;
import org.backshift.operation.shared.CorrelationSettings;
import org.backshift.operation.shared.OrderSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of Stationarity Test. */
@LoadDefaultsForAbsentFields
final class StationarityTestParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  TransformParameters scale = new TransformParameters();

  @Layout(Sections.Differences.class)
  DifferenceParameters differences = new DifferenceParameters();

  @Layout(Sections.Analysis.class)
  @Persistor(LagSwitches.UnitRoot.class)
  LagSwitches.UnitRoot lags = new LagSwitches.UnitRoot();

  @Widget(
      title = StationarityTester.CRITERION_TITLE,
      description = StationarityTester.CRITERION_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Analysis.class)
  @Effect(predicate = Rules.LagsOpen.class, type = EffectType.SHOW)
  @Advanced
  LagCriterion criterion = Defaults.choice(StationarityTester.CRITERION, LagCriterion.class);

  @Layout(Sections.Analysis.class)
  @Effect(predicate = Rules.LagsOpen.class, type = EffectType.SHOW)
  @Advanced
  @Persistor(LagSwitches.Most.class)
  LagSwitches.Most maxLags = new LagSwitches.Most();

  @Widget(
      title = CorrelationSettings.SIGNIFICANCE_TITLE,
      description = StationarityTester.SIGNIFICANCE_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  double significance = StationarityTester.SIGNIFICANCE.defaultValue();

  @Widget(
      title = StationarityTester.SEASONAL_TEST_TITLE,
      description = StationarityTester.SEASONAL_TEST_HELP)
  @Layout(Sections.Analysis.class)
  @Advanced
  boolean seasonalTest = StationarityTester.SEASONAL_TEST.defaultValue();

  @Widget(title = OrderSettings.TEST_TITLE, description = OrderSettings.TEST_HELP)
  @ValueSwitchWidget
  @Advanced
  @Layout(Sections.Differences.class)
  DifferencingTest test = Defaults.choice(OrderSettings.TEST, DifferencingTest.class);

  ExecutionParameters execution = new ExecutionParameters();

  enum LagCriterion {
    @Label(value = "AIC", description = "Akaike's criterion; the usual choice.")
    AIC,
    @Label(value = "BIC", description = "Prefers fewer lags.")
    BIC
  }
}
