package org.backshift.knime.nodes;

import org.backshift.knime.dialog.Defaults;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.ForecastParameters;
import org.backshift.knime.dialog.ImageParameters;
import org.backshift.knime.dialog.Sections;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.SmoothingParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.backshift.operation.smoothing.SmoothingSettings;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;

/** The dialog of Holt-Winters. */
@LoadDefaultsForAbsentFields
final class HoltWintersParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();
  SmoothingParameters smoothing = new SmoothingParameters();

  TransformParameters scale = new TransformParameters();

  ForecastParameters forecast = new ForecastParameters();

  @Widget(title = SmoothingSettings.INTERVALS_TITLE, description = SmoothingSettings.INTERVALS_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  IntervalSource intervals = Defaults.choice(SmoothingSettings.INTERVALS, IntervalSource.class);

  @Widget(title = SmoothingSettings.TRACKING_TITLE, description = SmoothingSettings.TRACKING_HELP)
  @Layout(Sections.Forecast.class)
  @Advanced
  double trackingConstant = SmoothingSettings.TRACKING.defaultValue();

  ImageParameters image = new ImageParameters();
  ExecutionParameters execution = new ExecutionParameters();

  enum IntervalSource {
    @Label(
        value = "Model",
        description = "Its formula, or a repeatable simulation where it has none.")
    MODEL,
    @Label(
        value = "Observed errors",
        description = "Those that it made as far ahead in the history.")
    OBSERVED,
    @Label(value = "Smoothed MAD", description = "1.25 times the recent mean absolute error.")
    MAD,
    @Label(
        value = "Discounted least squares",
        description = "For a fixed level, line or parabola plus noise. They widen far more slowly.")
    DISCOUNTED
  }
}
