package org.backshift.operation.auto;

import java.util.Arrays;
import java.util.Optional;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Croston;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.model.FittedSeries;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.series.Series;

/** Auto Forecast applied to one series. */
public final class AutoFitter {

  public static final String TRANSFORM_HELP =
      """
      Evens out swings that grow with the level of the series. Automatic mixes methods on the \
      values and on their logs. Any other choice holds for all methods.""";
  public static final Setting<TransformChoice.Kind> TRANSFORM =
      SettingTypes.choice(
          "transform", TransformChoice.TRANSFORM_TITLE, TransformChoice.Kind.AUTO, TRANSFORM_HELP);

  private final TransformChoice.Kind kind;
  private final TransformChoice transform;

  public AutoFitter(Settings settings) {
    kind = settings.get(TRANSFORM);
    transform = new TransformChoice(settings);
  }

  public FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);
    Optional<Transform> given =
        kind == TransformChoice.Kind.AUTO ? Optional.empty() : Optional.of(transform.of(series));
    Combination combination = AutoForecast.fit(series.values(), series.period(), given, checkpoint);
    CombinedForecaster forecaster = CombinedForecaster.of(combination, series, checkpoint);
    SeriesWarnings.noteSingleValue(series, notes);
    SeriesWarnings.noteExactFit(forecaster.statistics(), notes);
    double[] used =
        Arrays.copyOfRange(series.values(), combination.start(), series.values().length);
    if (combination.start() > Vectors.observedStart(series.values())) {
      notes.remark(
          "The rows before "
              + series.axis().label(combination.start())
              + " were not used, being old or zeros before a launch.");
    }
    if (combination.parts().get(0).member() instanceof Croston) {
      notes.remark(
          "Demand is intermittent, so the forecast is the expected amount a step, zeros included.");
    } else if (series.period() > 1 && !Smoothing.bearsSeason(used, series.period())) {
      notes.warn(
          "had the season dropped",
          "The forecast has no season, as that needs two periods, "
              + Numbers.count(2L * series.period(), "value")
              + ".");
    }
    if (combination.outliers().isEmpty()) {
      SeriesWarnings.noteOutlier(series, notes);
    } else {
      Outlier first = combination.outliers().get(0);
      int more = combination.outliers().size() - 1;
      notes.warn(
          "had outliers set aside",
          Transforms.describeValue(series, combination.start() + first.row())
              + ", far from all other values around it. It was set aside"
              + (more > 0 ? ", with " + Numbers.count(more, "later outlier") : "")
              + ", so the intervals do not allow for another like it.");
    }
    return new FittedSeries(series, forecaster);
  }
}
