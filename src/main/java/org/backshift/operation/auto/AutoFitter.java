package org.backshift.operation.auto;

import java.util.Optional;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.auto.AutoForecast;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Findings;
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
  private final Unusual unusual;

  public AutoFitter(Settings settings) {
    kind = settings.get(TRANSFORM);
    transform = new TransformChoice(settings);
    unusual = settings.get(Findings.UNUSUAL);
  }

  public FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);
    Optional<Transform> given =
        kind == TransformChoice.Kind.AUTO ? Optional.empty() : Optional.of(transform.of(series));
    Combination combination =
        AutoForecast.fit(series.values(), series.period(), given, unusual, checkpoint);
    CombinedForecaster forecaster = CombinedForecaster.of(combination, series, checkpoint);
    SeriesWarnings.noteSingleValue(series, notes);
    SeriesWarnings.noteExactFit(forecaster.statistics(), notes);
    FittedSeries fitted = new FittedSeries(series, forecaster);
    Findings.note(fitted, 0, notes, checkpoint);
    combination.basis().ifPresent(basis -> noteBasis(basis, series, notes));
    return fitted;
  }

  private static void noteBasis(Basis basis, Series series, Notes notes) {
    History history = basis.history();
    if (basis.from() > Vectors.observedStart(series.values())) {
      notes.remark(
          "The rows before " + series.axis().label(basis.from()) + " were not used, being old.");
    }
    if (history.token() > 0) {
      notes.remark(
          "Values up to " + Numbers.brief(history.token()) + " were taken to stand for zero.");
    }
    if (!history.closures().isEmpty()) {
      int next =
          IntStream.iterate(history.rows(), t -> t + 1)
              .limit(history.rows())
              .filter(history::isClosed)
              .findFirst()
              .orElse(history.rows());
      notes.remark(
          "Times of the season that never sell are forecast as 0, first "
              + series.axis().label(next)
              + ".");
    }
    if (history.sporadic() > 0) {
      notes.remark(
          "Demand is intermittent, so the forecast is the expected amount a step, zeros included.");
    }
    int needed = SeasonByEvidence.rowsNeeded(series.period());
    if (series.period() > 1 && history.rows() - history.start() < needed) {
      String text =
          "The forecast has no season, as that needs " + Numbers.count(needed, "value") + ".";
      if (history.sporadic() == 0
          && SeasonByEvidence.mayHideSeason(history.ordinary(series.values()))) {
        notes.warn("had the season dropped", text);
      } else {
        notes.remark(text);
      }
    }
  }
}
