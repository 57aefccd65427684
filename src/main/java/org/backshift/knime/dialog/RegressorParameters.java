package org.backshift.knime.dialog;

import org.backshift.operation.shared.RegressorSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** What explains a series besides its own past. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Regressors.class)
public final class RegressorParameters implements NodeParameters {
  @Widget(
      title = RegressorSettings.REGRESSORS_TITLE,
      description = RegressorSettings.REGRESSORS_HELP)
  @ChoicesProvider(ColumnChoices.All.class)
  @TwinlistWidget(excludedLabel = ColumnChoices.OFFERED, includedLabel = ColumnChoices.CHOSEN)
  String[] regressors = Defaults.names(RegressorSettings.REGRESSORS);

  @Widget(title = RegressorSettings.LAGS_TITLE, description = RegressorSettings.LAGS_HELP)
  @Advanced
  String regressorLags = RegressorSettings.LAGS.defaultText();

  @Widget(title = RegressorSettings.TREND_TITLE, description = RegressorSettings.TREND_HELP)
  @Advanced
  boolean linearTrend = RegressorSettings.TREND.defaultValue();

  @Widget(title = RegressorSettings.DEGREE_TITLE, description = RegressorSettings.DEGREE_HELP)
  @Advanced
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int trendDegree = RegressorSettings.DEGREE.defaultValue();

  @Widget(title = RegressorSettings.DUMMIES_TITLE, description = RegressorSettings.DUMMIES_HELP)
  @Advanced
  boolean seasonalDummies = RegressorSettings.DUMMIES.defaultValue();

  @Widget(title = RegressorSettings.PRODUCTS_TITLE, description = RegressorSettings.PRODUCTS_HELP)
  @Advanced
  @TextInputWidget(placeholder = "For example Price*Region")
  String products = RegressorSettings.PRODUCTS.defaultText();

  @Widget(title = RegressorSettings.FOURIER_TITLE, description = RegressorSettings.FOURIER_HELP)
  @Advanced
  @TextInputWidget(placeholder = "For example 52.18:5")
  String fourier = RegressorSettings.FOURIER.defaultText();
}
