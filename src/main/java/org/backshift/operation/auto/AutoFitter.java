package org.backshift.operation.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.effects.SeasonByEvidence;
import org.backshift.engine.auto.history.History;
import org.backshift.model.FittedSeries;
import org.backshift.model.auto.CombinedForecaster;
import org.backshift.model.auto.Pool;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OccasionTerms;
import org.backshift.operation.shared.RegressorSettings;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.ColumnNames;
import org.backshift.table.Monitor;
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

  /** Whether series learn from each other. */
  public enum Pooling {
    AUTO,
    NONE
  }

  public static final String POOL_TITLE = "Learn from other series";
  public static final String POOL_HELP =
      """
      Automatic lets each series borrow seasons and effects from the others as far as its own rows \
      are few, and tunes the mix of methods and the intervals on the whole table. With None, a \
      forecast depends on its own series alone.""";
  public static final Setting<Pooling> POOL =
      SettingTypes.choice("pool", POOL_TITLE, Pooling.AUTO, POOL_HELP);

  /** More series than this add time and no knowledge. */
  private static final int MOST_POOLED = 3000;

  private final Settings settings;
  private final RegressorSettings regressors;
  private final Pool.Choices choices;

  public AutoFitter(Settings settings) {
    this.settings = settings;
    regressors = new RegressorSettings(settings);
    TransformChoice transform = new TransformChoice(settings);
    boolean automatic = settings.get(TRANSFORM) == TransformChoice.Kind.AUTO;
    choices =
        new Pool.Choices(
            series -> automatic ? Optional.empty() : Optional.of(transform.of(series)),
            settings.get(Findings.UNUSUAL));
  }

  /**
   * Learns from a table's series. One that cannot be read is left out, and its own fit says why.
   */
  Pool pool(int count, int guests, IntFunction<Series> table, int threads, Monitor monitor) {
    int size = settings.get(POOL) == Pooling.NONE ? 0 : Math.min(count, MOST_POOLED);
    return Pool.of(
        size,
        i -> (long) i * count / size < count - guests,
        i -> sample(table.apply((int) ((long) i * count / size)), new Notes()),
        choices,
        new PoolWorkers(threads, monitor),
        monitor);
  }

  private Pool.Sample sample(Series series, Notes notes) {
    SeriesWarnings.noteGaps(series, notes);
    return new Pool.Sample(series, regressors.of(series, notes));
  }

  FittedSeries fit(Series series, Pool pool, Notes notes, Checkpoint checkpoint) {
    CombinedForecaster forecaster = pool.fit(sample(series, notes), choices, checkpoint);
    OccasionTerms.noteUnseen(series, forecaster.effects()::covers, notes);
    List<String> closures = forecaster.effects().unseenClosures(series);
    if (!closures.isEmpty()) {
      notes.remark(
          "It is forecast as 0 on "
              + ColumnNames.some(closures)
              + ", which it has not seen yet, as most other series were closed then.");
    }
    SeriesWarnings.noteSingleValue(series, notes);
    SeriesWarnings.noteExactFit(forecaster.statistics(), notes);
    FittedSeries fitted = new FittedSeries(series, forecaster);
    Findings.note(fitted, 0, notes, checkpoint);
    forecaster
        .combination()
        .basis()
        .ifPresent(basis -> noteBasis(forecaster, basis, series, notes));
    return fitted;
  }

  private static void noteBasis(
      CombinedForecaster forecaster, Basis basis, Series series, Notes notes) {
    History history = basis.history();
    int first = basis.from() == 0 ? 0 : forecaster.firstRowRead(series);
    if (first > 0) {
      notes.remark("The rows before " + series.axis().label(first) + " were not used, being old.");
    }
    if (history.token() > 0) {
      notes.remark(
          "Values up to " + Numbers.brief(history.token()) + " were taken to stand for zero.");
    }
    if (!history.closures().isEmpty()) {
      notes.remark("Times of the season that never sell are forecast as 0.");
    }
    if (history.sporadic() > 0) {
      notes.remark(
          "Demand is intermittent, so the forecast is the expected amount a step, zeros included.");
    }
    int needed = SeasonByEvidence.rowsNeeded(series.period());
    if (series.period() > 1
        && history.rows() - history.start() < needed
        && basis.guidance().season().shared().length == 0) {
      String text =
          "The forecast has no season, as that needs " + Numbers.count(needed, "value") + ".";
      if (history.sporadic() == 0
          && SeasonByEvidence.mayHideSeason(forecaster.ordinaryValues(series))) {
        notes.warn("had the season dropped", text);
      } else {
        notes.remark(text);
      }
    }
  }
}
