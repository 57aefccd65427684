package org.backshift.knime.dialog;

import java.util.List;
import org.backshift.knime.port.ImagePort;
import org.backshift.operation.shared.ForecastImage;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** What the optional image port shows. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Forecast.class)
public final class ImageParameters implements NodeParameters {
  @Widget(title = ForecastImage.SERIES_TITLE, description = ForecastImage.SERIES_HELP)
  @TextInputWidget(placeholder = "The first that has a forecast")
  @Effect(predicate = HasImagePort.class, type = EffectType.SHOW)
  String imageSeries = ForecastImage.SERIES.defaultText();

  static final class HasImagePort implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getConstant(
          input -> List.of(input.getOutPortTypes()).contains(ImagePort.type()));
    }
  }
}
