package org.backshift.operation.difference;

import org.backshift.engine.Checkpoint;
import org.backshift.engine.Transform;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.math.GapFilling;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.stats.Constancy;
import org.backshift.engine.stats.DifferenceChoice;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.SeriesWarnings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;

/** The Differencer's settings applied to one series. */
public final class SeriesDifferencer {

  public static final String FILL_TITLE = "Fill gaps";
  public static final String FILL_HELP =
      """
      How to fill missing values and skipped times before differencing: on a straight line, with \
      the last value, or with that of the same point of the season. No rows are added, and your \
      value column keeps its gaps.""";
  public static final Setting<GapFilling> FILL =
      SettingTypes.choice("fill", FILL_TITLE, GapFilling.NONE, FILL_HELP);

  /** With fewer values the tests can hardly tell a series that wanders from one that does not. */
  static final int FEWEST_TO_JUDGE = 12;

  /** A differenced series, and a sentence on how it came out. */
  record Done(DifferencedSeries series, String finding) {}

  private final Settings settings;
  private final TransformChoice transforms;
  private final GapFilling filling;
  private final DifferenceChoice.Test test;

  SeriesDifferencer(Settings settings) {
    this.settings = settings;
    transforms = new TransformChoice(settings);
    filling = settings.get(FILL);
    test = settings.get(OrderSettings.TEST);
  }

  Done run(Series series, Notes notes, Checkpoint checkpoint) {
    checkpoint.check();
    if (filling == GapFilling.SEASONAL && series.period() < 2) {
      throw new InputException(
          "Filling gaps from the same season needs a season, and the series has none. Give "
              + DataSettings.PERIOD.label()
              + ", or fill them in another way.");
    }
    DifferencedSeries result =
        difference(settings, DifferenceSettings.AUTOMATIC, series, filling, transforms.of(series));
    checkpoint.check();
    noteGaps(result, notes);
    return new Done(result, finding(result, checkpoint));
  }

  /**
   * Settles the differences of a series.
   *
   * @throws InputException if they leave no value, or one that is too large to hold
   */
  static DifferencedSeries difference(
      Settings settings,
      DifferenceSettings orders,
      Series series,
      GapFilling filling,
      Transform transform) {
    int count = Vectors.countObserved(series.values());
    if (count == 0) {
      SeriesWarnings.noteGaps(series, new Notes());
    }
    double[] levels = transform.apply(filling.apply(series.values(), series.period()));
    requireFinite(series, levels);
    Differencing differencing =
        orders.of(settings, levels, series.period(), settings.get(OrderSettings.TEST));
    DifferencedSeries result = new DifferencedSeries(series, filling, transform, differencing);
    double[] differences = result.differences();
    requireFinite(series, differences);
    if (Vectors.countObserved(differences) == 0) {
      throw new InputException(
          "Column '"
              + series.valueName()
              + "' has "
              + Numbers.count(count, "value")
              + ", and nothing is left after "
              + DifferencedSeries.describe(differencing)
              + ". Supply at least "
              + (differencing.span() + 1)
              + " values without a gap, or difference less.");
    }
    return result;
  }

  private static void requireFinite(Series series, double[] results) {
    for (int t = 0; t < results.length; t++) {
      if (Double.isInfinite(results[t])) {
        throw new InputException(
            Transforms.describeValue(series, t)
                + ", which is too extreme to compute with. Correct it, or use another unit.");
      }
    }
  }

  private void noteGaps(DifferencedSeries result, Notes notes) {
    double[] filled = result.filled();
    int count = Vectors.countObserved(filled);
    int added = count - Vectors.countObserved(result.history().values());
    if (added > 0) {
      notes.remark("Filled " + Numbers.count(added, "missing value") + " before differencing.");
    }
    int first = Vectors.observedStart(filled);
    int gaps = Vectors.observedEnd(filled) - first - count;
    if (gaps > 0) {
      while (!Double.isNaN(filled[first])) {
        first++;
      }
      notes.warn(
          "had gaps",
          SeriesWarnings.gapMessage(result.history(), first, gaps)
              + " Differences that need it are missing too; "
              + (filling == GapFilling.NONE
                  ? FILL.label() + " avoids that."
                  : "no earlier season has a value to fill it with."));
    }
  }

  private String finding(DifferencedSeries result, Checkpoint checkpoint) {
    Differencing done = result.differencing();
    double[] levels = DifferenceSettings.rescaled(result.levels());
    double[] differences = done.apply(levels);
    String lead = "With " + DifferencedSeries.describe(done) + ", the series ";
    if (Vectors.countObserved(differences) < FEWEST_TO_JUDGE) {
      return lead + "has too few values to tell whether it is stationary.";
    }
    if (Constancy.isConstant(differences, levels)) {
      return lead + "is constant.";
    }
    if (done.seasonal() == 0 && DifferenceChoice.seasonal(differences, done.period(), 1) > 0) {
      return lead + "still has a strong season. Try a seasonal difference.";
    }
    checkpoint.check();
    Differencing seasonal = new Differencing(0, done.seasonal(), done.period());
    if (DifferenceChoice.regular(levels, done, test, 1) > 0) {
      return lead + "still wanders or trends. Try one more difference, or a transform.";
    }
    checkpoint.check();
    int needed = DifferenceChoice.regular(levels, seasonal, test, done.regular());
    return lead
        + "looks stationary: it keeps to a steady level."
        + (needed < done.regular() ? " The test finds that d = " + needed + " would do." : "");
  }
}
