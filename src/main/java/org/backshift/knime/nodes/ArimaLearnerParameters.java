package org.backshift.knime.nodes;

import org.backshift.knime.dialog.CalendarParameters;
import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.EstimationParameters;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.Fields;
import org.backshift.knime.dialog.Mode;
import org.backshift.knime.dialog.Orders;
import org.backshift.knime.dialog.RegressorParameters;
import org.backshift.knime.dialog.SearchParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.shared.OrderSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of ARIMA Learner. */
@LoadDefaultsForAbsentFields
final class ArimaLearnerParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();

  @Layout(Sections.Model.BelowSwitch.class)
  @Effect(predicate = Orders.Switch.class, type = EffectType.SHOW)
  Orders.Regular order = new Orders.Regular();

  @Layout(Sections.Model.BelowSwitch.class)
  @Effect(predicate = Orders.Switch.class, type = EffectType.SHOW)
  Orders.Seasonal seasonal = new Orders.Seasonal();

  @Widget(title = "Orders", description = Orders.Switch.HELP)
  @ValueSwitchWidget
  @ValueReference(Fields.OrderMode.class)
  @Persistor(Orders.Switch.class)
  @Layout(Sections.Model.class)
  Mode orders = Mode.AUTOMATIC;

  @Widget(title = OrderSettings.CONSTANT_TITLE, description = OrderSettings.CONSTANT_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Model.BelowSwitch.class)
  @Advanced
  Constant constant = Defaults.choice(OrderSettings.CONSTANT, Constant.class);

  TransformParameters scale = new TransformParameters();

  RegressorParameters regression = new RegressorParameters();

  CalendarParameters calendar = new CalendarParameters();

  @Layout(Sections.Search.class)
  SearchParameters automatic = new SearchParameters();

  EstimationParameters estimation = new EstimationParameters();
  ExecutionParameters execution = new ExecutionParameters();

  enum Constant {
    @Label(
        value = "Automatic",
        description = "The search decides. With all orders given: a mean, but no drift.")
    AUTO,
    @Label(value = "Yes", description = "Fits a mean or a drift.")
    YES,
    @Label(value = "No", description = "Fits neither.")
    NO
  }
}
