package org.backshift.knime.dialog;

import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.theory.TypedModel;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** An ARIMA model by its coefficients, for a node whose model input is not connected. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class TypedModelParameters implements NodeParameters {
  @Widget(title = TypedModel.AR_TITLE, description = TypedModel.AR_HELP)
  @TextInputWidget(placeholder = "For example 1.3,-0.6")
  String ar = TypedModel.AR.defaultText();

  @Widget(title = TypedModel.MA_TITLE, description = TypedModel.MA_HELP)
  @TextInputWidget(placeholder = "For example 0.4")
  String ma = TypedModel.MA.defaultText();

  @Widget(title = ArimaSearch.MA_SIGN_TITLE, description = ArimaSearch.MA_SIGN_HELP)
  @ValueSwitchWidget
  EstimationParameters.MaSign maSign =
      Defaults.choice(ArimaSearch.MA_SIGN, EstimationParameters.MaSign.class);

  @Widget(title = DifferenceSettings.D_TITLE, description = DifferenceSettings.D_MEANING)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int d = TypedModel.D.defaultValue();

  @Widget(title = TypedModel.MEAN_TITLE, description = TypedModel.MEAN_HELP)
  double mean = TypedModel.MEAN.defaultValue();

  @Widget(title = TypedModel.SIGMA2_TITLE, description = TypedModel.SIGMA2_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double sigma2 = TypedModel.SIGMA2.defaultValue();

  @Widget(title = DataSettings.PERIOD_TITLE, description = TypedModel.PERIOD_HELP)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Season.class)
  int period = TypedModel.PERIOD.defaultValue();

  @Widget(title = TypedModel.SEASONAL_AR_TITLE, description = TypedModel.SEASONAL_AR_HELP)
  @TextInputWidget(placeholder = "For example 0.5")
  @Layout(Sections.Season.class)
  String sar = TypedModel.SEASONAL_AR.defaultText();

  @Widget(title = TypedModel.SEASONAL_MA_TITLE, description = TypedModel.SEASONAL_MA_HELP)
  @TextInputWidget(placeholder = "For example 0.6")
  @Layout(Sections.Season.class)
  String sma = TypedModel.SEASONAL_MA.defaultText();

  @Widget(
      title = DifferenceSettings.SEASONAL_D_TITLE,
      description = DifferenceSettings.SEASONAL_D_MEANING)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Season.class)
  int seasonalD = TypedModel.SEASONAL_D.defaultValue();
}
