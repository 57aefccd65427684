package org.backshift.operation.smoothing;

import java.util.List;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.smoothing.Constants;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.EtsForm;
import org.backshift.engine.smoothing.Initial;
import org.backshift.engine.smoothing.Method;
import org.backshift.engine.smoothing.Smoothing;
import org.backshift.engine.smoothing.SmoothingFit;
import org.backshift.engine.smoothing.Start;
import org.backshift.engine.smoothing.ZeroVariance;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.model.smoothing.IntervalSource;
import org.backshift.model.smoothing.SmoothingForecaster;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Findings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** The Holt-Winters node's settings applied to one series. */
public final class SmoothingFitter {
  private final Smoothing request;
  private final TransformChoice transform;
  private final IntervalSource intervals;
  private final double tracking;
  private final ZeroVariance zero;
  private final int givenPeriod;

  public SmoothingFitter(Settings settings) {
    List<Double> seasons =
        settings.get(SmoothingSettings.SEASON) == EtsForm.Season.NONE
            ? List.of()
            : settings.get(SmoothingSettings.INITIAL_SEASON);
    Start given =
        new Start(
            settings.get(SmoothingSettings.INITIAL_LEVEL).orElse(Double.NaN),
            settings.get(SmoothingSettings.INITIAL_TREND).orElse(Double.NaN),
            seasons.stream().mapToDouble(term -> term).toArray());
    request =
        new Smoothing(
            settings.get(SmoothingSettings.METHOD),
            new EtsForm(
                settings.get(SmoothingSettings.ERROR),
                settings.get(SmoothingSettings.TREND),
                settings.get(SmoothingSettings.SEASON)),
            new Constants(
                settings.get(SmoothingSettings.ALPHA).orElse(Double.NaN),
                settings.get(SmoothingSettings.BETA).orElse(Double.NaN),
                settings.get(SmoothingSettings.GAMMA).orElse(Double.NaN),
                settings.get(SmoothingSettings.PHI).orElse(Double.NaN)),
            settings.get(SmoothingSettings.WINDOW),
            new Initial(
                settings.get(SmoothingSettings.INIT),
                settings.get(SmoothingSettings.INIT_ROWS),
                given),
            Transform.NONE);
    transform = new TransformChoice(settings);
    intervals = settings.get(SmoothingSettings.INTERVALS);
    tracking = settings.get(SmoothingSettings.TRACKING);
    zero = settings.get(SmoothingSettings.ZERO_VARIANCE);
    givenPeriod = settings.get(DataSettings.PERIOD);
  }

  /** Refuses the settings that no series could satisfy. */
  void checkSettings() {
    Settings.checkWithEngine(() -> request.requireSuits(givenPeriod));
    if (intervals == IntervalSource.DISCOUNTED && !discounts()) {
      throw new InputException(
          "Intervals from discounted least squares need Brown's method, or Holt-Winters with "
              + SmoothingSettings.TREND.label()
              + " and "
              + SmoothingSettings.SEASON.label()
              + " set to none. Choose one of those, or change "
              + SmoothingSettings.INTERVALS.label()
              + ".");
    }
  }

  private boolean discounts() {
    return switch (request.method()) {
      case BROWN_LINEAR, BROWN_QUADRATIC -> true;
      case HOLT_WINTERS ->
          request.form().trend() == EtsForm.Trend.NONE
              && request.form().season() == EtsForm.Season.NONE;
      default -> false;
    };
  }

  public FittedSeries fit(Series series, Notes notes, Checkpoint checkpoint) {
    SeriesWarnings.noteGaps(series, notes);

    SeriesWarnings.noteSingleValue(series, notes);
    Transform chosen = transform.of(series);
    if (request.method() == Method.HOLT_WINTERS) {
      if (request.form().isMultiplicative()) {
        SmoothingForecaster.requirePositive(
            series, chosen, "Correct the value, or choose an additive or automatic form.");
      }
      noteDroppedSeason(series, notes);
    }
    SmoothingFit fit =
        request.withTransform(chosen).fit(series.values(), series.period(), zero, checkpoint);
    SeriesWarnings.noteExactFit(fit.statistics(), notes);
    if (fit.smoother() instanceof Ets ets && !ets.isStable(series.values().length)) {
      notes.warn(
          "had unstable constants",
          "With these constants old errors grow instead of fading, so the forecasts are unreliable."
              + " Lower beta or gamma, or let them be optimised.");
    }
    FittedSeries fitted =
        new FittedSeries(series, new SmoothingForecaster(fit, intervals, tracking));
    Findings.note(fitted, 0, notes, checkpoint);
    return fitted;
  }

  private void noteDroppedSeason(Series series, Notes notes) {
    EtsForm.Season season = request.form().season();
    boolean asked = season != EtsForm.Season.AUTO || !Double.isNaN(request.constants().gamma());
    if (season == EtsForm.Season.NONE || Smoothing.bearsSeason(series.values(), series.period())) {
      return;
    }
    if (series.period() > 1) {
      notes.warn(
          "had the season dropped",
          "The season was dropped, as it needs two periods, "
              + Numbers.count(2L * series.period(), "value")
              + ", and there are "
              + Vectors.countObserved(series.values())
              + ".");
    } else if (asked) {
      notes.warn(
          "had the season dropped",
          "The season was dropped, as the series has no period. Set "
              + DataSettings.PERIOD.label()
              + ".");
    }
  }
}
