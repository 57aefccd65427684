package org.backshift.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/**
 * The sections of all dialogs, in their order. KNIME leaves out those without a field, but shows
 * the heading of one whose fields are all hidden or advanced. So such a section has the rule too.
 */
public interface Sections {
  @Section(title = "Residuals")
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  interface Residuals {}

  @Section(title = "Data")
  @After(Residuals.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  interface Data {}

  @Section(title = "Times")
  @After(Data.class)
  @Advanced
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  interface TimeAxis {}

  @Section(title = "Inputs")
  @After(TimeAxis.class)
  interface Inputs {}

  @Section(title = "Events")
  @After(Inputs.class)
  interface Interventions {}

  @Section(title = "Transform")
  @After(Interventions.class)
  interface Transform {}

  @Section(title = "Transform")
  @After(Transform.class)
  @Advanced
  interface AdvancedTransform {}

  @Section(title = "Differences")
  @After(AdvancedTransform.class)
  interface Differences {}

  @Section(title = "Analysis")
  @After(Differences.class)
  interface Analysis {}

  @Section(title = "Model")
  @After(Analysis.class)
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  interface Model {
    /** KNIME puts a part after the fields of the section itself. */
    interface BelowSwitch {}
  }

  @Section(title = "Season")
  @After(Model.class)
  @Advanced
  @Effect(predicate = Rules.WithoutModel.class, type = EffectType.SHOW)
  interface Season {}

  @Section(title = "Model of the input")
  @After(Season.class)
  @Advanced
  interface InputModel {}

  @Section(title = "Model of the noise")
  @After(InputModel.class)
  @Advanced
  interface Noise {}

  @Section(title = "Regressors")
  @After(Noise.class)
  interface Regressors {}

  @Section(title = "Holidays")
  @After(Regressors.class)
  interface Holidays {}

  @Section(title = "Selection")
  @After(Holidays.class)
  interface Selection {}

  @Section(title = "Automatic orders")
  @After(Selection.class)
  @Advanced
  @Effect(predicate = Rules.AnyOrderOpen.class, type = EffectType.SHOW)
  interface Search {}

  @Section(title = "Estimation")
  @After(Search.class)
  @Advanced
  interface Estimation {}

  @Section(title = "Estimation")
  @After(Estimation.class)
  @Advanced
  @Effect(predicate = Rules.HasAlpha.class, type = EffectType.SHOW)
  interface Smoothing {}

  @Section(title = "Totals")
  @After(Smoothing.class)
  interface Totals {}

  @Section(title = "Forecast")
  @After(Totals.class)
  interface Forecast {}

  @Section(title = "Past forecasts")
  @After(Forecast.class)
  interface Origins {}

  @Section(title = "Simulation")
  @After(Origins.class)
  interface Simulation {}

  @Section(title = "New data")
  @After(Simulation.class)
  @Advanced
  interface NewData {}

  @Section(title = "New data")
  @After(NewData.class)
  @Advanced
  @Effect(predicate = Rules.WithModel.class, type = EffectType.SHOW)
  interface NewDataOfModel {}

  @Section(title = "Output")
  @After(NewDataOfModel.class)
  interface Output {}

  @Section(title = "Output")
  @After(Output.class)
  @Advanced
  interface AdvancedOutput {}

  @Section(title = "View")
  @After(AdvancedOutput.class)
  @Advanced
  interface View {}

  @Section(title = "Execution")
  @After(View.class)
  @Advanced
  interface Execution {}
}
