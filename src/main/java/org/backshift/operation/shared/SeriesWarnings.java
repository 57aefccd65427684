package org.backshift.operation.shared;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.table.InputException;
import org.backshift.table.SettingNames;
import org.backshift.table.series.EarlyEnd;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesSet;

/** What the learners say about the values that they are given, and about an empty fit. */
public final class SeriesWarnings {

  private SeriesWarnings() {}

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
      // Records of sales have no row for a day without any, and so have no zeros.
      boolean mayBeSales =
          Arrays.stream(values).noneMatch(value -> value == 0)
              && (gaps * 10L >= end - start
                  || Arrays.stream(values)
                      .allMatch(value -> Double.isNaN(value) || value == Math.rint(value)))
              && series.axis().type() != null;
      notes.warn(
          "had gaps",
          gapMessage(series, first, gaps)
              + (mayBeSales
                  ? " If no row means that nothing was sold, set " + SettingNames.ZEROS + "."
                  : ""));
    }
    if (end < values.length && series.extras().isEmpty()) {
      notes.warn(
          "ended in empty rows",
          "The last value is at "
              + series.axis().label(end - 1)
              + ", so forecasts start after it.");
    }
  }

  /**
   * A learner's outcomes as its summary and view show them, with a word on each series that ends
   * long before the table. That is a warning unless most do. It holds only among these rows, so it
   * stays out of the model; and the node has warned of it on reading them.
   */
  public static <T> List<Outcome<T>> withEarlyEnds(
      List<Outcome<T>> outcomes, SeriesSet set, Checkpoint checkpoint) {
    IntFunction<Optional<EarlyEnd>> ends = set.earlyEnds(checkpoint);
    return IntStream.range(0, outcomes.size())
        .mapToObj(i -> ends.apply(i).map(end -> with(end, outcomes.get(i))).orElse(outcomes.get(i)))
        .toList();
  }

  private static <T> Outcome<T> with(EarlyEnd end, Outcome<T> outcome) {
    if (outcome.value() == null) {
      return outcome;
    }
    String fact =
        "It ends at "
            + end.last()
            + ", though the table goes on to "
            + end.tableEnd()
            + ", and is forecast from its own end.";
    String message =
        end.isUsual()
            ? outcome.message() + " " + fact
            : fact
                + " Filter it out if it is discontinued, or else add its missing rows. "
                + outcome.message();
    Outcome.Status status = end.isUsual() ? outcome.status() : Outcome.Status.WARNING;
    return new Outcome<>(outcome.key(), outcome.value(), status, message.strip());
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

  public static String gapMessage(Series series, int first, int gaps) {
    return "There is no value at "
        + series.axis().label(first)
        + (gaps > 1 ? " and " + Numbers.count(gaps - 1L, "later time") : "")
        + ". This counts as missing, not as zero.";
  }
}
