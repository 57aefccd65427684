package org.backshift.operation.difference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.difference.DifferencedSeries;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;

/** Where rows without times lie in a differenced series. */
public enum RowPlacement {
  AUTO,
  /** The first row is the history's first. */
  HISTORY,
  /** The first row follows the history's last value. */
  FUTURE;

  public static final String TITLE = "Rows without times";
  public static final String HELP =
      """
      Whether rows without a time start with the history or follow it. Auto recognises the \
      Differencer's own rows and forecast tables, and takes others to follow it.""";
  public static final Setting<RowPlacement> SETTING =
      SettingTypes.choice("placement", TITLE, AUTO, HELP);

  private static final int MOST_STEPS = 1_000_000;
  private static final double ROUNDED = 1e-6;

  /**
   * The index of each row on the series' axis.
   *
   * @param counters the Step and Row columns of a forecast table, as far as there are any
   */
  int[] indexes(DifferencedSeries series, double[] given, List<Extra> counters, Notes notes) {
    if (this == HISTORY) {
      return IntStream.range(0, given.length).toArray();
    }
    double[] own = series.differences();
    int end = Vectors.observedEnd(series.history().values());
    if (!counters.isEmpty()) {
      return ofForecasts(own, this == AUTO ? counters : counters.subList(0, 1), notes);
    }
    if (this == AUTO) {
      int[] all = IntStream.range(0, own.length).toArray();
      int[] present = Arrays.stream(all).filter(t -> !Double.isNaN(own[t])).toArray();
      int[] withRows =
          Arrays.stream(all).filter(t -> !Double.isNaN(series.history().values()[t])).toArray();
      for (int[] times : List.of(all, present, withRows)) {
        if (repeats(own, times, given)) {
          return IntStream.range(0, given.length)
              .map(
                  i ->
                      i < times.length
                          ? times[i]
                          : Math.max(end, last(times) + 1) + i - times.length)
              .toArray();
        }
      }
      if (Double.isNaN(given[0]) || given.length == own.length || given.length == present.length) {
        throw new InputException(
            "The rows have no times, and may as well be the history as follow it. Keep the time"
                + " column, or choose "
                + SETTING.label()
                + ".");
      }
      notes.warn(
          "had rows without times",
          "The rows have no times, so they are taken to follow "
              + series.history().axis().label(end - 1L)
              + ". Confirm that with "
              + SETTING.label()
              + ".");
    }
    return IntStream.range(end, end + given.length).toArray();
  }

  private static int last(int[] times) {
    return times[times.length - 1];
  }

  /** Whether the rows start with the history's differences at these times, rounding aside. */
  private static boolean repeats(double[] own, int[] times, double[] given) {
    double tolerance = ROUNDED * Vectors.maxAbs(own);
    // A few forecasts can equal the first differences by chance; the missing start cannot.
    if (given.length < times.length && !Double.isNaN(given[0])) {
      return false;
    }
    return IntStream.range(0, Math.min(times.length, given.length))
        .allMatch(
            i ->
                Double.isNaN(given[i])
                    ? Double.isNaN(own[times[i]])
                    : Math.abs(given[i] - own[times[i]]) <= tolerance);
  }

  /** Step counts from the learner's last row, and Row minus Step is how many rows that had. */
  private static int[] ofForecasts(double[] own, List<Extra> counters, Notes notes) {
    double[] steps = counters.get(0).values();
    int end = Vectors.observedEnd(own);
    double learnt = counters.size() > 1 ? counters.get(1).values()[0] - steps[0] : end;
    boolean emptyRowsRemoved =
        learnt == Vectors.countObserved(own) || learnt == end - Vectors.observedStart(own);
    double origin = emptyRowsRemoved ? end : learnt;
    if (origin != end) {
      notes.warn(
          "had forecasts that did not start after the history",
          "The forecasts do not start after the history, so column 'Row' places them. That is right"
              + " only if the learner had the rows from the first on; a time column is safer.");
    }
    int[] indexes = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      double index = origin + steps[i] - 1;
      if (index != Math.rint(index) || index < 0 || index > (double) end + MOST_STEPS) {
        throw new InputException(
            "Column 'Step' does not count the steps of a forecast. Correct or remove it.");
      }
      indexes[i] = (int) index;
    }
    return indexes;
  }
}
