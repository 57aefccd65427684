package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.Duplicates;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.ForecastParameters;
import org.backshift.knime.dialog.ImageParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.UnusualParameters;
import org.backshift.operation.predict.Assumptions;
import org.backshift.operation.predict.Predictor;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Update;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of ARIMA Predictor. */
@LoadDefaultsForAbsentFields
final class ArimaPredictorParameters implements NodeParameters {
  ForecastParameters forecast = new ForecastParameters();

  @Widget(
      title = Assumptions.ESTIMATION_ERROR_TITLE,
      description = Assumptions.ESTIMATION_ERROR_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  boolean estimationError = Assumptions.ESTIMATION_ERROR.defaultValue();

  @Widget(title = Assumptions.LAST_ERRORS_TITLE, description = Assumptions.LAST_ERRORS_HELP)
  @TextInputWidget(placeholder = "For example -4,10")
  @Layout(Sections.Forecast.class)
  @Advanced
  String lastErrors = Assumptions.LAST_ERRORS.defaultText();

  @Widget(title = Predictor.BASELINE_TITLE, description = Predictor.BASELINE_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  boolean baseline = Predictor.BASELINE.defaultValue();

  @Widget(title = Update.OVERLAP_TITLE, description = Update.OVERLAP_HELP)
  @ValueSwitchWidget
  @Layout(Sections.NewData.class)
  Overlap overlap = Defaults.choice(Update.OVERLAP, Overlap.class);

  @Widget(title = DataSettings.DUPLICATES_TITLE, description = DataSettings.DUPLICATES_HELP)
  @Layout(Sections.NewData.class)
  Duplicates duplicates = Defaults.choice(DataSettings.DUPLICATES, Duplicates.class);

  UnusualParameters history = new UnusualParameters();

  ImageParameters image = new ImageParameters();
  ExecutionParameters execution = new ExecutionParameters();

  enum Overlap {
    @Label(value = "Replace", description = "Takes the new value.")
    REPLACE,
    @Label(value = "Keep", description = "Keeps the model's value.")
    KEEP,
    @Label(value = "Fail", description = "Refuses the series.")
    FAIL
  }
}
