package org.backshift.operation.reconcile;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.engine.math.Vectors;
import org.backshift.model.Failures;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;

/**
 * The series of a model that are no totals, each forecast from the common origin.
 *
 * @param outcomes in key order, with those that failed
 * @param window how many past steps' errors weigh the forecasts
 */
record Parts(Timeline timeline, int horizon, int window, List<Outcome<OwnForecast>> outcomes) {
  private static final int LONGEST_WINDOW = 200;
  private static final int SHORTEST_WINDOW = 36;

  /** Bounds the memory and the time of a large hierarchy. */
  private static final int MOST_ERRORS = 4_000_000;

  static Parts of(ForecastModel model, Settings settings, Monitor monitor) {
    List<Series> learnt = histories(model.series());
    if (learnt.isEmpty()) {
      throw new InputException(
          "The model has no series that could be fitted. See the learner's summary.");
    }
    Timeline.Stopped stopped = settings.get(Timeline.STOPPED);
    Timeline ofLearnt = Timeline.of(learnt, stopped);
    List<Outcome<FittedSeries>> all = Plans.applied(model, ofLearnt);
    List<Series> histories = histories(all);
    Timeline whole = model.asRun().isEmpty() ? ofLearnt : Timeline.of(histories, stopped);
    Set<SeriesKey> totals =
        OwnTotals.among(histories.stream().filter(whole::holds).toList(), whole, monitor);
    List<Outcome<FittedSeries>> series =
        all.stream().filter(one -> !totals.contains(one.key())).toList();
    Timeline timeline = totals.isEmpty() ? whole : Timeline.of(histories(series), stopped);
    List<FittedSeries> live =
        fitted(series)
            .filter(one -> timeline.holds(one.history()) && !timeline.hasEnded(one.history()))
            .toList();
    int horizon =
        settings.get(Forecasting.HORIZON) > 0
            ? settings.get(Forecasting.HORIZON)
            : Plans.horizon(live, timeline, monitor);
    timeline.axis().at((long) timeline.origin() + horizon - 1);
    Tree.requireRoom(series.size(), horizon);
    int window =
        Math.min(
            timeline.origin() - timeline.first(),
            Math.min(LONGEST_WINDOW, Math.max(SHORTEST_WINDOW, MOST_ERRORS / series.size())));
    requireAny(
        live,
        one -> new OwnForecast(one, timeline, false, new double[0], horizon, window, monitor));
    List<Outcome<OwnForecast>> outcomes =
        new SeriesRun(settings, monitor, "Forecasting", "added to the totals", "parts")
            .over(
                series.size(),
                i -> series.get(i).key(),
                (i, notes) -> {
                  FittedSeries one = SeriesRun.requireModel(series.get(i));
                  OwnForecast own =
                      new OwnForecast(
                          one,
                          timeline,
                          timeline.hasEnded(one.history()),
                          new double[0],
                          horizon,
                          window,
                          monitor);
                  note(own, timeline, notes);
                  return own;
                });
    return new Parts(
        timeline,
        horizon,
        window,
        IntStream.range(0, series.size())
            .mapToObj(i -> withLearners(outcomes.get(i), series.get(i)))
            .toList());
  }

  /**
   * Refuses with the reason of a part that goes on, if none of those can be forecast. The ended
   * ones alone would give totals of 0, and why the learner failed others is beside the point.
   */
  private static void requireAny(List<FittedSeries> live, Consumer<FittedSeries> forecast) {
    String first = "";
    for (FittedSeries part : live) {
      try {
        forecast.accept(part);
        return;
      } catch (RuntimeException e) {
        String reason = Failures.reason(e);
        if (!Failures.isRefusal(e)) {
          return; // The run reports a defect.
        }
        first = first.isEmpty() ? SeriesRun.about(part.history().key(), reason) : first;
      }
    }
    throw new InputException(
        (live.size() > 1
                ? "None of the "
                    + Numbers.count(live.size(), "current part")
                    + " could be forecast. "
                : "")
            + first);
  }

  private static List<Series> histories(List<Outcome<FittedSeries>> series) {
    return fitted(series).map(FittedSeries::history).toList();
  }

  private static Stream<FittedSeries> fitted(List<Outcome<FittedSeries>> series) {
    return series.stream().map(Outcome::value).filter(Objects::nonNull);
  }

  /** What the learner warned of still wants attention, though not a second node warning. */
  private static Outcome<OwnForecast> withLearners(
      Outcome<OwnForecast> own, Outcome<FittedSeries> learnt) {
    return own.value() == null || learnt.status() != Outcome.Status.WARNING
        ? own
        : new Outcome<>(
            own.key(),
            own.value(),
            learnt.status(),
            (own.message() + " When learnt: " + learnt.message()).strip());
  }

  private static void note(OwnForecast own, Timeline timeline, Notes notes) {
    Series history = own.series().history();
    if (own.from() > timeline.first()) {
      notes.remark("It adds to the totals from " + timeline.axis().label(own.from()) + " on.");
    }
    double[] values = history.values();
    int gaps =
        own.series().origin() - Vectors.observedStart(values) - Vectors.countObserved(values);
    if (gaps > 0) {
      notes.remark(
          "In the totals' history, its model fills in "
              + Numbers.count(gaps, "missing value")
              + ".");
    }
    int lag = timeline.lag(history);
    if (lag == 0) {
      return;
    }
    String text =
        "Its last value is at "
            + timeline.axis().label(own.end() - 1L)
            + ", "
            + Numbers.count(lag, "step")
            + " before the latest, so it "
            + (own.hasEnded()
                ? "is taken to have ended and is forecast as 0."
                : "is forecast across the missing steps.");
    if (timeline.stopped() != Timeline.Stopped.AUTO
        || (own.hasEnded() && !timeline.isRecent(lag))) {
      notes.remark(text);
    } else {
      notes.warn(
          own.hasEnded() ? "were taken to have ended" : "lacked the latest rows",
          text
              + (own.hasEnded()
                  ? " If it goes on, add its rows"
                  : " If it has ended, add rows of 0")
              + ", or set "
              + Timeline.STOPPED.label()
              + ".");
    }
  }
}
