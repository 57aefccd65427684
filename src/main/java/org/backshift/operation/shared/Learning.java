package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.backshift.engine.FitException;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Numbers;
import org.backshift.model.Outcome;
import org.backshift.model.Recipe;
import org.backshift.model.Transforms;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesLayout;

/** What every learner does around its fits. */
public final class Learning {
  /** A value is far out if it lies this many times the range of all others away from them. */
  private static final int FAR_OUT = 20;

  private static final int FEWEST_TO_CALL_FAR_OUT = 8;

  private Learning() {}

  /**
   * Says what is missing from a series.
   *
   * @throws InputException if everything is
   */
  public static void noteGaps(Series series, Notes notes) {
    double[] values = series.values();
    int start = Vectors.observedStart(values);
    int end = Vectors.observedEnd(values);
    if (end == 0) {
      throw new InputException(
          "Column '"
              + series.valueName()
              + "' has no values. Supply some, or filter the series out.");
    }
    int gaps = end - start - Vectors.countObserved(values);
    if (gaps > 0) {
      int first = start;
      while (!Double.isNaN(values[first])) {
        first++;
      }
      notes.warn("had gaps", gapMessage(series, first, gaps));
    }
    if (end < values.length && series.extras().isEmpty()) {
      notes.warn(
          "ended in empty rows",
          "The last value is at "
              + series.axis().label(end - 1)
              + ", so forecasts start after it.");
    }
  }

  /** Warns of one value so far from the rest that it decides any fit. */
  public static void noteOutlier(Series series, Notes notes) {
    double[] values = series.values();
    if (Vectors.countObserved(values) < FEWEST_TO_CALL_FAR_OUT) {
      return;
    }
    double mean = Vectors.mean(values);
    int farthest = Vectors.observedStart(values);
    for (int t = farthest; t < values.length; t++) {
      farthest = Math.abs(values[t] - mean) > Math.abs(values[farthest] - mean) ? t : farthest;
    }
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    for (int t = 0; t < values.length; t++) {
      if (t != farthest && !Double.isNaN(values[t])) {
        rest.accept(values[t]);
      }
    }
    double range = rest.getMax() - rest.getMin();
    if (range > 0 && Math.abs(values[farthest] - rest.getAverage()) > FAR_OUT * range) {
      notes.warn(
          "had a value far from all others",
          Transforms.describeValue(series, farthest)
              + ", far from all other values, and this distorts the model. If it is an error, correct it or make it missing.");
    }
  }

  /** Warns if the series has just one value; true if so. */
  public static boolean noteSingleValue(Series series, Notes notes) {
    boolean single = Vectors.countObserved(series.values()) == 1;
    if (single) {
      notes.warn(
          "had only one value",
          "There is only one value, so the forecast repeats it and has no limits. Supply more rows.");
    }
    return single;
  }

  /** Warns if the model leaves no error at all; true if so. */
  public static boolean noteExactFit(FitStatistics statistics, Notes notes) {
    if (statistics.sigma2() == 0) {
      notes.warn(
          "fitted exactly",
          "The model fits the values exactly, so its intervals have no width. Check that the data are real.");
    }
    return statistics.sigma2() == 0;
  }

  /**
   * Runs a check of the engine's, whose refusal is then one of the settings and not of a series.
   */
  public static void checkSettings(Runnable check) {
    try {
      check.run();
    } catch (FitException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  public static String gapMessage(Series series, int first, int gaps) {
    return "There is no value at "
        + series.axis().label(first)
        + (gaps > 1 ? " and " + Numbers.count(gaps - 1L, "later time") : "")
        + ". This counts as missing, not as zero.";
  }

  public static ForecastModel model(
      Operation learner,
      Settings settings,
      SeriesLayout layout,
      List<Outcome<FittedSeries>> series) {
    Map<String, Object> recipe = new TreeMap<>();
    for (Setting<?> setting : learner.settings()) {
      Object raw = settings.raw(setting);
      recipe.put(setting.key(), raw instanceof Enum<?> ? SettingTypes.word(raw) : raw);
    }
    recipe.remove(DataSettings.THREADS.key());
    return new ForecastModel(new ModelSpec(layout), new Recipe(learner.command(), recipe), series);
  }

  public static <T, R> List<Outcome<R>> map(List<Outcome<T>> outcomes, Function<T, R> function) {
    return outcomes.stream().map(outcome -> outcome.<R>map(function)).toList();
  }

  /** The settings of several groups in one list. */
  @SafeVarargs
  public static List<Setting<?>> settings(List<Setting<?>>... groups) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<Setting<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
