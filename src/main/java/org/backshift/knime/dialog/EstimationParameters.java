package org.backshift.knime.dialog;

import org.backshift.operation.shared.ArimaSearch;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** How ARIMA coefficients are found and written. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Estimation.class)
public final class EstimationParameters implements NodeParameters {
  @Widget(title = ArimaSearch.METHOD_TITLE, description = ArimaSearch.METHOD_HELP)
  Estimator method = Defaults.choice(ArimaSearch.METHOD, Estimator.class);

  @Widget(title = ArimaSearch.FIXED_TITLE, description = ArimaSearch.FIXED_HELP)
  @TextInputWidget(placeholder = "For example ar2=0,mean=100")
  String fixed = ArimaSearch.FIXED.defaultText();

  @Widget(title = ArimaSearch.MA_SIGN_TITLE, description = ArimaSearch.MA_SIGN_HELP)
  @ValueSwitchWidget
  MaSign maSign = Defaults.choice(ArimaSearch.MA_SIGN, MaSign.class);

  enum Estimator {
    @Label(value = "Exact maximum likelihood", description = "Makes the most of the data.")
    ML,
    @Label(value = "Conditional least squares", description = "Takes the first rows as given.")
    CSS,
    @Label(value = "Least squares with back-forecasting", description = "As in Minitab.")
    BACKCAST,
    @Label(
        value = "Method of moments",
        description = "Matches the autocorrelations; Yule-Walker for AR models.")
    MOMENTS,
    @Label(
        value = "Cochrane-Orcutt",
        description = "For a regression with AR errors, repeated until it settles.")
    COCHRANE_ORCUTT,
    @Label(value = "Cochrane-Orcutt, one step", description = "The same, done once.")
    COCHRANE_ORCUTT_ONCE
  }

  enum MaSign {
    @Label(value = "Minus", description = "(1 - θB), as in Box and Jenkins, SAS and Minitab.")
    MINUS,
    @Label(value = "Plus", description = "(1 + θB), as in R and statsmodels.")
    PLUS
  }
}
